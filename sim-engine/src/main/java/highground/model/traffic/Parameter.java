package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/**
 * What can be calibrated. All but the last three are the dissertation's, and their presets are its
 * Table 5-9.
 */
public enum Parameter {
  @JsonProperty("vehicle-distance")
  VEHICLE_DISTANCE(0.28),
  @JsonProperty("walker-distance")
  WALKER_DISTANCE(0.30),
  @JsonProperty("vehicle-direction")
  VEHICLE_DIRECTION(0.10),
  @JsonProperty("walker-direction")
  WALKER_DIRECTION(0.10),
  @JsonProperty("vehicle-signal")
  VEHICLE_SIGNAL(0.93),
  @JsonProperty("obeying-signal")
  OBEYING_SIGNAL(0.86),
  @JsonProperty("violating-signal")
  VIOLATING_SIGNAL(0.07),
  @JsonProperty("vehicle-aggression")
  VEHICLE_AGGRESSION(0.10),
  @JsonProperty("walker-aggression")
  WALKER_AGGRESSION(0.21),
  @JsonProperty("hesitation")
  HESITATION(0.04),
  @JsonProperty("vehicle-patience")
  VEHICLE_PATIENCE(0.01),
  @JsonProperty("walker-patience")
  WALKER_PATIENCE(0.02),
  @JsonProperty("vehicle-cost")
  VEHICLE_COST(0.05),
  @JsonProperty("walker-cost")
  WALKER_COST(0.10),
  /** The mean, in metres a second. */
  @JsonProperty("walker-speed")
  WALKER_SPEED(1.4, 0.8, 1.7),
  /** The share of their speed that walkers would lose if every cell ahead were taken. */
  @JsonProperty("crowding")
  CROWDING(1.0, 0, 3),
  /** The most people who pass a metre of width in a second. */
  @JsonProperty("door-flow")
  DOOR_FLOW(2.0, 1, 4);

  private final double preset;
  private final double least;
  private final double most;

  Parameter(double preset) {
    this(preset, 0.01, 0.99);
  }

  Parameter(double preset, double least, double most) {
    this.preset = preset;
    this.least = least;
    this.most = most;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double preset() {
    return preset;
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }
}
