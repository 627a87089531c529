package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.coordinates.CoordinateSystem;
import highground.importing.ImportRequest;
import highground.importing.StudyImporter;
import highground.input.BadInputException;
import highground.inundation.DepthUnit;
import highground.project.Project;
import highground.scenario.Scenario;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/**
 * Asks for the files of a new project. It stays open, with the message, if they cannot be imported.
 */
final class NewProjectDialog extends Dialog<ButtonType> {
  private final GridPane form = new GridPane();
  private final Label error = Controls.paragraph("", Styles.DANGER);
  private final TextField streets = path("streets", false);
  private final TextField people = path("people", false);
  private final TextField shelters = path("shelters", false);
  private final TextField safeArea = path("safeArea", false);
  private final TextField flood = path("flood", true);
  private final TextField folder = path("folder", true);
  private final TextField system = field("system");
  private final NumberField width =
      new NumberField(
          "new.width", text("unit.metres"), 1, ImportRequest.Streets.USUAL_WIDTH_METRES, () -> {});
  private final NumberField closingDepth =
      new NumberField(
          "new.closingDepth",
          text("unit.metres"),
          1,
          ImportRequest.Inundation.USUAL_CLOSING_METRES,
          () -> {});
  private final ComboBox<DepthUnit> depthUnit =
      Controls.choice(
          "new-unit",
          List.of(DepthUnit.values()),
          unit -> text("new.unit." + unit.name().toLowerCase(Locale.ROOT)));

  NewProjectDialog(Window owner, Jobs jobs, Consumer<Project> made) {
    Controls.own(this, owner);
    setTitle(text("welcome.new"));
    setResizable(true);
    form.setHgap(8);
    form.setVgap(6);
    error.setId("new-error");
    error.setMinHeight(72);
    error.setAlignment(Pos.TOP_LEFT);
    VBox options =
        new VBox(
            6,
            width.row(),
            closingDepth.row(),
            Controls.row(Controls.label(text("new.unit")), Controls.spring(), depthUnit));
    options.setMaxWidth(420);
    VBox content =
        new VBox(
            12, Controls.paragraph(text("new.intro"), Styles.TEXT_MUTED), form, options, error);
    content.getStyleClass().add("dialog-form");
    getDialogPane().setPrefWidth(780);
    getDialogPane().setContent(content);
    ButtonType create = new ButtonType(text("new.create"), ButtonBar.ButtonData.OK_DONE);
    getDialogPane()
        .getButtonTypes()
        .addAll(create, new ButtonType(text("job.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
    Node button = getDialogPane().lookupButton(create);
    button.setId("create");
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          create(jobs, button, made);
        });
    setOnHidden(
        event -> {
          if (button.isDisabled()) {
            jobs.cancel();
          }
        });
  }

  private TextField field(String key) {
    TextField field = new TextField();
    field.setId("new-" + key);
    field.setPromptText(text("new." + key + ".hint"));
    GridPane.setHgrow(field, Priority.ALWAYS);
    Label label = Controls.label(text("new." + key));
    label.setMinWidth(Region.USE_PREF_SIZE);
    label.setLabelFor(field);
    form.addRow(form.getRowCount(), label, field);
    return field;
  }

  private TextField path(String key, boolean isFolder) {
    TextField field = field(key);
    form.addRow(
        form.getRowCount() - 1,
        Controls.iconButton(
            "browse-" + key,
            text("new.browse"),
            isFolder ? Feather.FOLDER : Feather.FILE,
            () -> {
              Window window = getDialogPane().getScene().getWindow();
              File chosen =
                  isFolder
                      ? new DirectoryChooser().showDialog(window)
                      : new FileChooser().showOpenDialog(window);
              if (chosen != null) {
                field.setText(chosen.getPath());
              }
            }));
    return field;
  }

  private void create(Jobs jobs, Node button, Consumer<Project> made) {
    try {
      Path target = required(folder, "folder");
      Supplier<ImportRequest> request = request(target);
      error.setText("");
      jobs.start(
          text("job.import"),
          listener -> {
            Project.requireFree(target);
            return Project.create(target, StudyImporter.read(request.get()), Scenario.TODAY);
          },
          project -> {
            button.setDisable(false);
            close();
            made.accept(project);
          },
          problem -> {
            button.setDisable(false);
            error.setText(problem == null ? "" : Problems.describe(problem));
          });
      button.setDisable(true);
    } catch (BadInputException | InvalidPathException e) {
      error.setText(e.getMessage());
    }
  }

  /** Reads the form now, and leaves the coordinate system, which can take seconds, to the job. */
  private Supplier<ImportRequest> request(Path target) {
    ImportRequest.Streets streetFile =
        new ImportRequest.Streets(
            required(streets, "streets"),
            width.value(),
            null,
            ImportRequest.Streets.USUAL_JOIN_METRES,
            false);
    ImportRequest.People peopleFile = new ImportRequest.People(required(people, "people"), null);
    ImportRequest.Shelters shelterFile =
        optional(shelters).map(file -> new ImportRequest.Shelters(file, null, null)).orElse(null);
    Path areaFile = optional(safeArea).orElse(null);
    ImportRequest.Inundation floodFiles =
        optional(flood)
            .map(
                path ->
                    new ImportRequest.Inundation(path, depthUnit.getValue(), closingDepth.value()))
            .orElse(null);
    String code = system.getText();
    return () ->
        new ImportRequest(
            String.valueOf(target.toAbsolutePath().normalize().getFileName()),
            streetFile,
            peopleFile,
            shelterFile,
            areaFile,
            floodFiles,
            code.isBlank() ? null : CoordinateSystem.of(code),
            null);
  }

  private static Optional<Path> optional(TextField field) {
    return Optional.of(field.getText().strip()).filter(typed -> !typed.isEmpty()).map(Path::of);
  }

  private static Path required(TextField field, String key) {
    return optional(field)
        .orElseThrow(() -> new BadInputException(text("new.missing", text("new." + key))));
  }
}
