package highground.simulation.routing;

import highground.model.network.ChangeEvents;
import highground.model.network.TravelTimes;
import highground.simulation.evacuation.Evacuation;

/**
 * The penalty for being on a link when it floods, or shortly before. It is measured in the seconds
 * of travel that a person would accept to avoid the danger.
 *
 * @param known the change events that people expect
 * @param marginSeconds how long before the water people want to be off a link
 */
public record Hazard(ChangeEvents known, int marginSeconds) {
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

  public static Hazard of(Evacuation evacuation) {
    return new Hazard(evacuation.knownChanges(), evacuation.marginSeconds());
  }

  double seconds(int link, double enterSeconds, double exitSeconds) {
    if (exitSeconds + marginSeconds + 1 < known.firstChangeSeconds(link)) {
      return 0;
    }
    return secondsBefore(
        known.floodedFromSeconds(link, (int) enterSeconds), enterSeconds, exitSeconds);
  }

  /** The penalty for a stay on a link that floods at the given time. */
  public double secondsBefore(int floodSeconds, double enterSeconds, double exitSeconds) {
    if (exitSeconds + 1 < floodSeconds - marginSeconds) {
      return 0;
    }
    double intrusion = Math.min(marginSeconds, exitSeconds - (floodSeconds - marginSeconds));
    double inMargin =
        intrusion > 0
            ? Math.min(exitSeconds - enterSeconds, intrusion)
                * MARGIN_WEIGHT
                * (1 + intrusion / marginSeconds)
            : 0;
    return TravelTimes.ceilSeconds(exitSeconds) >= floodSeconds
        ? FLOODED_SECONDS + inMargin
        : inMargin;
  }
}
