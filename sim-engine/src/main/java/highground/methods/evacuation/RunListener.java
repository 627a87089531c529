package highground.methods.evacuation;

import highground.results.run.Iteration;
import highground.results.run.Run;

/** Follows a run from the thread that computes it. */
public interface RunListener {
  RunListener NONE = progress -> {};

  /** One more iteration is done. */
  record Progress(Iteration iteration, int seed, int seedCount, int expectedIterations) {
    /** The share of the whole run that is done; a guess while the number of iterations is open. */
    public double share() {
      return (seed - 1 + (double) iteration.number() / expectedIterations) / seedCount;
    }
  }

  void progressed(Progress progress);

  /** This share of the people has arrived in the best flow, which is being solved. */
  default void solving(double share) {}

  /** Asked before each iteration, since recording one for a replay takes time. */
  default boolean wantsPreview() {
    return false;
  }

  /** The run as it would be if it ended with this iteration. */
  default void preview(Run run) {}
}
