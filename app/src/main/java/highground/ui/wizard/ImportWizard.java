package highground.ui.wizard;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.building.request.ImportRequest;
import highground.building.request.LayerRole;
import highground.formats.source.Source;
import highground.formats.vector.LayerCache;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.project.folder.Project;
import highground.project.storage.UserFolders;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.EditDescriptions;
import highground.ui.controls.Controls;
import highground.ui.controls.ErrorMessages;
import highground.ui.forms.FileField;
import highground.ui.jobs.JobQueue;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Guides a planner through importing the layers of a study. After every change, it reads the files
 * in the background and shows a preview.
 */
public final class ImportWizard extends BorderPane {
  /** Called when the wizard ends: with the study to save, or because the user cancelled. */
  public interface Callbacks {

    void save(Path folder, Study study, ImportRequest request, Consumer<String> onFailure);

    void cancel();
  }

  private final JobQueue jobs;
  private final Callbacks callbacks;
  private final @Nullable Project project;
  private final LayerCache layerCache = new LayerCache();
  private final PauseTransition typingPause = new PauseTransition(javafx.util.Duration.millis(350));
  private final ObjectProperty<ImportStep> step = new SimpleObjectProperty<>(ImportStep.STREETS);
  private final ObjectProperty<@Nullable ImportPreview> latestPreview =
      new SimpleObjectProperty<>();
  private final StringProperty problem = new SimpleStringProperty("");
  private final StringProperty question = new SimpleStringProperty("");
  private final BooleanProperty saving = new SimpleBooleanProperty();
  private final FileField folder =
      new FileField("project-folder", text("import.folder.hint"), List.of(FileField.Kind.FOLDER));
  private final Map<ImportStep, ToggleButton> tabs = new EnumMap<>(ImportStep.class);
  private final VBox form = new VBox(10);
  private final ImportForms forms = new ImportForms(this::changed);
  private final PreviewPane previewPane;

  /**
   * Opens the wizard.
   *
   * @param project the project to import into; null for a new project
   * @param saved the request with which the project was last imported; null if it is not known
   */
  public ImportWizard(
      JobQueue jobs,
      ObservableValue<Palette> palette,
      @Nullable Project project,
      @Nullable ImportRequest saved,
      Callbacks callbacks) {
    this.jobs = jobs;
    this.project = project;
    this.callbacks = callbacks;
    previewPane = new PreviewPane(palette, this::apply);
    Optional.ofNullable(saved).ifPresent(forms::set);
    setId("wizard");
    form.getStyleClass().add("import-form");
    if (project != null && saved == null) {
      setTop(
          new VBox(
              stepBar(),
              banner(
                  "import-lost", new SimpleStringProperty(text("import.noCopies")), "question")));
    } else {
      setTop(stepBar());
    }
    ScrollPane scroll = Controls.scrollPane(form);
    scroll.getStyleClass().add("import-panel");
    VBox.setVgrow(previewPane, Priority.ALWAYS);
    setLeft(scroll);
    setCenter(
        new VBox(
            banner("import-error", problem, "problem"),
            banner("import-question", question, "question"),
            previewPane));
    setBottom(buttons());
    disableProperty().bind(saving);
    typingPause.setOnFinished(event -> readFiles());
    step.subscribe(
        currentStep -> {
          showForm(currentStep);
          scroll.setVvalue(0);
          readFiles();
        });
  }

  private Node stepBar() {
    HBox bar =
        Controls.row(
            Controls.label(
                project == null ? text("welcome.new") : text("import.into", project.study().name()),
                Styles.TITLE_4),
            Controls.spacer());
    bar.getStyleClass().add("step-bar");
    for (ImportStep each : ImportStep.values()) {
      ToggleButton tab =
          new ToggleButton(text("import.step", tabs.size() + 1, text("import." + each.key())));
      tab.setId("step-" + each.key());
      tab.setOnAction(
          event -> {
            tab.setSelected(true);
            step.set(each);
          });
      tabs.put(each, tab);
      bar.getChildren().add(tab);
    }
    return bar;
  }

