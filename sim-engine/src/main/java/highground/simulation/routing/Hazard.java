package highground.simulation.routing;

import highground.model.network.ChangeEvents;
import highground.model.network.TravelTimes;
import highground.simulation.evacuation.Evacuation;

/** What being near the water costs, in seconds of walking that one would give to avoid it. */
public record Hazard(ChangeEvents known, int marginSeconds) {
  /**
   * More than any detour. It is finite so that those who cannot escape still get the least bad way.
   */
  public static final double FLOODED_SECONDS = 1e5;

  /** A second inside the margin counts as this many, rising to twice that as the water nears. */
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

  /** For a stay on a link that floods at this time. */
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
