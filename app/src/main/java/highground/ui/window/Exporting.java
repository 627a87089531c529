package highground.ui.window;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.formats.matsim.MatsimExport;
import highground.methods.result.ResultStatus;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.project.folder.Project;
import highground.project.folder.WorkshopFile;
import highground.project.results.MatsimFolder;
import highground.project.storage.UserSettings;
import highground.rendering.export.Exhibit;
import highground.rendering.export.Export;
import highground.rendering.export.ExportFormat;
import highground.rendering.export.ImageOptions;
import highground.rendering.text.ResultDescriptions;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.run.Run;
import highground.ui.controls.Controls;
import highground.ui.controls.Dialogs;
import highground.ui.forms.FileField;
import highground.ui.forms.FormDialog;
import highground.ui.forms.NumberField;
import highground.ui.jobs.JobQueue;
import highground.ui.jobs.SaveThread;
import highground.ui.session.ResultList;
import highground.ui.session.Session;
import highground.usecases.ExportResults;
import highground.usecases.ListedResult;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * The export commands. They write what is on screen, or any other exhibit of the result or
 * comparison on show.
 */
final class Exporting {
  private static final String FOLDER = "export-folder";
  private static final String CREDIT = "export-credit";

  /** One entry in the export dialog's list, with the exhibits that it writes. */
  private record Choice(String label, List<Exhibit> exhibits) {
    List<ExportFormat> formats() {
      return exhibits.stream().flatMap(each -> each.kind().formats().stream()).distinct().toList();
    }
  }

  private final Session session;
  private final UserSettings settings;
  private final Window owner;

  Exporting(Session session, UserSettings settings, Window owner) {
    this.session = session;
    this.settings = settings;
    this.owner = owner;
  }

  /** Writes the report or the sheets of what is on show. It asks nothing, and replaces nothing. */
  void writeReport() {
    Supplier<List<Exhibit>> exhibits = exhibitsOnShow();
    ImageOptions imageOptions =
        new ImageOptions(
            ImageOptions.PRINT.width(),
            ImageOptions.PRINT.height(),
            settings.get(CREDIT),
            2,
            share -> {});
    Path folder = session.exportFolder();
    if (exhibits == null) {
      jobs().showMessage(text("export.needsRun"));
      return;
    }
    jobs()
        .start(
            text("exhibit.report"),
            listener -> {
              Export export = new Export(exhibits.get().subList(0, 1), List.of(ExportFormat.PDF));
              Path free = export.freeFolder(folder);
              export.write(free, kind -> imageOptions, each -> {});
              return export.files(free).get(0);
            },
            file -> jobs().showMessage(text("status.written", file, "")));
  }

  /**
   * The exhibits of the comparison while that is on screen, and otherwise of the result on show.
   */
  private @Nullable Supplier<List<Exhibit>> exhibitsOnShow() {
    ResultList.Pair pair = comparedPair();
    ListedResult selected = session.selected().getValue();
    // The statuses are taken now, since the exhibits are made on another thread.
    Map<ListedResult, ResultStatus> statuses =
        resultsOnShow().stream()
            .distinct()
            .collect(Collectors.toMap(each -> each, session.results()::status));
    ExportResults catalogue =
        new ExportResults(
            each -> requireNonNull(statuses.get(each)),
            RunAnalyser.GridSettings.DEFAULT,
            (int) session.clock().seconds().get());
    if (pair != null) {
      return () -> catalogue.of(pair.a(), pair.b());
    }
    return selected == null ? null : () -> catalogue.of(selected);
  }

  private List<ListedResult> resultsOnShow() {
    ResultList.Pair pair = comparedPair();
    return pair != null
        ? List.of(pair.a(), pair.b())
        : Stream.ofNullable(session.selected().getValue()).toList();
  }

  /** Says why a traffic result on show is outdated. It is empty if none is outdated. */
  private String outdatedWarning() {
    return resultsOnShow().stream()
        .filter(each -> each.kind() != ResultKind.EVACUATION)
        .map(session.results()::status)
        .max(Comparator.naturalOrder())
        .map(ResultDescriptions::outdated)
        .orElse("");
  }

