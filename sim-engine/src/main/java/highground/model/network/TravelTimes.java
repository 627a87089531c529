package highground.model.network;

import highground.model.geometry.Point;

/**
 * The one place that knows how long a traveller takes over a link, apart from time spent in queues.
 * The simulation, the routers, the optimisers and the replay all ask here, so they cannot disagree.
 *
 * <p>A free-flow time has three parts, and each part has one method:
 *
 * <ul>
 *   <li>{@link #effectiveLengthMetres} holds what the link does to every traveller of a mode. A
 *       slope or a slow surface belongs here. Callers may store the value for a whole run.
 *   <li>{@link #freeFlowSeconds(double, double, double)} combines the traveller's desired speed
 *       with the link's speed limit. The caller passes the limit that holds at that moment, so a
 *       change event or a dense crowd acts through this argument.
 *   <li>{@link #roundedSeconds} fits the time to the simulation's steps of one second.
 * </ul>
 *
 * <p>The walk from home to the street is on no link. {@link #accessSeconds} gives its time.
 *
 * <p>The methods are static and small, so that the JIT compiler inlines them into the inner loops.
 */
public final class TravelTimes {
  /** The desired speed of a traveller who moves at each link's own free speed. */
  public static final float LINK_SPEED = Float.POSITIVE_INFINITY;

  /** A link that takes less time than this carries its rounding over to the next link. */
  private static final int SHORT_LINK_SECONDS = 5;

  /** Float arithmetic must not turn a walk of exactly 50 s into 51 s. */
  private static final double ROUNDING_SLACK_SECONDS = 1e-3;

  private TravelTimes() {}

  /**
   * The length of level, paved street that takes as long as this link, in this direction. The queue
   * model treats every street as level and paved, so this is the link's length for both modes.
   */
  public static double effectiveLengthMetres(Link link, boolean byCar) {
    return link.lengthMetres();
  }

  /** The time for an effective length, at the lower of the desired speed and the speed limit. */
  public static double freeFlowSeconds(
      double effectiveMetres, double desiredMetresPerSecond, double limitMetresPerSecond) {
    return effectiveMetres
        / (desiredMetresPerSecond < limitMetresPerSecond
            ? desiredMetresPerSecond
            : limitMetresPerSecond);
  }

  /** The time of a walker over a whole link, at the link's own free speed. */
  public static double freeFlowSeconds(Link link) {
    return freeFlowSeconds(link, 1, false, LINK_SPEED);
  }

  /** The time over a fraction of a link that no change event has slowed. */
  public static double freeFlowSeconds(
      Link link, double fraction, boolean byCar, double desiredMetresPerSecond) {
    return freeFlowSeconds(
        fraction * effectiveLengthMetres(link, byCar),
        freeSpeedMetresPerSecond(link, byCar, desiredMetresPerSecond),
        LINK_SPEED);
  }

  /** The fraction of a link that a traveller covers in a second. It is finite for any length. */
  public static double fractionPerSecond(Link link, boolean byCar, double desiredMetresPerSecond) {
    return freeSpeedMetresPerSecond(link, byCar, desiredMetresPerSecond)
        / Math.max(0.01, effectiveLengthMetres(link, byCar));
  }

  /** A walker's desired speed replaces the link's free speed. A car drives at the speed limit. */
  private static double freeSpeedMetresPerSecond(
      Link link, boolean byCar, double desiredMetresPerSecond) {
    if (byCar) {
      return link.carriageway().speedLimitMetresPerSecond();
    }
    return Double.isFinite(desiredMetresPerSecond)
        ? desiredMetresPerSecond
        : link.state().freeSpeedMetresPerSecond();
  }

  /** The time of the straight walk from home to the nearest point of a street. */
  public static double accessSeconds(Point home, Point street, double desiredMetresPerSecond) {
    return home.distanceMetres(street) / orStandardWalkingSpeed(desiredMetresPerSecond);
  }

  /**
   * The time for an effective length at the speed limit, or at the standard walking speed where
   * there is no limit. It serves searches that are made once for all travellers.
   */
  public static double standardSeconds(double effectiveMetres, double limitMetresPerSecond) {
    return freeFlowSeconds(
        effectiveMetres, orStandardWalkingSpeed(limitMetresPerSecond), LINK_SPEED);
  }

  /** The factor that turns {@link #standardSeconds} into the time at a desired speed. */
  public static double standardTimeFactor(double desiredMetresPerSecond) {
    return WalkingParameters.FREE_SPEED_METRES_PER_SECOND
        / orStandardWalkingSpeed(desiredMetresPerSecond);
  }

  private static double orStandardWalkingSpeed(double metresPerSecond) {
    return Double.isFinite(metresPerSecond)
        ? metresPerSecond
        : WalkingParameters.FREE_SPEED_METRES_PER_SECOND;
  }

  /**
   * True if the next link gives back the time that rounding up adds on this link.
   *
   * @param alwaysCarriesRounding true for a link that does so however long it takes
   */
  public static boolean carriesRounding(double freeFlowSeconds, boolean alwaysCarriesRounding) {
    return freeFlowSeconds < SHORT_LINK_SECONDS || alwaysCarriesRounding;
  }

  /** What a link adds to a trip in the simulation: rounded up, unless the rounding carries over. */
  public static double roundedSeconds(double freeFlowSeconds, boolean alwaysCarriesRounding) {
    return carriesRounding(freeFlowSeconds, alwaysCarriesRounding)
        ? freeFlowSeconds
        : ceilSeconds(freeFlowSeconds);
  }

  /** Rounds a time up to a whole second. An excess of less than a millisecond is ignored. */
  public static int ceilSeconds(double seconds) {
    // Math.ceil is too slow for the inner loops. The cap keeps sums of times from overflowing.
    return (int) ((seconds < 1e9 ? seconds : 1e9) + (1 - ROUNDING_SLACK_SECONDS));
  }
}
