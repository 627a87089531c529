package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import highground.controls.Assets;
import highground.controls.Jobs;
import highground.controls.Problems;
import highground.importing.ImportRequest;
import highground.input.BadInputException;
import highground.map.Palette;
import highground.matsim.MatsimExport;
import highground.method.RunListener;
import highground.project.Example;
import highground.project.Homes;
import highground.project.MatsimFolder;
import highground.project.Project;
import highground.project.UserSettings;
import highground.run.Run;
import highground.scenario.Scenario;
import highground.study.ImportNote;
import highground.study.Study;
import highground.wizard.Step;
import highground.wizard.Wizard;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window: a welcome screen, and then one open project at a time. */
public final class Workbench {

  private final Stage stage;
  private final BorderPane root = new BorderPane();
  private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
  private final ObjectProperty<@Nullable Session> session = new SimpleObjectProperty<>();
  private final Jobs jobs;
  private final UserSettings settings = new UserSettings(Homes.dataFolder());
  private final Backdrops backdrops;
  private final Menus menus;
  private @Nullable Wizard wizard;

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
    jobs = new Jobs(stage);
    backdrops = new Backdrops(settings, jobs, stage);
    menus = new Menus(this, session, palette);
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene = new Scene(root);
    scene.getStylesheets().add(Assets.url("themes/workbench.css"));
    palette.subscribe(
        colours ->
            Application.setUserAgentStylesheet(
                (colours.equals(Palette.DARK) ? new PrimerDark() : new PrimerLight())
                    .getUserAgentStylesheet()));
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
    stage.getIcons().add(new Image(Assets.url("icons/highground.png")));
    stage.setScene(scene);
    stage.setWidth(Math.min(1680, screen.getWidth()));
    stage.setHeight(Math.min(1020, screen.getHeight()));
    stage.setMinWidth(Math.min(1000, screen.getWidth()));
    stage.setMinHeight(Math.min(600, screen.getHeight()));
    // A map wants the room, and some Linux window managers ignore the size that JavaFX asks for.
    stage.setMaximized(true);
    close();
  }

  void close() {
    show(null, new WelcomeView(this, jobs), text("app.name"));
  }

  void quit() {
    stage.close();
  }

  private void show(@Nullable Session next, Node view, String title) {
    Session before = session.get();
    if (before != null) {
      before.close();
    }
    if (wizard != null) {
      wizard.close();
    }
    wizard = view instanceof Wizard shown ? shown : null;
    session.set(next);
    HBox top = new HBox(menus.bar());
    top.getStyleClass().add("top-bar");
    HBox.setHgrow(menus.bar(), Priority.ALWAYS);
    if (next != null) {
      top.getChildren().add(new RunBar(next));
    }
    root.setTop(top);
    root.setCenter(view);
    root.setBottom(new StatusBar(jobs));
    stage.setTitle(title);
  }

  void openExample() {
    load(text("job.example"), listener -> Opened.of(Example.open(listener)));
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
    load(text("job.open", folder), listener -> Opened.of(folder));
  }

  void newProject() {
    startWizard(null, null);
  }

  void importAgain(Step step) {
    importAgain(opened -> opened.show(step));
  }

  private void importAgain(Consumer<Wizard> then) {
    Session open = session.get();
    Project project = open == null ? null : open.project();
    if (open == null) {
      then.accept(startWizard(null, null));
    } else if (project == null || open.running().get()) {
      jobs.report(
          new BadInputException(text(project == null ? "import.needsProject" : "import.running")));
    } else {
      jobs.start(
          text("job.open", project.folder()),
          listener -> project.request(),
          saved -> then.accept(startWizard(project, saved.orElse(null))));
    }
  }

  private Wizard startWizard(@Nullable Project project, @Nullable ImportRequest saved) {
    Wizard started =
        new Wizard(
            jobs,
            palette,
            project,
            saved,
            new Wizard.Outcome() {
              @Override
              public List<ImportNote> consequences(Study study) {
                return List.of();
              }

              @Override
              public void save(
                  Path folder, Study study, ImportRequest request, Consumer<String> failed) {
                jobs.say(text("job.save"));
                jobs.save(
                    () ->
                        Opened.of(
                            project == null
                                ? Project.create(folder, study, Scenario.TODAY, request)
                                : project.withStudy(study, request)),
                    opened -> {
                      jobs.say("");
                      enter(opened);
                    },
                    problem -> {
                      jobs.say("");
                      failed.accept(Problems.describe(problem));
                    });
              }

              @Override
              public void cancel() {
                close();
                if (project != null) {
                  open(project.folder());
                }
              }
            });
    show(null, started, text("app.name"));
    return started;
  }

  void drop(List<Path> files) {
    if (files.isEmpty()) {
      return;
    }
    Session open = session.get();
    if (open != null && open.running().get()) {
      jobs.report(new BadInputException(text("import.running")));
      return;
    }
    jobs.start(
        text("import.reading"),
        listener -> Dropped.of(files),
        dropped -> {
          Path project = dropped.project();
          if (project != null) {
            open(project);
          } else if (dropped.layers().isEmpty() && open != null && open.isProject()) {
            backdrops.use(open, dropped.backdrop());
          } else if (dropped.layers().isEmpty()) {
            jobs.report(new BadInputException(text("backdrop.needsProject")));
          } else if (wizard != null) {
            wizard.take(dropped.layers());
          } else {
            importAgain(opened -> opened.take(dropped.layers()));
          }
        });
  }

  Backdrops backdrops() {
    return backdrops;
  }

  /** Makes a project of a run that was opened on its own, so that further runs are kept. */
  void saveAsProject(Session open) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(text("menu.saveAs"));
    chooser.setInitialFileName(open.study().name());
    File folder = chooser.showSaveDialog(stage);
    Scenario scenario = open.scenario().get();
    Run run = open.run().get();
    if (folder != null) {
      load(
          text("job.save"),
          listener -> {
            Project project = Project.create(folder.toPath(), open.study(), scenario);
            if (run != null) {
              project.addRun(run);
            }
            return Opened.of(project);
          });
    }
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

  private void load(String title, Function<RunListener, Opened> work) {
    jobs.start(title, work, this::enter);
  }

  private void enter(Opened opened) {
    Session next = new Session(opened, jobs, palette);
    Study study = opened.study();
    show(
        next,
        new ProjectView(next, this::importAgain),
        text(study.invented() ? "app.titleInvented" : "app.title", study.name()));
    backdrops.load(next);
  }
}
