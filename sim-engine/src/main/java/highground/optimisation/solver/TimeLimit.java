package highground.optimisation.solver;

import highground.model.validation.Cancellation;
import highground.model.validation.Ranges;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The time that a search may take, measured on a {@link SolverClock}. When the time is over, or the
 * user stops the search, the search keeps its best result so far.
 */
public final class TimeLimit {
  private static final double MAX_SECONDS = 604_800;

  private final SolverClock clock;
  private final long endNanos;
  private final AtomicBoolean stopped;

  private TimeLimit(double seconds, SolverClock clock, AtomicBoolean stopped) {
    this.clock = clock;
    endNanos = clock.elapsedNanos() + (long) (seconds * 1e9);
    this.stopped = stopped;
  }

  public static TimeLimit ofSeconds(double seconds) {
    return ofSeconds(seconds, SolverClock.start());
  }

  /** A limit that ends this many seconds from now on the given clock. */
  public static TimeLimit ofSeconds(double seconds, SolverClock clock) {
    Ranges.require("The time limit", seconds, 1, MAX_SECONDS, " s");
    return new TimeLimit(seconds, clock, new AtomicBoolean());
  }

  /** A limit that is never reached, because its clock stands still. {@link #stop} still ends it. */
  public static TimeLimit unlimited() {
    return ofSeconds(MAX_SECONDS, SolverClock.counting(0));
  }

  /** A limit for one stage: a share of the time that is left. Stopping either limit stops both. */
  public TimeLimit part(double share) {
    return new TimeLimit(share * secondsLeft(), clock, stopped);
  }

  /** Ends the time at once. Any thread may call this. */
  public void stop() {
    stopped.set(true);
  }

  public boolean isStopped() {
    return stopped.get();
  }

  public double secondsLeft() {
    return stopped.get() ? 0 : Math.max(0, (endNanos - clock.elapsedNanos()) / 1e9);
  }

  /**
   * A search calls this once for each of its steps. It throws if the thread was interrupted, so an
   * interrupt, unlike a stop, keeps no result.
   */
  public boolean isOver() {
    Cancellation.check();
    clock.countWork(1);
    return secondsLeft() == 0;
  }

  SolverClock clock() {
    return clock;
  }
}
