package highground.model.network;

/** The lanes and the speed limit that one direction of a street offers to cars. */
public record Carriageway(int lanes, double speedLimitMetresPerSecond) {
  public static final Carriageway NONE = new Carriageway(0, 0);

  public static final double CARS_PER_LANE_SECOND = 0.5;
  private static final double JAM_SPACING_METRES = 7.5;

  public boolean isDrivable() {
    return lanes > 0;
  }

  /** The state of a link of this length, with its capacities counted in cars. */
  public LinkState state(double lengthMetres) {
    return new LinkState(
        Passage.OPEN,
        speedLimitMetresPerSecond,
        lanes * CARS_PER_LANE_SECOND,
        lanes * lengthMetres / JAM_SPACING_METRES);
  }
}
