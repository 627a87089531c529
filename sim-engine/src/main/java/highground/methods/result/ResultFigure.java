package highground.methods.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A figure by which results are listed and compared. Each kind of result has some of them. */
public enum ResultFigure {
  @JsonProperty("safe")
  SAFE("safe"),
  @JsonProperty("notSafe")
  NOT_SAFE("notSafe"),
  @JsonProperty("cars")
  CARS("cars"),
  @JsonProperty("carsNotOut")
  CARS_NOT_OUT("carsNotOut"),
  @JsonProperty("clearanceSeconds")
  CLEARANCE("clearanceSeconds"),
  @JsonProperty("meanSeconds")
  MEAN("meanSeconds"),
  @JsonProperty("spreadSeconds")
  EXIT_SPREAD("spreadSeconds"),
  @JsonProperty("nearestClearanceSeconds")
  CLEARANCE_WITHOUT_PLAN("nearestClearanceSeconds"),
  @JsonProperty("people")
  PEOPLE("people"),
  @JsonProperty("peopleOut")
  PEOPLE_OUT("peopleOut"),
  @JsonProperty("vehiclesOut")
  VEHICLES_OUT("vehiclesOut"),
  @JsonProperty("windowSeconds")
  TIME_WINDOW("windowSeconds"),
  @JsonProperty("vehicleDemandPerHour")
  VEHICLE_DEMAND("vehicleDemandPerHour"),
  @JsonProperty("vehiclesPerHour")
  VEHICLE_FLOW("vehiclesPerHour"),
  @JsonProperty("vehicleDelaySeconds")
  VEHICLE_DELAY("vehicleDelaySeconds"),
  @JsonProperty("walkerDemandPerHour")
  WALKER_DEMAND("walkerDemandPerHour"),
  @JsonProperty("walkersPerHour")
  WALKER_FLOW("walkersPerHour"),
  @JsonProperty("walkerDelaySeconds")
  WALKER_DELAY("walkerDelaySeconds"),
  @JsonProperty("left")
  LEFT_INSIDE("left");

  private final String key;

  ResultFigure(String key) {
    this.key = key;
  }

  /** The name in files. */
  public String key() {
    return key;
  }

  public boolean isTime() {
    return key.endsWith("Seconds");
  }
}
