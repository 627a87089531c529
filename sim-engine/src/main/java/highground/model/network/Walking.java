package highground.model.network;

/**
 * The parameters of the queue model for walkers: free speed, flow capacity per metre of width, and
 * jam density (Lämmel, Grether and Nagel 2010, section 2.3).
 */
public final class Walking {
  public static final double METRES_PER_SECOND = 1.66;
  public static final double PERSONS_PER_METRE_SECOND = 1.3;
  public static final double PERSONS_PER_SQUARE_METRE = 5.4;

  private Walking() {}

  /** The state of an open footway of this length and width. */
  public static LinkState on(double lengthMetres, double widthMetres) {
    return new LinkState(
        Passage.OPEN,
        METRES_PER_SECOND,
        PERSONS_PER_METRE_SECOND * widthMetres,
        PERSONS_PER_SQUARE_METRE * widthMetres * lengthMetres);
  }
}
