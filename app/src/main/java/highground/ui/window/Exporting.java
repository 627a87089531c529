package highground.ui.window;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.formats.matsim.MatsimExport;
import highground.methods.result.ResultStatus;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.project.folder.Pack;
import highground.project.folder.Project;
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
import highground.ui.forms.FileField;
import highground.ui.forms.FormDialog;
import highground.ui.forms.NumberField;
import highground.ui.jobs.JobQueue;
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

/** Exports what is on screen, or anything else of the result or comparison on show. */
final class Exporting {
  private static final String FOLDER = "export-folder";
  private static final String CREDIT = "export-credit";

  /** One line of the list to choose from. */
  private record Offer(String words, List<Exhibit> exhibits) {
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
  void report() {
    Supplier<List<Exhibit>> exhibits = exhibitsOnShow();
    ImageOptions look =
        new ImageOptions(
            ImageOptions.PRINT.width(),
            ImageOptions.PRINT.height(),
            settings.get(CREDIT),
            2,
            share -> {});
    Path folder = session.exportFolder();
    if (exhibits == null) {
      jobs().say(text("export.needsRun"));
      return;
    }
    jobs()
        .start(
            text("exhibit.report"),
            listener -> {
              Export export = new Export(exhibits.get().subList(0, 1), List.of(ExportFormat.PDF));
              Path free = export.freeFolder(folder);
              export.write(free, kind -> look, each -> {});
              return export.files(free).get(0);
            },
            file -> jobs().say(text("status.written", file, "")));
  }

  /**
   * The exhibits of the comparison while that is on screen, and otherwise of the result on show.
   */
  private @Nullable Supplier<List<Exhibit>> exhibitsOnShow() {
    ResultList.Pair pair = pair();
    ListedResult selected = session.selected().getValue();
    // The statuses are taken now, since the exhibits are made on another thread.
    Map<ListedResult, ResultStatus> statuses =
        onShow().stream()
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

  private List<ListedResult> onShow() {
    ResultList.Pair pair = pair();
    return pair != null
        ? List.of(pair.a(), pair.b())
        : Stream.ofNullable(session.selected().getValue()).toList();
  }

  /** Says why a traffic result on show is outdated; empty if none is. */
  private String outdated() {
    return onShow().stream()
        .filter(each -> each.kind() != ResultKind.EVACUATION)
        .map(session.results()::status)
        .max(Comparator.naturalOrder())
        .map(ResultDescriptions::outdated)
        .orElse("");
  }

  void matsim(Run run) {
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
              losses -> jobs().say(text("status.written", target, losses)));
    }
  }

  private JobQueue jobs() {
    return session.jobs().exports();
  }

  private ResultList.@Nullable Pair pair() {
    return session.mode().get() == Session.Mode.COMPARE ? session.results().compared().get() : null;
  }

  private List<Offer> offers(List<Exhibit> all) {
    List<Offer> offers = new ArrayList<>();
    OnScreen.exhibits(
            owner.getScene().getRoot(), session.clock().endSeconds().get(), !outdated().isEmpty())
        .forEach(
            each -> offers.add(new Offer(text("export.onScreen", words(each)), List.of(each))));
    if (!all.isEmpty()) {
      offers.add(
          new Offer(
              text(pair() == null ? "export.everything" : "export.wholeComparison"),
              all.stream().filter(each -> each.kind() != Exhibit.Kind.REPLAY).toList()));
      all.forEach(each -> offers.add(new Offer(words(each), List.of(each))));
    }
    return offers;
  }

  private static String words(Exhibit exhibit) {
    return text("export.kind." + exhibit.kind().name().toLowerCase(Locale.ROOT), exhibit.title());
  }

  /** Reads the results in the background if need be, and then opens the dialog. */
  void ask() {
    Supplier<List<Exhibit>> exhibits = exhibitsOnShow();
    if (exhibits == null) {
      ask(offers(List.of()));
    } else {
      session
          .jobs()
          .quick()
          .start(text("export.title"), listener -> exhibits.get(), all -> ask(offers(all)));
    }
  }

