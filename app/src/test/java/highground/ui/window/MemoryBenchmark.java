package highground.ui.window;

import highground.project.folder.Example;
import highground.ui.session.Session;
import java.util.Map;

/**
 * Measures the live heap of the real window, while projects are opened and closed and a replay
 * runs.
 */
public final class MemoryBenchmark {
  private MemoryBenchmark() {}

  private static long liveMegabytes() throws InterruptedException {
    System.gc();
    Thread.sleep(200);
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
  }

  public static void measure() throws Exception {
    RealWindow window = new RealWindow(Map.of());
    for (int opened = 1; opened <= 20; opened++) {
      Session session = window.open(opened % 2 == 0 ? Example.TOWN : Example.JUNCTION);
      for (Session.Mode mode : Session.Mode.values()) {
        RealWindow.act(() -> session.mode().set(mode));
        Thread.sleep(150);
      }
      RealWindow.act(window.workbench().projects()::close);
      if (opened % 4 == 0) {
        System.out.printf("After %d projects: %d MB live%n", opened, liveMegabytes());
      }
    }
    Session session = window.open(Example.TOWN);
    for (int half = 1; half <= 20; half++) {
      RealWindow.act(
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
