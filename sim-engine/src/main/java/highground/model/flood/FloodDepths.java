package highground.model.flood;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * The depths that a study keeps of a flood that came as rasters, a mesh or polygons.
 *
 * @param closingDepthMetres the depth at which water stops a walker
 */
public record FloodDepths(
    double closingDepthMetres,
    FloodArrivalTimes arrivalTimes,
    LinkDepths linkDepths,
    DisplayDepths displayDepths,
    Detail detail) {
  /** How much the source says about the depth. */
  public enum Detail {
    /** A series of frames. */
    @JsonProperty("over-time")
    OVER_TIME("over-time"),
    /**
     * One frame with the greatest depths. It applies in each cell from the water's arrival there.
     */
    @JsonProperty("deepest")
    DEEPEST("deepest"),
    /** Arrival times without depths. Nobody survives in a flooded cell. */
    @JsonProperty("none")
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

  public FloodDepths(
      double closingDepthMetres,
      FloodArrivalTimes arrivals,
      LinkDepths streets,
      DisplayDepths pictures) {
    this(closingDepthMetres, arrivals, streets, pictures, Detail.OVER_TIME);
  }
}
