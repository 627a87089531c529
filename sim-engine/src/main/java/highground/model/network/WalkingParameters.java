package highground.model.network;

/**
 * The parameters of the queue model for walkers: free speed, flow capacity per metre of width, and
 * jam density (Lämmel, Grether and Nagel 2010, section 2.3).
 */
public final class WalkingParameters {
  public static final double FREE_SPEED_METRES_PER_SECOND = 1.66;
  public static final double FLOW_CAPACITY_PERSONS_PER_METRE_SECOND = 1.3;
  public static final double JAM_DENSITY_PERSONS_PER_SQUARE_METRE = 5.4;

  private WalkingParameters() {}

  /** The state of an open footway of this length and width. */
  public static LinkState linkState(double lengthMetres, double widthMetres) {
    return new LinkState(
        Passage.OPEN,
        FREE_SPEED_METRES_PER_SECOND,
        FLOW_CAPACITY_PERSONS_PER_METRE_SECOND * widthMetres,
        JAM_DENSITY_PERSONS_PER_SQUARE_METRE * widthMetres * lengthMetres);
  }
}
