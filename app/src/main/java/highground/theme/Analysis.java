package highground.theme;

import static highground.text.Texts.text;

/** The analyses of a single run. */
public enum Analysis {
  CLEARANCE("clearance"),
  TIME("evacuation-time"),
  MARGIN("safety-margin"),
  CAUGHT_FROM("caught-from"),
  CAUGHT_AT("caught-at"),
  NO_ESCAPE("no-escape"),
  SPEED("speed-needed"),
  BOTTLENECKS("bottlenecks"),
  VOLUMES("volumes"),
  CATCHMENTS("catchments");

  private final String key;

  Analysis(String key) {
    this.key = key;
  }

  /** The name in files. */
  public String key() {
    return key;
  }

  public String title() {
    return text("analysis." + key);
  }
}
