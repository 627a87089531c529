package highground.ui.jobs;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Draws in the background. Whatever is asked for meanwhile is merged into one more drawing. */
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
   * {@code nextDrawing} and {@code show} run on the JavaFX thread; the first may have nothing to
   * draw.
   */
  public CoalescingTask(Executor executor, Supplier<@Nullable Supplier<T>> nextWork, Consumer<T> onResult) {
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
