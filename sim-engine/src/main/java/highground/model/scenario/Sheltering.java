package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How learning hands out the places in shelters.
 *
 * @param sized true if each shelter gets the capacity that is needed, in place of its own
 * @param randomStart true if the first places go by lot, as in the paper, and not by least cost
 */
public record Sheltering(boolean sized, boolean randomStart, double squareMetresPerPerson) {
  public static final Sheltering DEFAULT = new Sheltering(false, false, 0.93);

  public Sheltering {
    Ranges.require("The floor area per person", squareMetresPerPerson, 0.1, 100, " m²");
  }

  public Sheltering withSized(boolean other) {
    return new Sheltering(other, randomStart, squareMetresPerPerson);
  }

  public Sheltering withRandomStart(boolean other) {
    return new Sheltering(sized, other, squareMetresPerPerson);
  }

  /** The floor that a shelter of this capacity needs, rounded up. */
  public int squareMetres(int capacity) {
    return (int) Math.ceil(capacity * squareMetresPerPerson - 1e-6);
  }

  public Sheltering withSquareMetresPerPerson(double other) {
    return new Sheltering(sized, randomStart, other);
  }
}
