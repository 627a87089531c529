package highground.optimisation.solver;

import highground.model.validation.Cancellation;
import highground.model.validation.Ranges;
import java.util.concurrent.atomic.AtomicBoolean;

/** The time that a search may take. Stopping it early keeps the best result so far. */
public final class Budget {
  private final long endNanos;
  private final AtomicBoolean stopped;

  private Budget(double seconds, AtomicBoolean stopped) {
    endNanos = System.nanoTime() + (long) (seconds * 1e9);
    this.stopped = stopped;
  }

  public static Budget ofSeconds(double seconds) {
    Ranges.require("The time limit", seconds, 1, 604_800, " s");
    return new Budget(seconds, new AtomicBoolean());
  }

  /** A share of what is left. It stops with the whole. */
  public Budget part(double share) {
    return new Budget(share * secondsLeft(), stopped);
  }

  /** From any thread. */
  public void stop() {
    stopped.set(true);
  }

  public boolean isStopped() {
    return stopped.get();
  }

  public double secondsLeft() {
    return stopped.get() ? 0 : Math.max(0, (endNanos - System.nanoTime()) / 1e9);
  }

  /** An interrupt, unlike a stop, throws and so keeps nothing. */
  public boolean isOver() {
    Cancellation.check();
    return secondsLeft() == 0;
  }
}
