package highground.ui.jobs;

import highground.model.validation.Cancellation;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/**
 * The one thread that saves projects and settings. It works in the order of the calls. A save is
 * never cancelled, and the program waits for it before it ends.
 */
public final class SaveThread {
  private static final ExecutorService THREAD =
      Executors.newSingleThreadExecutor(JobQueue.daemonThreads("saving"));

  private SaveThread() {}

  /**
   * Runs {@code write} on the saving thread, and then {@code done} or {@code failed} on the JavaFX
   * thread.
   */
  public static <T> void save(Supplier<T> write, Consumer<T> done, Consumer<Throwable> failed) {
    THREAD.execute(
        () -> {
          try {
            T result = write.get();
            Platform.runLater(() -> done.accept(result));
          } catch (RuntimeException | Error e) {
            Platform.runLater(() -> failed.accept(e));
          }
        });
  }

  /** Runs an action on the saving thread, after all earlier saves. */
  public static void afterSaving(Runnable action) {
    THREAD.execute(action);
  }

  /** Blocks until all earlier saves have ended. A job calls this before it reads saved files. */
  public static void awaitSaving() {
    Cancellation.await(CompletableFuture.runAsync(() -> {}, THREAD));
  }
}
