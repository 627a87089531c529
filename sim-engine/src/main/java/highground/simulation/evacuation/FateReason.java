package highground.simulation.evacuation;

/**
 * A person's fate together with the reason for it. Saved runs hold the keys, so a key never
 * changes.
 */
public enum FateReason {
  ARRIVED(Fate.SAFE, "arrived"),
  STARTED_SAFE(Fate.SAFE, "started-safe"),
  AT_HOME(Fate.CAUGHT, "at-home"),
  ON_WAY_TO_STREET(Fate.CAUGHT, "on-way-to-street"),
  ON_STREET(Fate.CAUGHT, "on-street"),
  ENTERED_WATER(Fate.CAUGHT, "entered-water"),
  AT_SHELTER(Fate.CAUGHT, "at-shelter"),
  AT_HOME_WITHOUT_ROUTE(Fate.CAUGHT, "at-home-without-route"),
  NO_ROUTE(Fate.STRANDED, "no-route"),
  CUT_OFF(Fate.STRANDED, "cut-off"),
  NO_ROOM(Fate.STRANDED, "no-room"),
  OUT_OF_TIME(Fate.STRANDED, "out-of-time");

  private final Fate fate;
  private final String key;

  FateReason(Fate fate, String key) {
    this.fate = fate;
    this.key = key;
  }

  public Fate fate() {
    return fate;
  }

  public String key() {
    return key;
  }
}
