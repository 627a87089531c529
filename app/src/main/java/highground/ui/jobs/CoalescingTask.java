package highground.ui.jobs;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a piece of work in the background on request, such as drawing a map. All requests that
 * arrive while the work is running are merged into one more run, so requests never pile up.
 */
public final class CoalescingTask<T> {
  public static final Executor MAP_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemonThreads("map"));
  public static final Executor CHART_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemonThreads("charts"));

  public static final Executor EDIT_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemonThreads("edits"));
  public static final Executor ANALYSIS_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemonThreads("analysis"));
  public static final Executor BACKDROP_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemonThreads("backdrop"));

  private final Executor executor;
  private final Supplier<@Nullable Supplier<T>> nextWork;
  private final Consumer<T> onResult;
  private boolean busy;
  private boolean requestedAgain;

  /**
   * Both callbacks run on the JavaFX thread.
   *
   * @param nextWork returns the work for the executor, or null if there is nothing to do
   * @param onResult gets the result of the work
   */
  public CoalescingTask(
      Executor executor, Supplier<@Nullable Supplier<T>> nextWork, Consumer<T> onResult) {
    this.executor = executor;
    this.nextWork = nextWork;
    this.onResult = onResult;
  }

  public void request() {
    requestedAgain = busy;
    Supplier<T> work = busy ? null : nextWork.get();
    if (work != null) {
      busy = true;
      executor.execute(
          () -> {
            try {
              T result = work.get();
              Platform.runLater(() -> onResult.accept(result));
            } finally {
              Platform.runLater(this::finished);
            }
          });
    }
  }

  private void finished() {
    busy = false;
    if (requestedAgain) {
      request();
    }
  }
}
