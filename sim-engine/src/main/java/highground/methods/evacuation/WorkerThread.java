package highground.methods.evacuation;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on one extra thread, in the order in which they are started. If only one thread is
 * allowed, each task runs at once on the caller's thread.
 */
public final class WorkerThread implements AutoCloseable {
  private final @Nullable ExecutorService thread;

  public WorkerThread(int threads) {
    thread = threads > 1 ? Executors.newSingleThreadExecutor() : null;
  }

  public <T> Future<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (thread == null) {
      task.run();
    } else {
      thread.execute(task);
    }
    return task;
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.shutdownNow();
    }
  }
}
