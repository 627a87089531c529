package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How learning assigns the places in shelters.
 *
 * @param sizesShelters true if each shelter gets the capacity that is needed, in place of its own
 * @param randomStart true if the first places are assigned at random, as in the published method;
 *     false if they are assigned at least cost
 */
public record ShelterPolicy(
    boolean sizesShelters, boolean randomStart, double squareMetresPerPerson) {
  public static final ShelterPolicy DEFAULT = new ShelterPolicy(false, false, 0.93);

  public ShelterPolicy {
    Ranges.require("The floor area per person", squareMetresPerPerson, 0.1, 100, " m²");
  }

  public ShelterPolicy withSizesShelters(boolean other) {
    return new ShelterPolicy(other, randomStart, squareMetresPerPerson);
  }

  public ShelterPolicy withRandomStart(boolean other) {
    return new ShelterPolicy(sizesShelters, other, squareMetresPerPerson);
  }

  /** The floor area that a shelter of this capacity needs, rounded up. */
  public int squareMetres(int capacity) {
    return (int) Math.ceil(capacity * squareMetresPerPerson - 1e-6);
  }

  public ShelterPolicy withSquareMetresPerPerson(double other) {
    return new ShelterPolicy(sizesShelters, randomStart, other);
  }
}
