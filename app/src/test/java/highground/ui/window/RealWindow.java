package highground.ui.window;

import highground.project.folder.Example;
import highground.project.storage.UserSettings;
import highground.ui.session.Session;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Drives the window on a real display, with settings of its own that are thrown away. */
final class RealWindow {
  private final Stage stage;
  private final Workbench workbench;

  RealWindow(Map<String, String> preferences) throws Exception {
    Path data = Files.createTempDirectory("highground-");
    System.setProperty("highground.data", data.toString());
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(data.toFile())));
    UserSettings settings = new UserSettings(data);
    preferences.forEach(settings::set);
    settings.save();
    JavaFxStartup.start(() -> {});
    stage = get(Stage::new);
    workbench = get(() -> new Workbench(stage));
    act(stage::show);
  }

  private static void delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(RealWindow::delete);
    file.delete();
  }

  static <T> T get(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    return task.get();
  }

  static void act(Runnable action) throws Exception {
    get(Executors.callable(action));
  }

  static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !get(condition); tries++) {
      if (tries > 1800) {
        throw new TimeoutException();
      }
      Thread.sleep(100);
    }
  }

  Workbench workbench() {
    return workbench;
  }

  Scene scene() {
    return stage.getScene();
  }

  Session open(Example example) throws Exception {
    act(
        () -> {
          workbench.projects().close();
          workbench.projects().openExample(example);
        });
    await(() -> workbench.session() != null);
    return get(workbench::session);
  }
}
