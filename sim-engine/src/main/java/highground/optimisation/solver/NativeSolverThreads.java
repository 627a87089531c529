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

/**
 * Runs OR-Tools on a separate thread. Native code does not notice an interrupt, so the calling
 * thread waits here, where it can be interrupted.
 */
final class NativeSolverThreads {
  private static final int POLL_MILLISECONDS = 50;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "solver");
            thread.setDaemon(true);
            return thread;
          });

  private NativeSolverThreads() {}

  /** If the caller is interrupted, this throws, and the native work continues until it is done. */
  static <T> T call(Supplier<T> work) {
    return Cancellation.await(start(work));
  }

  /**
   * Once the time limit is over, calls {@code interruptSolver} repeatedly until the work has ended.
   */
  static <T> T call(Supplier<T> work, TimeLimit timeLimit, Runnable interruptSolver) {
    Future<T> running = start(work);
    while (!running.isDone()) {
      if (timeLimit.secondsLeft() == 0 || Thread.currentThread().isInterrupted()) {
        interruptSolver.run();
      }
      try {
        running.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interruptSolver.run();
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException | TimeoutException e) {
        // After a timeout the loop waits again. A failure is thrown after the loop.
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
