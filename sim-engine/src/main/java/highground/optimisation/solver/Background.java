package highground.optimisation.solver;

import highground.model.validation.Cancellation;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/** Work on the second core, which does not keep the program from ending. */
public final class Background<T> extends FutureTask<T> {
  private static final long POLL_NANOS = 10_000_000;

  public Background(Callable<T> work) {
    super(work);
    Thread thread = new Thread(this, "bound");
    thread.setDaemon(true);
    thread.start();
  }

  /** Empty if the budget ends first. */
  public Optional<T> within(Budget budget) {
    while (!isDone() && !budget.isOver()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    return isDone() ? Optional.of(Cancellation.await(this)) : Optional.empty();
  }
}
