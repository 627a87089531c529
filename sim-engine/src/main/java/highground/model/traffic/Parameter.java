package highground.model.traffic;

import java.util.Locale;

/**
 * What can be calibrated. All but the last three are the dissertation's, and their presets are its
 * Table 5-9.
 */
public enum Parameter {
  VEHICLE_DISTANCE(0.28),
  WALKER_DISTANCE(0.30),
  VEHICLE_DIRECTION(0.10),
  WALKER_DIRECTION(0.10),
  VEHICLE_SIGNAL(0.93),
  OBEYING_SIGNAL(0.86),
  VIOLATING_SIGNAL(0.07),
  VEHICLE_AGGRESSION(0.10),
  WALKER_AGGRESSION(0.21),
  HESITATION(0.04),
  VEHICLE_PATIENCE(0.01),
  WALKER_PATIENCE(0.02),
  VEHICLE_COST(0.05),
  WALKER_COST(0.10),
  /** The mean, in metres a second. */
  WALKER_SPEED(1.4, 0.8, 1.7),
  /** The share of their speed that walkers would lose if every cell ahead were taken. */
  CROWDING(1.0, 0, 3),
  /** The most people who pass a metre of width in a second. */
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