  private void ask(List<Offer> offers) {
    if (offers.isEmpty()) {
      jobs().say(text("export.needsRun"));
      return;
    }
    ComboBox<Offer> what = Controls.comboBox("export-what", offers, Offer::words);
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
            offer -> {
              formats
                  .getChildren()
                  .setAll(offer.formats().stream().map(format -> box(format, offer)).toList());
              ImageOptions usual = ImageOptions.defaultFor(offer.exhibits().get(0).kind());
              width.setValue(usual.width());
              height.setValue(usual.height());
              picture.setDisable(
                  Collections.disjoint(
                      offer.formats(),
                      List.of(ExportFormat.PNG, ExportFormat.MP4, ExportFormat.PDF)));
            });
    FormDialog.show(
        owner,
        text("export.title"),
        new VBox(
            10,
            Controls.shownWhile(
                Controls.paragraph(outdated(), Styles.WARNING),
                new SimpleBooleanProperty(!outdated().isEmpty())),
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
          ImageOptions look =
              new ImageOptions(
                  width.intValue(),
                  height.intValue(),
                  credit.getText().strip(),
                  ImageOptions.VIDEO.frames(),
                  share -> jobs.forThisJob(() -> jobs.advance(share)));
          settings.set(CREDIT, look.credit());
          Platform.runLater(() -> confirm(export, target, look));
        });
  }

  private static CheckBox box(ExportFormat format, Offer offer) {
    CheckBox box = Controls.checkBox("format." + format.extension(), () -> {});
    box.setUserData(format);
    box.setSelected(
        offer.exhibits().stream().anyMatch(each -> each.kind().formats().get(0) == format));
    return box;
  }

  private void confirm(Export export, Path folder, ImageOptions look) {
    List<Path> inTheWay = export.inTheWay(folder);
    if (inTheWay.isEmpty()) {
      start(export, folder, look);
    } else {
      Controls.ask(
          owner,
          text("export.inTheWay", inTheWay.get(0), inTheWay.size() - 1),
          List.of(
              Map.entry(
                  text("export.keepBoth"), () -> start(export, export.freeFolder(folder), look)),
              Map.entry(text("export.replace"), () -> start(export, folder, look))));
    }
  }

  private void start(Export export, Path folder, ImageOptions look) {
    JobQueue jobs = jobs();
    RunAnalyser findings = session.results().findings().get();
    String remarks =
        findings == null || !outdated().isEmpty()
            ? outdated()
            : String.join(" ", export.remarksOn(findings.run()));
    jobs.start(
        text("export.title"),
        listener -> {
          export.write(
              folder,
              kind -> look,
              each ->
                  jobs.forThisJob(
                      () ->
                          jobs.advance(
                              (export.exhibits().indexOf(each) + 1.0) / export.exhibits().size())));
          return export.exhibits().size() > 1 ? folder : export.files(folder).get(0);
        },
        written -> jobs.say(text("status.written", written, remarks)));
  }

  void pack() {
    Project project = session.opened().project();
    if (project == null) {
      jobs().say(text("save.loneRun"));
      return;
    }
    FileChooser chooser = new FileChooser();
    chooser.setTitle(text("menu.pack"));
    chooser.setInitialFileName(
        project.folder().toAbsolutePath().normalize().getFileName() + "." + Pack.EXTENSION);
    File chosen = chooser.showSaveDialog(owner);
    if (chosen != null) {
      Path file = Pack.named(chosen.toPath());
      Runnable write =
          () ->
              jobs()
                  .start(
                      text("job.save"),
                      listener -> {
                        JobQueue.awaitSaving();
                        Pack.write(project, file);
                        return file;
                      },
                      written -> jobs().say(text("status.written", written, "")));
      // The chooser has asked about the name that was typed, but not about one with the extension
      // added.
      if (!file.equals(chosen.toPath()) && Files.exists(file)) {
        Controls.ask(
            owner,
            text("export.inTheWay", file, 0),
            List.of(Map.entry(text("export.replace"), write)));
      } else {
        write.run();
      }
    }
  }
}
