package highground.model.scenario;

/** What part the study's flood plays. */
public enum FloodUse {
  /** People know when each street floods. */
  KNOWN("known"),
  /** People plan without the flood, and then face it. */
  UNAWARE("unaware"),
  /** There is no flood. */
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
