package highground.optimisation.solver;

import highground.model.validation.Cancellation;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/**
 * A task that starts at once on its own thread. The thread is a daemon, so an unfinished task does
 * not keep the program from ending.
 */
public final class BackgroundTask<T> extends FutureTask<T> {
  private static final long POLL_NANOS = 10_000_000;

  public BackgroundTask(Callable<T> work) {
    super(work);
    Thread thread = new Thread(this, "bound");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Waits for the result. Empty if the time limit ends first. On a counting clock waiting takes no
   * time, so only a stop ends the wait.
   */
  public Optional<T> awaitWithin(TimeLimit timeLimit) {
    while (!isDone()) {
      Cancellation.check();
      if (timeLimit.clock().isWall() ? timeLimit.secondsLeft() == 0 : timeLimit.isStopped()) {
        break;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return resultIfDone();
  }

  /**
   * The result if it is ready. On a counting clock this waits for the result, so that it does not
   * matter which thread is faster.
   */
  public Optional<T> ifReady(TimeLimit timeLimit) {
    return timeLimit.clock().isWall() ? resultIfDone() : awaitWithin(timeLimit);
  }

  private Optional<T> resultIfDone() {
    return isDone() ? Optional.of(Cancellation.await(this)) : Optional.empty();
  }
}
