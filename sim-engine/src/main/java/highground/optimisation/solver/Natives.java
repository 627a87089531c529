package highground.optimisation.solver;

import com.google.ortools.Loader;
import highground.model.validation.Cancellation;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs OR-Tools on a thread of its own, since native code does not notice an interrupt. */
final class Natives {
  private static final int POLL_MILLISECONDS = 50;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "solver");
            thread.setDaemon(true);
            return thread;
          });

  private Natives() {}

  /** If the caller is interrupted, the work runs out on its own. */
  static <T> T call(Supplier<T> work) {
    return Cancellation.await(start(work));
  }

  /** Calls {@code halt} again and again once the budget is over, until the work has ended. */
  static <T> T call(Supplier<T> work, Budget budget, Runnable halt) {
    Future<T> running = start(work);
    while (!running.isDone()) {
      if (budget.secondsLeft() == 0 || Thread.currentThread().isInterrupted()) {
        halt.run();
      }
      try {
        running.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        halt.run();
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException | TimeoutException e) {
        // A failure is thrown below.
      }
    }
    return Cancellation.await(running);
  }

  private static <T> Future<T> start(Supplier<T> work) {
    return THREADS.submit(
        () -> {
          Loader.loadNativeLibraries();
          return work.get();
        });
  }
}
