package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import highground.formats.matsim.MatsimExport;
import highground.methods.evacuation.RunListener;
import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import highground.project.folder.Example;
import highground.project.folder.Pack;
import highground.project.folder.ProjectLock;
import highground.project.folder.Storyboard;
import highground.project.folder.TrafficWork;
import highground.project.results.MatsimFolder;
import highground.project.storage.Homes;
import highground.project.storage.UserSettings;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.Texts;
import highground.results.run.Run;
import highground.ui.controls.Assets;
import highground.ui.controls.Controls;
import highground.ui.controls.Problems;
import highground.ui.jobs.JobQueues;
import highground.ui.jobs.Jobs;
import highground.ui.session.ListedResult;
import highground.ui.session.OpenedProject;
import highground.ui.session.Session;
import highground.ui.wizard.Step;
import highground.ui.workshop.WorkshopView;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window: a welcome screen, and then one open project at a time. */
public final class Workbench {
  private final Stage stage;
  private final BorderPane root = new BorderPane();
  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final ObservableValue<Palette> palette =
      dark.map(on -> on ? Palette.DARK : Palette.LIGHT);
  private final UserSettings settings = new UserSettings(Homes.dataFolder());
  private final WindowPreferences preferences = new WindowPreferences(settings);

  /** Null also while another view covers the project. */
  private final ObjectProperty<@Nullable Session> active = new SimpleObjectProperty<>();

  private final JobQueues queues;
  private final Jobs jobs;
  private final Backdrops backdrops;
  private final Importing importing;
  private final Menus menus;
  private final Node statusBar;
  private @Nullable Session session;
  private Node view = new Region();
  private Node runBar = new Region();
  private @Nullable ProjectLock lock;

  /** Shows the window until it is closed. Returns false if there is no display. */
  public static boolean show(@Nullable Path folder) {
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Runnable open =
        () -> {
          try {
            Stage stage = new Stage();
            Workbench workbench = new Workbench(stage);
            Thread.setDefaultUncaughtExceptionHandler(
                (thread, problem) -> workbench.jobs.report(problem));
            stage.setOnHidden(event -> Jobs.afterSaving(() -> closed.complete(true)));
            stage.show();
            if (folder != null) {
              workbench.open(folder);
            }
          } catch (RuntimeException | Error e) {
            closed.completeExceptionally(e);
          }
        };
    return Display.start(open) && closed.join();
  }

