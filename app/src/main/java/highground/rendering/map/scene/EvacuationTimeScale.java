package highground.rendering.map.scene;

import highground.results.run.EvacuationCurve;
import highground.results.run.Run;

/**
 * The range of evacuation times that the colours of the people cover. Both ends are whole minutes.
 */
public record EvacuationTimeScale(int fromSeconds, int toSeconds) {
  public static EvacuationTimeScale of(Run run) {
    EvacuationCurve curve = run.curve();
    // The first and last 1% are left out, so that a few late people do not make everyone else
    // green.
    int from = curve.secondsUntilSafe(curve.safe() / 100).orElse(0) / 60 * 60;
    int to = curve.secondsUntilSafe(curve.safe() - curve.safe() / 100).orElse(0);
    return new EvacuationTimeScale(from, Math.max(from + 60, (to + 59) / 60 * 60));
  }

  public EvacuationTimeScale union(EvacuationTimeScale other) {
    return new EvacuationTimeScale(
        Math.min(fromSeconds, other.fromSeconds), Math.max(toSeconds, other.toSeconds));
  }

  /** The position of a time in the range, from 0 to 1. */
  public double share(int seconds) {
    return (double) Math.max(0, Math.min(toSeconds, seconds) - fromSeconds)
        / (toSeconds - fromSeconds);
  }
}
