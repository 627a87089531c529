package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/**
 * A parameter of the cellular automaton that can be calibrated, with its preset and its range.
 *
 * <p>All but the last three come from Zhang (2012), and their presets are its Table 5-9. Distance,
 * direction and signal are the weights of the floor fields in equation 5-8. Aggression, patience
 * and cost make up the competition factor in equation 5-10. Hesitation is the factor with which
 * nobody wins a conflict.
 */
public enum AutomatonParameter {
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
  /** The mean free walking speed, in metres a second. */
  @JsonProperty("walker-speed")
  WALKER_SPEED(1.4, 0.8, 1.7),
  /** The share of their speed that walkers would lose if every cell ahead were occupied. */
  @JsonProperty("crowding")
  CROWDING(1.0, 0, 3),
  /** The maximum specific flow: the people who can pass one metre of width in a second. */
  @JsonProperty("door-flow")
  DOOR_FLOW(2.0, 1, 4);

  private final double preset;
  private final double min;
  private final double max;

  AutomatonParameter(double preset) {
    this(preset, 0.01, 0.99);
  }

  AutomatonParameter(double preset, double min, double max) {
    this.preset = preset;
    this.min = min;
    this.max = max;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double preset() {
    return preset;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }
}
