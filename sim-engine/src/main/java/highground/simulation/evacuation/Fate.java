package highground.simulation.evacuation;

import java.util.Locale;

/** What becomes of a person. Everyone has exactly one fate. */
public enum Fate {
  SAFE,
  CAUGHT,
  STRANDED;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
