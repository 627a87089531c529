package highground.model.flood;

/**
 * What a study keeps of a flood that came as rasters, a mesh or polygons.
 *
 * @param closingDepthMetres water this deep stops a walker
 */
public record Water(
    double closingDepthMetres,
    Arrivals arrivals,
    StreetDepths streets,
    DepthPictures pictures,
    Detail detail) {
  /** How much the source says of the depth. */
  public enum Detail {
    OVER_TIME("over-time"),
    /** One frame, which holds in each cell from its arrival on. */
    DEEPEST("deepest"),
    /** As the deepest, but all that is known of a flooded cell is that nobody survives in it. */
    NONE("none");

    private final String key;

    Detail(String key) {
      this.key = key;
    }

    /** The name in files. */
    public String key() {
      return key;
    }
  }

  public Water(
      double closingDepthMetres, Arrivals arrivals, StreetDepths streets, DepthPictures pictures) {
    this(closingDepthMetres, arrivals, streets, pictures, Detail.OVER_TIME);
  }
}