  private static Node banner(String id, StringProperty message, String style) {
    Label label = Controls.paragraph("", "banner", style);
    label.setId(id);
    label.textProperty().bind(message);
    return Controls.shownWhile(label, message.isNotEmpty());
  }

  private Node buttons() {
    Button back =
        Controls.button(
            "back", text("import.back"), Feather.CHEVRON_LEFT, () -> step.set(step.get().plus(-1)));
    Button next =
        Controls.button(
            "next", text("import.next"), Feather.CHEVRON_RIGHT, () -> step.set(step.get().plus(1)));
    Button save =
        Controls.button(
            "create",
            text(project == null ? "import.create" : "import.apply"),
            Feather.CHECK,
            this::save);
    next.setContentDisplay(ContentDisplay.RIGHT);
    next.getStyleClass().add(Styles.ACCENT);
    save.getStyleClass().add(Styles.SUCCESS);
    back.disableProperty().bind(step.isEqualTo(ImportStep.STREETS));
    next.disableProperty().bind(latestPreview.isNull().or(question.isNotEmpty()));
    save.disableProperty().bind(next.disableProperty());
    HBox row =
        Controls.row(
            Controls.button(
                "leave",
                text("job.cancel"),
                Feather.X,
                () -> {
                  close();
                  callbacks.cancel();
                }),
            Controls.spacer(),
            back,
            Controls.shownWhile(next, step.isNotEqualTo(ImportStep.FINISH)),
            Controls.shownWhile(save, step.isEqualTo(ImportStep.FINISH)));
    row.getStyleClass().add("button-row");
    return row;
  }

  private void showForm(ImportStep currentStep) {
    tabs.forEach((each, tab) -> tab.setSelected(each == currentStep));
    WizardPage page = forms.page(currentStep);
    form.getChildren()
        .setAll(
            Controls.label(text("import." + currentStep.key() + ".title"), Styles.TITLE_4),
            Controls.paragraph(
                text(
                    page == null && project != null
                        ? "import.finish.again"
                        : "import." + currentStep.key() + ".about"),
                Styles.TEXT_MUTED));
    if (page != null) {
      form.getChildren().add(page.form());
    } else if (project == null) {
      if (folder.pathText().isEmpty().get()) {
        folder.set(UserFolders.freeProjectFolder());
      }
      form.getChildren().addAll(Controls.heading("import.folder"), folder);
    }
  }

  /** Mends a warning. Ground cannot be confirmed by a button, so that remedy leads to the map. */
  public void apply(Remedy remedy) {
    if (remedy.flag().equals("confirm-safe")) {
      step.set(ImportStep.SAFE_AREA);
    } else {
      forms.apply(remedy);
    }
  }

  public void show(ImportStep wanted) {
    step.set(wanted);
  }

  /**
   * Accepts dropped files. A single file goes to the open page if that page is empty and is not the
   * streets page. Otherwise each file goes to the page of its guessed role.
   */
  public void acceptDroppedFiles(Map<Path, LayerRole> dropped) {
    WizardPage open = forms.page(step.get());
    if (dropped.size() == 1
        && step.get() != ImportStep.STREETS
        && open != null
        && !open.isFilled()) {
      open.acceptDroppedFile(dropped.keySet().iterator().next());
      return;
    }
    dropped.forEach(
        (file, role) -> requireNonNull(forms.page(ImportStep.of(role))).acceptDroppedFile(file));
    step.set(
        requireNonNull(forms.page(ImportStep.STREETS)).isFilled()
            ? Collections.min(dropped.values().stream().map(ImportStep::of).toList())
            : ImportStep.STREETS);
    changed();
  }

  public boolean hasFiles() {
    return requireNonNull(forms.page(ImportStep.STREETS)).isFilled();
  }

  /** Stops reading files. */
  public void close() {
    typingPause.stop();
    jobs.cancel();
    jobs.showMessage("");
  }