  void exportMatsim(Run run) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(text("menu.matsim"));
    File folder = chooser.showDialog(owner);
    if (folder != null) {
      Path target = folder.toPath().resolve("matsim");
      jobs()
          .start(
              text("job.save"),
              listener -> {
                MatsimFolder.write(target, run);
                return String.join(" ", MatsimExport.omissions(run));
              },
              omissions -> jobs().showMessage(text("status.written", target, omissions)));
    }
  }

  private JobQueue jobs() {
    return session.jobs().exports();
  }

  private ResultList.@Nullable Pair comparedPair() {
    return session.mode().get() == Session.Mode.COMPARE ? session.results().compared().get() : null;
  }

  private List<Choice> choices(List<Exhibit> all) {
    List<Choice> choices = new ArrayList<>();
    OnScreenExhibits.exhibits(
            owner.getScene().getRoot(),
            session.clock().endSeconds().get(),
            !outdatedWarning().isEmpty())
        .forEach(
            each -> choices.add(new Choice(text("export.onScreen", labelOf(each)), List.of(each))));
    if (!all.isEmpty()) {
      choices.add(
          new Choice(
              text(comparedPair() == null ? "export.everything" : "export.wholeComparison"),
              all.stream().filter(each -> each.kind() != Exhibit.Kind.REPLAY).toList()));
      all.forEach(each -> choices.add(new Choice(labelOf(each), List.of(each))));
    }
    return choices;
  }

  private static String labelOf(Exhibit exhibit) {
    return text("export.kind." + exhibit.kind().name().toLowerCase(Locale.ROOT), exhibit.title());
  }

  /** Reads the results in the background if necessary, and then opens the export dialog. */
  void showDialog() {
    Supplier<List<Exhibit>> exhibits = exhibitsOnShow();
    if (exhibits == null) {
      showDialog(choices(List.of()));
    } else {
      session
          .jobs()
          .quick()
          .start(text("export.title"), listener -> exhibits.get(), all -> showDialog(choices(all)));
    }
  }

  private void showDialog(List<Choice> choices) {
    if (choices.isEmpty()) {
      jobs().showMessage(text("export.needsRun"));
      return;
    }
    ComboBox<Choice> what = Controls.comboBox("export-what", choices, Choice::label);
    what.setMaxWidth(Double.MAX_VALUE);
    what.setPrefWidth(100);
    what.setVisibleRowCount(18);
    FlowPane formats = new FlowPane(14, 6);
    formats.setMinHeight(48);
    NumberField width = new NumberField("export.width", "px", 1, 0, () -> {});
    NumberField height = new NumberField("export.height", "px", 1, 0, () -> {});
    TextField credit = new TextField(settings.get(CREDIT));
    credit.setPromptText(text("export.credit.hint"));
    VBox picture =
        new VBox(6, width.row(), height.row(), Controls.field(text("export.credit"), credit));
    FileField folder = new FileField(FOLDER, "", List.of(FileField.Kind.FOLDER));
    folder.set(session.exportFolder());
    what.valueProperty()
        .subscribe(
            choice -> {
              formats
                  .getChildren()
                  .setAll(
                      choice.formats().stream()
                          .map(format -> formatCheckBox(format, choice))
                          .toList());
              ImageOptions defaults = ImageOptions.defaultFor(choice.exhibits().get(0).kind());
              width.setValue(defaults.width());
              height.setValue(defaults.height());
              picture.setDisable(
                  Collections.disjoint(
                      choice.formats(),
                      List.of(ExportFormat.PNG, ExportFormat.MP4, ExportFormat.PDF)));
            });
    FormDialog.show(
        owner,
        text("export.title"),
        new VBox(
            10,
            Controls.shownWhile(
                Controls.paragraph(outdatedWarning(), Styles.WARNING),
                new SimpleBooleanProperty(!outdatedWarning().isEmpty())),
            what,
            formats,
            picture,
            Controls.field(text("export.folder"), folder)),
        () -> {
          Export export =
              new Export(
                  what.getValue().exhibits(),
                  formats.getChildren().stream()
                      .filter(box -> ((CheckBox) box).isSelected())
                      .map(box -> (ExportFormat) box.getUserData())
                      .toList());
          Path target =
              folder
                  .get()
                  .filter(path -> !export.formats().isEmpty())
                  .orElseThrow(() -> new BadInputException(text("export.incomplete")));
          JobQueue jobs = jobs();
          ImageOptions imageOptions =
              new ImageOptions(
                  width.intValue(),
                  height.intValue(),
                  credit.getText().strip(),
                  ImageOptions.VIDEO.frames(),
                  share -> jobs.runLaterUnlessCancelled(() -> jobs.showShareDone(share)));
          settings.set(CREDIT, imageOptions.credit());
          Platform.runLater(() -> confirm(export, target, imageOptions));
        });
  }

  private static CheckBox formatCheckBox(ExportFormat format, Choice choice) {
    CheckBox box = Controls.checkBox("format." + format.extension(), () -> {});
    box.setUserData(format);
    box.setSelected(
        choice.exhibits().stream().anyMatch(each -> each.kind().formats().get(0) == format));
    return box;
  }

  private void confirm(Export export, Path folder, ImageOptions imageOptions) {
    List<Path> inTheWay = export.existingFiles(folder);
    if (inTheWay.isEmpty()) {
      start(export, folder, imageOptions);
    } else {
      Dialogs.ask(
          owner,
          text("export.inTheWay", inTheWay.get(0), inTheWay.size() - 1),
          List.of(
              Map.entry(
                  text("export.keepBoth"),
                  () -> start(export, export.freeFolder(folder), imageOptions)),
              Map.entry(text("export.replace"), () -> start(export, folder, imageOptions))));
    }
  }

  private void start(Export export, Path folder, ImageOptions imageOptions) {
    JobQueue jobs = jobs();
    RunAnalyser analyser = session.results().analyser().get();
    String remarks =
        analyser == null || !outdatedWarning().isEmpty()
            ? outdatedWarning()
            : String.join(" ", export.remarksOn(analyser.run()));
    jobs.start(
        text("export.title"),
        listener -> {
          export.write(
              folder,
              kind -> imageOptions,
              each ->
                  jobs.runLaterUnlessCancelled(
                      () ->
                          jobs.showShareDone(
                              (export.exhibits().indexOf(each) + 1.0) / export.exhibits().size())));
          return export.exhibits().size() > 1 ? folder : export.files(folder).get(0);
        },
        written -> jobs.showMessage(text("status.written", written, remarks)));
  }

  void writePack() {
    Project project = session.opened().project();
    if (project == null) {
      jobs().showMessage(text("save.loneRun"));
      return;
    }
    FileChooser chooser = new FileChooser();
    chooser.setTitle(text("menu.pack"));
    chooser.setInitialFileName(
        project.folder().toAbsolutePath().normalize().getFileName() + "." + WorkshopFile.EXTENSION);
    File chosen = chooser.showSaveDialog(owner);
    if (chosen != null) {
      Path file = WorkshopFile.withExtension(chosen.toPath());
      Runnable write =
          () ->
              jobs()
                  .start(
                      text("job.save"),
                      listener -> {
                        SaveThread.awaitSaving();
                        WorkshopFile.write(project, file);
                        return file;
                      },
                      written -> jobs().showMessage(text("status.written", written, "")));
      // The chooser has asked about the name that was typed, but not about one with the extension
      // added.
      if (!file.equals(chosen.toPath()) && Files.exists(file)) {
        Dialogs.ask(
            owner,
            text("export.inTheWay", file, 0),
            List.of(Map.entry(text("export.replace"), write)));
      } else {
        write.run();
      }
    }
  }
}
