package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import highground.map.Palette;
import highground.matsim.MatsimExport;
import highground.method.RunListener;
import highground.project.Example;
import highground.project.MatsimFolder;
import highground.project.Project;
import highground.run.Run;
import highground.scenario.Scenario;
import highground.study.Study;
import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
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
  private final Menus menus;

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
    menus = new Menus(this, session, palette);
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene = new Scene(root);
    scene.getStylesheets().add(Assets.url("themes/workbench.css"));
    palette.subscribe(
        colours ->
            Application.setUserAgentStylesheet(
                (colours.equals(Palette.DARK) ? new PrimerDark() : new PrimerLight())
                    .getUserAgentStylesheet()));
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
    new NewProjectDialog(stage, jobs, project -> enter(Opened.empty(project))).show();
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
        new ProjectView(next),
        text(study.invented() ? "app.titleInvented" : "app.title", study.name()));
  }
}