  Workbench(Stage stage) {
    this.stage = stage;
    Texts.speak(preferences.language());
    // JavaFX's own menus would otherwise be in a third language.
    Locale.setDefault(Texts.locale());
    queues = JobQueues.of(stage);
    jobs = queues.quick();
    backdrops = new Backdrops(settings, jobs, stage);
    importing = new Importing(this, jobs, palette);
    menus = new Menus(this, active, dark, preferences);
    Scene scene = new Scene(root);
    scene.getStylesheets().add(Assets.url("themes/workbench.css"));
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          drop(event.getDragboard().getFiles().stream().map(File::toPath).toList());
          event.setDropCompleted(true);
        });
    preferences.restore(stage, dark);
    dark.subscribe(
        on ->
            Application.setUserAgentStylesheet(
                (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    stage.getIcons().add(new Image(Assets.url("icons/highground.png")));
    stage.setScene(scene);
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    statusBar = new StatusBar(queues);
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    close();
  }

  /** Goes on once the user has agreed to lose whatever would be lost. */
  void leave(Runnable then) {
    // Saves that are under way must not count as unsaved work.
    Jobs.afterSaving(
        () ->
            Platform.runLater(
                () -> {
                  Session open = session;
                  if (open != null && open.autoSaver().hasUnsavedWork()) {
                    Controls.ask(
                        stage,
                        text("leave.unsaved"),
                        List.of(
                            Map.entry(text("menu.saveAs"), () -> saveAsProject(open)),
                            Map.entry(
                                text("leave.discard"),
                                () -> {
                                  open.autoSaver().discard();
                                  then.run();
                                })));
                  } else if (queues.runs().busy().get()
                      || queues.batches().busy().get()
                      || queues.exports().busy().get()
                      || importing.holdsWork()) {
                    Controls.ask(
                        stage,
                        text(importing.holdsWork() ? "leave.importing" : "leave.running"),
                        List.of(Map.entry(text("leave.anyway"), then)));
                  } else {
                    then.run();
                  }
                }));
  }

  /** Without asking. */
  void close() {
    replace(null);
    release();
    view = new WelcomeView(this, jobs);
    stage.setTitle(text("app.name"));
    uncover();
  }

  void quit() {
    leave(stage::close);
  }

  private void replace(@Nullable Session next) {
    if (session != null) {
      session.close();
    }
    session = next;
    runBar =
        next == null
            ? Controls.spring()
            : new RunBar(next, () -> exporting(next).report(), () -> startWorkshop(next));
  }

  private void release() {
    if (lock != null) {
      Jobs.afterSaving(lock::close);
      lock = null;
    }
  }

  /** Shows another view in place of the project, which stays open under it. */
  void cover(Node other) {
    lay(other, Controls.spring(), null);
  }

  void uncover() {
    lay(view, runBar, session);
  }

  private void lay(Node centre, Node bar, @Nullable Session shown) {
    importing.stop();
    active.set(shown);
    HBox top = new HBox(menus.bar(), bar);
    top.getStyleClass().add("top-bar");
    root.setTop(top);
    root.setCenter(centre);
    root.setBottom(statusBar);
    stage.setFullScreen(false);
  }

  /** Fills the screen with the replay, until the trainer leaves it. */
  void startWorkshop(Session open) {
    if (open.results().all().isEmpty()) {
      jobs.say(text("export.needsRun"));
      return;
    }
    cover(
        new WorkshopView(
            open,
            () -> {
              uncover();
              open.spanClock();
            }));
    root.setTop(null);
    root.setBottom(null);
    stage.setFullScreen(true);
  }

  Exporting exporting(Session open) {
    return new Exporting(open, settings, stage);
  }

  void chooseWorkshopFile() {
    FileChooser chooser = new FileChooser();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(text("open.pack"), "*." + Pack.EXTENSION));
    Optional.ofNullable(chooser.showOpenDialog(stage)).ifPresent(file -> open(file.toPath()));
  }

  void openExample(Example example) {
    leave(() -> load(text("job.example"), listener -> OpenedProject.of(example.open(listener))));
  }

  void chooseAndOpen() {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(text("open.title"));
    File folder = chooser.showDialog(stage);
    if (folder != null) {
      open(folder.toPath());
    }
  }

  void open(Path folder) {
    leave(
        () ->
            load(
                text("job.open", folder),
                listener -> {
                  if (!Files.exists(folder)) {
                    preferences.gone(folder);
                  }
                  return OpenedProject.of(folder);
                }));
  }

  List<Path> recent() {
    return preferences.recent();
  }

  void newProject() {
    leave(
        () -> {
          close();
          importing.start(null, wizard -> {});
        });
  }

  void importAgain(Step step) {
    importing.start(session, wizard -> wizard.show(step));
  }

  void drop(List<Path> files) {
    if (files.size() == 1 && Pack.isOne(files.get(0))) {
      open(files.get(0));
    } else if (!files.isEmpty()) {
      importing.drop(files, session);
    }
  }

  Backdrops backdrops() {
    return backdrops;
  }

  void save(Session open) {
    if (open.autoSaver().writable() == null) {
      saveAsProject(open);
    } else {
      open.autoSaver().saveAgain();
      jobs.say(text("save.always"));
    }
  }

  void saveAsProject(Session open) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(text("menu.saveAs"));
    chooser.setInitialFileName(open.study().name());
    File folder = chooser.showSaveDialog(stage);
    if (folder != null) {
      saveAsProject(open, folder.toPath());
    }
  }

  /** With every scenario and run, whether or not they could be saved where they are. */
  void saveAsProject(Session open, Path folder) {
    List<Scenario> scenarios = open.scenarios().all().get();
    List<ListedResult> runs = List.copyOf(open.results().all());
    Storyboard storyboard = open.storyboard().get();
    TrafficWork traffic = open.traffic().get();
    jobs.say(text("job.save"));
    jobs.save(
        () -> OpenedProject.of(open.opened().copyTo(folder, scenarios, runs, storyboard, traffic)),
        copy -> {
          open.autoSaver().discard();
          enter(copy);
        });
  }

  void exportMatsim(Run run) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(text("menu.matsim"));
    File folder = chooser.showDialog(stage);
    if (folder != null) {
      Path target = folder.toPath().resolve("matsim");
      jobs.start(
          text("job.save"),
          listener -> {
            MatsimFolder.write(target, run);
            return String.join(" ", MatsimExport.losses(run));
          },
          losses -> jobs.say(text("status.written", target, losses)));
    }
  }

  private void load(String title, Function<RunListener, OpenedProject> work) {
    jobs.start(
        title,
        listener -> {
          Jobs.awaitSaving();
          return work.apply(listener);
        },
        this::enter);
  }

  void enter(OpenedProject opened) {
    Session next = new Session(opened, claim(opened), queues, palette);
    replace(next);
    view = new ProjectView(next, settings, this::importAgain, () -> saveAsProject(next));
    stage.setTitle(
        text(opened.study().invented() ? "app.titleInvented" : "app.title", opened.study().name()));
    uncover();
    jobs.say("");
    backdrops.load(next);
    preferences.opened(opened.folder());
    if (!opened.recovered().isEmpty()) {
      Controls.ask(
          stage,
          text("save.recovered"),
          List.of(
              Map.entry(
                  text("save.restore"), () -> next.scenarios().replaceAll(opened.recovered())),
              Map.entry(text("leave.discard"), next.autoSaver()::discard)));
    }
  }

  /** Takes the project's lock. Returns why nothing can be saved, or nothing. */
  private String claim(OpenedProject opened) {
    if (opened.project() != null && lock != null && lock.isOn(opened.folder())) {
      return "";
    }
    release();
    try {
      if (opened.project() == null) {
        return text("save.loneRun");
      }
      lock = ProjectLock.on(opened.folder());
      return "";
    } catch (BadInputException e) {
      return text("save.readOnly", Problems.describe(e));
    }
  }

  /** For tests. */
  @Nullable Session session() {
    return session;
  }
}
