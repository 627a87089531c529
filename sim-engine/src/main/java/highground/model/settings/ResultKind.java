package highground.model.settings;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** What a scenario can be solved for. Each kind has a command and settings of its own. */
public enum ResultKind {
  /** A simulation of every person. */
  @JsonProperty("run")
  EVACUATION("run"),
  /** The directions and lanes of a district that leaves by car. */
  @JsonProperty("lanes")
  LANE_PLAN("lanes"),
  /** The walking directions and signal timings of a zone. */
  @JsonProperty("signals")
  SIGNAL_PLAN("signals"),
  /** Single walkers and vehicles at one junction. */
  @JsonProperty("crossing")
  CLOSE_UP("crossing");

  /** The kinds that have a set-up in the scenario's traffic. */
  public static final List<ResultKind> TRAFFIC = List.of(LANE_PLAN, SIGNAL_PLAN, CLOSE_UP);

  private final String key;

  ResultKind(String key) {
    this.key = key;
  }

  /** The name of the kind's command, and its name in files. */
  public String key() {
    return key;
  }
}