  private void changed() {
    latestPreview.set(null);
    typingPause.playFromStart();
  }

  private void readFiles() {
    typingPause.stop();
    jobs.cancel();
    jobs.showMessage("");
    latestPreview.set(null);
    problem.set("");
    question.set("");
    ImportStep currentStep = step.get();
    tabs.forEach(
        (each, tab) ->
            tab.setGraphic(
                Optional.ofNullable(forms.page(each))
                    .filter(WizardPage::isFilled)
                    .map(page -> new FontIcon(Feather.CHECK))
                    .orElse(null)));
    try {
      WizardPage page = forms.page(currentStep);
      WizardPage.InspectionTask inspection =
          page == null
              ? cache -> () -> previewPane.showRows(FileInspection.EMPTY.layerOrEmpty())
              : page.inspectionTask(previewPane::showRows);
      if (currentStep == ImportStep.STREETS && page != null && !page.isFilled()) {
        previewPane.showFailure(false);
        return;
      }
      Source mainSource = page == null ? null : page.source();
      ImportRequest request =
          forms.request(project == null ? "" : project.study().name(), currentStep);
      jobs.start(
          text("import.reading"),
          listener -> {
            jobs.runLaterUnlessCancelled(inspection.run(layerCache));
            ImportPreview result = ImportPreview.of(request, currentStep, mainSource, layerCache);
            return Map.entry(
                result,
                currentStep == ImportStep.FINISH && project != null
                    ? EditDescriptions.rejectionNotes(result.study(), project.scenarios())
                    : List.<ImportNote>of());
          },
          result -> show(result.getKey(), result.getValue()),
          this::fail);
    } catch (BadInputException e) {
      fail(e);
    }
  }

  private void show(ImportPreview result, List<ImportNote> misfitNotes) {
    previewPane.show(result, misfitNotes);
    boolean confirms =
        step.get() == ImportStep.SAFE_AREA
            && result.request().safeGround().dryBufferMetres() != null;
    previewPane.setTool(
        confirms
            ? new ConfirmTool(
                Stream.concat(
                        result.doubts().stream(),
                        result.request().safeGround().confirmed().stream())
                    .toList(),
                forms.safeArea()::toggleConfirmation)
            : null);
    forms.safeArea().showDoubts(result.doubts().size());
    if (!result.frames().isEmpty()) {
      forms.shownFlood().setDepthRange(result.frames());
    }
    WizardPage page = forms.page(step.get());
    question.set(
        page != null
            ? page.openQuestion()
            : Stream.of(ImportStep.values())
                .flatMap(
                    each ->
                        Stream.ofNullable(forms.page(each))
                            .map(WizardPage::openQuestion)
                            .filter(open -> !open.isEmpty())
                            .map(open -> text("import.open", text("import." + each.key()), open)))
                .findFirst()
                .orElse(""));
    if (!typingPause.getStatus().equals(Animation.Status.RUNNING)
        && (step.get() != ImportStep.PEOPLE || !result.request().people().isEmpty())) {
      latestPreview.set(result);
    }
  }

  private void fail(@Nullable Throwable cause) {
    if (cause != null) {
      problem.set(ErrorMessages.describe(cause));
      previewPane.showFailure(step.get() != ImportStep.STREETS);
    }
  }

  private void save() {
    ImportPreview result = requireNonNull(latestPreview.get());
    try {
      Path target =
          project != null
              ? project.folder()
              : folder
                  .get()
                  .orElseThrow(() -> new BadInputException(text("import.folder.missing")));
      String name =
          project != null
              ? project.study().name()
              : String.valueOf(target.toAbsolutePath().normalize().getFileName());
      problem.set("");
      saving.set(true);
      callbacks.save(
          target,
          result.study().named(name),
          result.request(),
          message -> {
            saving.set(false);
            problem.set(message);
          });
    } catch (BadInputException e) {
      problem.set(ErrorMessages.describe(e));
    }
  }
}
