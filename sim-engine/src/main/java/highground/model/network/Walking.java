package highground.model.network;

/** The walking parameters of Lämmel, Grether and Nagel (2010). */
public final class Walking {
  public static final double METRES_PER_SECOND = 1.66;
  public static final double PERSONS_PER_METRE_SECOND = 1.3;
  public static final double PERSONS_PER_SQUARE_METRE = 5.4;

  private Walking() {}

  public static LinkState on(double lengthMetres, double widthMetres) {
    return new LinkState(
        Passage.OPEN,
        METRES_PER_SECOND,
        PERSONS_PER_METRE_SECOND * widthMetres,
        PERSONS_PER_SQUARE_METRE * widthMetres * lengthMetres);
  }
}
