package highground.model.scenario;

/** How people come by their routes. */
public enum Method {
  /** The fastest way through empty streets. */
  SHORTEST("shortest"),
  /** Learned until nobody gains by changing route. */
  NASH("nash"),
  /** Learned with everyone paying for the delay that they cause others. */
  SYSTEM_OPTIMUM("system-optimum"),
  /** Those of the flow over time with the least total arrival time. */
  EARLIEST_ARRIVAL("earliest-arrival"),
  /** One arrow per junction. */
  SIGNPOSTS("signposts"),
  /** The routes that came with the people. */
  GIVEN("given"),
  /** Those of a lane plan, which is made apart from any scenario's run. */
  LANES("lanes");

  private final String key;

  Method(String key) {
    this.key = key;
  }

  /** The name on the command line and in files. */
  public String key() {
    return key;
  }

  public boolean learns() {
    return this == NASH || this == SYSTEM_OPTIMUM;
  }
}
