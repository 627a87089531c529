package highground.model.population;

import highground.model.validation.Ranges;

/**
 * How people use cars.
 *
 * @param share the share of people who go by car
 * @param stallDepthMetres water of this depth stops a car
 */
public record Driving(double share, double personsPerCar, double stallDepthMetres) {
  public static final Driving NOBODY = new Driving(0, 2, 0.3);

  public Driving {
    Ranges.require("The share who drive", share, 0, 1, "");
    Ranges.require("The number of people per car", personsPerCar, 1, 100, "");
    Ranges.require("The depth at which cars stall", stallDepthMetres, 0.01, 10, " m");
  }

  public Driving withShare(double other) {
    return new Driving(other, personsPerCar, stallDepthMetres);
  }

  public Driving withPersonsPerCar(double other) {
    return new Driving(share, other, stallDepthMetres);
  }

  public Driving withStallDepthMetres(double other) {
    return new Driving(share, personsPerCar, other);
  }
}
