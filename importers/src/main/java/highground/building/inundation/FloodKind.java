package highground.building.inundation;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a flood's rasters hold. */
public enum FloodKind {
  @JsonProperty("DEPTH_SERIES")
  DEPTH_SERIES("depth-series"),
  @JsonProperty("WATER_LEVEL")
  WATER_LEVEL("water-level"),
  @JsonProperty("MAX_DEPTH")
  MAX_DEPTH("max-depth"),
  @JsonProperty("ARRIVAL_TIME")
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
