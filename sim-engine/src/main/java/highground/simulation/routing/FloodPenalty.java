package highground.simulation.routing;

import highground.model.network.ChangeEvents;
import highground.model.network.TravelTimes;
import highground.simulation.evacuation.EvacuationProblem;

/**
 * The penalty for being on a link when it floods, or shortly before. It is measured in the seconds
 * of travel that a person would accept to avoid the danger.
 *
 * @param knownChanges the change events that people expect
 * @param safetyMarginSeconds how long before the water people want to be off a link
 */
public record FloodPenalty(ChangeEvents knownChanges, int safetyMarginSeconds) {
  /**
   * The penalty for being on a flooded link. It is more than any detour. It is finite, so that a
   * person who cannot escape still gets the least bad route.
   */
  public static final double FLOODED_SECONDS = 1e5;

  /**
   * The penalty for each second inside the safety margin. It rises to twice this value as the water
   * nears.
   */
  private static final double MARGIN_WEIGHT = 10;

  public static FloodPenalty of(EvacuationProblem evacuation) {
    return new FloodPenalty(evacuation.knownChanges(), evacuation.safetyMarginSeconds());
  }

  double seconds(int link, double enterSeconds, double exitSeconds) {
    if (exitSeconds + safetyMarginSeconds + 1 < knownChanges.firstChangeSeconds(link)) {
      return 0;
    }
    return secondsForStay(
        knownChanges.floodedFromSeconds(link, (int) enterSeconds), enterSeconds, exitSeconds);
  }

  /** The penalty for a stay on a link that floods at the given time. */
  public double secondsForStay(int floodSeconds, double enterSeconds, double exitSeconds) {
    if (exitSeconds + 1 < floodSeconds - safetyMarginSeconds) {
      return 0;
    }
    double intrusion =
        Math.min(safetyMarginSeconds, exitSeconds - (floodSeconds - safetyMarginSeconds));
    double inMargin =
        intrusion > 0
            ? Math.min(exitSeconds - enterSeconds, intrusion)
                * MARGIN_WEIGHT
                * (1 + intrusion / safetyMarginSeconds)
            : 0;
    return TravelTimes.ceilSeconds(exitSeconds) >= floodSeconds
        ? FLOODED_SECONDS + inMargin
        : inMargin;
  }
}
