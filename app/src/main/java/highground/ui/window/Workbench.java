package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import highground.model.study.Remedy;
import highground.project.folder.WorkshopFile;
import highground.project.storage.UserFolders;
import highground.project.storage.UserSettings;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.Texts;
import highground.ui.controls.Assets;
import highground.ui.controls.Controls;
import highground.ui.jobs.JobQueues;
import highground.ui.jobs.SaveThread;
import highground.ui.session.Session;
import highground.ui.wizard.ImportStep;
import highground.ui.workshop.WorkshopView;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The window. It puts its parts together, and shows the welcome screen or the open project. */
public final class Workbench {
  private final Stage stage;
  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final UserSettings settings = new UserSettings(UserFolders.dataFolder());
  private final WindowPreferences preferences = new WindowPreferences(settings);
  private final JobQueues queues;
  private final WindowLayout layout;
  private final ProjectLifecycle projects;
  private final BackdropChooser backdrops;
  private final Importing importing;

  /** Shows the window until it is closed. Returns false if there is no display. */
  public static boolean show(@Nullable Path folder) {
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Runnable open =
        () -> {
          try {
            Stage stage = new Stage();
            Workbench workbench = new Workbench(stage);
            Thread.setDefaultUncaughtExceptionHandler(
                (thread, problem) -> workbench.queues.quick().report(problem));
            stage.setOnHidden(event -> SaveThread.afterSaving(() -> closed.complete(true)));
            stage.show();
            if (folder != null) {
              workbench.projects.open(folder);
            }
          } catch (RuntimeException | Error e) {
            closed.completeExceptionally(e);
          }
        };
    return JavaFxStartup.start(open) && closed.join();
  }

  Workbench(Stage stage) {
    this.stage = stage;
    Texts.setLanguage(preferences.language());
    // JavaFX's own menus would otherwise be in a third language.
    Locale.setDefault(Texts.locale());
    ObservableValue<Palette> palette = dark.map(on -> on ? Palette.DARK : Palette.LIGHT);
    queues = JobQueues.of(stage);
    layout = new WindowLayout(stage, new StatusBar(queues));
    backdrops = new BackdropChooser(settings, queues.quick(), stage);
    importing = new Importing(this, queues, palette);
    projects =
        new ProjectLifecycle(stage, queues, preferences, palette, importing::hasUnsavedFiles);
    layout.start(new Menus(this, layout.active(), dark, preferences).bar(), importing::stop);
    preferences.restore(stage, dark);
    dark.subscribe(
        on ->
            Application.setUserAgentStylesheet(
                (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    stage.getIcons().add(new Image(Assets.url("icons/highground.png")));
    stage.setScene(scene());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    projects.session().subscribe(this::display);
  }

  private Scene scene() {
    Scene scene = new Scene(layout.root());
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
    return scene;
  }

  private void display(@Nullable Session open) {
    if (open == null) {
      stage.setTitle(text("app.name"));
      layout.show(new WelcomeView(this, queues.quick()), Controls.spacer(), null);
      return;
    }
    stage.setTitle(
        text(open.study().invented() ? "app.titleInvented" : "app.title", open.study().name()));
    layout.show(
        new ProjectView(
            open, settings, this::importAgain, this::mendImport, () -> projects.saveAs(open)),
        new RunBar(open, () -> exporting(open).writeReport(), () -> startWorkshop(open)),
        open);
    backdrops.load(open);
  }

  void quit() {
    projects.leave(stage::close);
  }

  /** Fills the screen with the replay, until the trainer leaves it. */
  void startWorkshop(Session open) {
    if (open.results().withRuns().isEmpty()) {
      queues.quick().showMessage(text("export.needsRun"));
      return;
    }
    layout.coverScreen(
        new WorkshopView(
            open,
            () -> {
              layout.uncover();
              open.fitClockToRun();
            }));
  }

  void newProject() {
    projects.leave(
        () -> {
          projects.close();
          importing.start(null, wizard -> {});
        });
  }

  void importAgain(ImportStep step) {
    importing.start(session(), wizard -> wizard.show(step));
  }

  /** Opens the wizard with a warning mended, so that the user sees the outcome before saving it. */
  private void mendImport(Remedy remedy) {
    importing.start(
        session(),
        wizard -> {
          wizard.show(ImportStep.FINISH);
          wizard.apply(remedy);
        });
  }

  void drop(List<Path> files) {
    if (files.size() == 1 && WorkshopFile.isWorkshopFile(files.get(0))) {
      projects.open(files.get(0));
    } else if (!files.isEmpty()) {
      importing.drop(files, session());
    }
  }

  Exporting exporting(Session open) {
    return new Exporting(open, settings, stage);
  }

  ProjectLifecycle projects() {
    return projects;
  }

  WindowLayout layout() {
    return layout;
  }

  BackdropChooser backdrops() {
    return backdrops;
  }

  List<Path> recent() {
    return preferences.recent();
  }

  @Nullable Session session() {
    return projects.session().get();
  }
}
