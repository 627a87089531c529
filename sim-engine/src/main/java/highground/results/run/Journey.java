package highground.results.run;

import highground.model.network.Link;
import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Fate;

/**
 * One traveller's evacuation.
 *
 * @param household where it starts
 * @param persons how many people it stands for
 * @param streetSeconds when it reached the street
 * @param enteredSeconds when it found room on its first link
 * @param startFraction the part of that link that lay behind it
 * @param metresPerSecond infinite if it went at each link's own speed
 * @param destination where it is safe, or {@link Exits#NONE}
 */
public record Journey(
    int household,
    int persons,
    boolean drives,
    int departureSeconds,
    int streetSeconds,
    int enteredSeconds,
    float startFraction,
    float metresPerSecond,
    int endSeconds,
    Ending ending,
    int destination) {
  /** Its speed on a link that no event has slowed. */
  public double metresPerSecondOn(Link link) {
    return drives
        ? link.cars().metresPerSecond()
        : Float.isFinite(metresPerSecond) ? metresPerSecond : link.state().metresPerSecond();
  }

  public Fate fate() {
    return ending.fate();
  }
}
