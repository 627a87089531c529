package highground.results.run;

import highground.model.network.Link;
import highground.model.network.TravelTimes;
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
  /** The traveller's time over a whole link that no change event has slowed. */
  public double freeFlowSeconds(Link link) {
    return TravelTimes.freeFlowSeconds(link, 1, drives, metresPerSecond);
  }

  public Fate fate() {
    return ending.fate();
  }
}
