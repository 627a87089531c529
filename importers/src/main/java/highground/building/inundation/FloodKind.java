package highground.building.inundation;

/** What a flood's rasters hold. */
public enum FloodKind {
  DEPTH_SERIES("depth-series"),
  WATER_LEVEL("water-level"),
  MAX_DEPTH("max-depth"),
  ARRIVAL_TIME("arrival-time");

  private final String key;

  FloodKind(String key) {
    this.key = key;
  }

  /** The name on the command line. */
  public String key() {
    return key;
  }
}
