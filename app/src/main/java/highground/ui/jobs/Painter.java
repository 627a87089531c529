package highground.ui.jobs;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Draws in the background. Whatever is asked for meanwhile is merged into one more drawing. */
public final class Painter<T> {
  public static final Executor MAP_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemon("map"));
  public static final Executor CHART_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemon("charts"));

  public static final Executor EDIT_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemon("edits"));
  public static final Executor ANALYSIS_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemon("analysis"));
  public static final Executor BACKDROP_THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemon("backdrop"));

  private final Executor thread;
  private final Supplier<@Nullable Supplier<T>> nextDrawing;
  private final Consumer<T> show;
  private boolean busy;
  private boolean stale;

  /**
   * {@code nextDrawing} and {@code show} run on the JavaFX thread; the first may have nothing to
   * draw.
   */
  public Painter(Executor thread, Supplier<@Nullable Supplier<T>> nextDrawing, Consumer<T> show) {
    this.thread = thread;
    this.nextDrawing = nextDrawing;
    this.show = show;
  }

  public void repaint() {
    stale = busy;
    Supplier<T> drawing = busy ? null : nextDrawing.get();
    if (drawing != null) {
      busy = true;
      thread.execute(
          () -> {
            try {
              T result = drawing.get();
              Platform.runLater(() -> show.accept(result));
            } finally {
              Platform.runLater(this::done);
            }
          });
    }
  }

  private void done() {
    busy = false;
    if (stale) {
      repaint();
    }
  }
}
