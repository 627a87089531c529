package highground.methods.evacuation;

import highground.results.run.Iteration;
import highground.results.run.Run;

/** Receives the progress of a run. It is called on the thread that computes the run. */
public interface RunListener {
  RunListener NONE = progress -> {};

  /** The state of a run after an iteration. Seeds count from 1. */
  record Progress(Iteration iteration, int seed, int seedCount, int expectedIterations) {
    /**
     * The share of the whole run that is done. It is an estimate while the number of iterations is
     * not yet known.
     */
    public double share() {
      return (seed - 1 + (double) iteration.number() / expectedIterations) / seedCount;
    }
  }

  void progressed(Progress progress);

  /**
   * Reports the share of people who have arrived so far in the earliest-arrival flow that is being
   * solved.
   */
  default void solving(double share) {}

  /**
   * Whether to record the next iteration for a preview. Recording takes time, so this is asked
   * before each iteration.
   */
  default boolean wantsPreview() {
    return false;
  }

  /** Receives the run as it would be if it ended with this iteration. */
  default void preview(Run run) {}
}
