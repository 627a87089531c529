package highground.model.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How people get their routes. */
public enum Method {
  /** The fastest way through empty streets. */
  @JsonProperty("shortest")
  SHORTEST("shortest"),
  /** A Nash equilibrium: routes are learned until nobody gains by changing route. */
  @JsonProperty("nash")
  NASH("nash"),
  /**
   * The system optimum: routes are learned with everyone paying for the delay that they cause
   * others.
   */
  @JsonProperty("system-optimum")
  SYSTEM_OPTIMUM("system-optimum"),
  /** The routes of the earliest-arrival flow, which has the least total arrival time. */
  @JsonProperty("earliest-arrival")
  EARLIEST_ARRIVAL("earliest-arrival"),
  /** Everyone follows signposts. Each junction has one arrow. */
  @JsonProperty("signposts")
  SIGNPOSTS("signposts"),
  /** Fixed routes that come from outside, such as MATSim plans. */
  @JsonProperty("given")
  GIVEN("given");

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
