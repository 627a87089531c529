package highground.optimisation.solver;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * The clock against which a search's time limit runs. It starts at zero.
 *
 * <p>Users always get the wall clock. Tests use a counting clock, which measures work instead of
 * time, so that a search ends at the same point on a slow and on a fast machine. One unit of work
 * is one check of the limit by a search, or one branch-and-bound node of SCIP. Waiting for another
 * thread and solving a linear programme count as no work.
 */
public final class SolverClock {
  private static final long WALL = -1;
  private static volatile Supplier<SolverClock> source = SolverClock::wall;

  private final long nanosPerUnit;
  private final long startedNanos = System.nanoTime();
  private final AtomicLong units = new AtomicLong();

  private SolverClock(long nanosPerUnit) {
    this.nanosPerUnit = nanosPerUnit;
  }

  /** A new wall clock, unless a test has called {@link #replaceWith}. */
  public static SolverClock start() {
    return source.get();
  }

  public static SolverClock wall() {
    return new SolverClock(WALL);
  }

  /** A clock that advances by a fixed step for each unit of work. A step of 0 stands still. */
  public static SolverClock counting(double secondsPerUnit) {
    if (!(secondsPerUnit >= 0)) {
      throw new IllegalArgumentException("A clock cannot advance by " + secondsPerUnit + " s");
    }
    return new SolverClock(Math.round(secondsPerUnit * 1e9));
  }

  /**
   * For tests of the command line and the window: sets what {@link #start} returns in the whole
   * process. {@code replaceWith(SolverClock::wall)} undoes it.
   */
  public static void replaceWith(Supplier<SolverClock> clocks) {
    source = clocks;
  }

  public double elapsedSeconds() {
    return elapsedNanos() / 1e9;
  }

  long elapsedNanos() {
    return isWall() ? System.nanoTime() - startedNanos : units.get() * nanosPerUnit;
  }

  boolean isWall() {
    return nanosPerUnit == WALL;
  }

  void countWork(long newUnits) {
    units.addAndGet(newUnits);
  }

  /** The units of work that fill this much time. Long.MAX_VALUE if work does not move the clock. */
  long unitsIn(double seconds) {
    return nanosPerUnit > 0 ? (long) Math.ceil(seconds * 1e9 / nanosPerUnit) : Long.MAX_VALUE;
  }
}
