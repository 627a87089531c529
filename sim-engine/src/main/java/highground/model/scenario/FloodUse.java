package highground.model.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What part the study's flood plays. */
public enum FloodUse {
  /** People know when each street floods. */
  @JsonProperty("known")
  KNOWN("known"),
  /** People plan without the flood, and then face it. */
  @JsonProperty("unaware")
  UNAWARE("unaware"),
  /** There is no flood. */
  @JsonProperty("none")
  NONE("none");

  private final String key;

  FloodUse(String key) {
    this.key = key;
  }

  /** The name in files. */
  public String key() {
    return key;
  }
}
