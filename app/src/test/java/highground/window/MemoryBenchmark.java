package highground.window;

import highground.project.Example;
import highground.session.Session;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The live heap of the real window, as projects come and go and a replay runs. */
public final class MemoryBenchmark {
  private MemoryBenchmark() {}

  private static <T> T onScreen(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    return task.get();
  }

  private static void act(Runnable action) throws Exception {
    onScreen(Executors.callable(action));
  }

  private static long liveMegabytes() throws InterruptedException {
    System.gc();
    Thread.sleep(200);
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
  }

  private static Session open(Workbench workbench, Example example) throws Exception {
    act(() -> workbench.openExample(example));
    while (onScreen(workbench::session) == null) {
      Thread.sleep(50);
    }
    return onScreen(workbench::session);
  }

  public static void measure() throws Exception {
    System.setProperty("highground.data", Files.createTempDirectory("highground-").toString());
    Platform.startup(() -> {});
    Workbench workbench =
        onScreen(
            () -> {
              Stage stage = new Stage();
              Workbench made = new Workbench(stage);
              stage.show();
              return made;
            });
    for (int opened = 1; opened <= 20; opened++) {
      Session session = open(workbench, opened % 2 == 0 ? Example.TOWN : Example.JUNCTION);
      for (Session.Mode mode : Session.Mode.values()) {
        act(() -> session.mode().set(mode));
        Thread.sleep(150);
      }
      act(workbench::close);
      if (opened % 4 == 0) {
        System.out.printf("After %d projects: %d MB live%n", opened, liveMegabytes());
      }
    }
    Session session = open(workbench, Example.TOWN);
    for (int half = 1; half <= 20; half++) {
      act(
          () -> {
            session.clock().pause();
            session.clock().goTo(0);
            session.clock().toggle();
          });
      Thread.sleep(30_000);
      if (half % 4 == 0) {
        System.out.printf("After %d minutes of replay: %d MB live%n", half / 2, liveMegabytes());
      }
    }
  }
}
