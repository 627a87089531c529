package highground.results.run;

import highground.model.network.Link;
import highground.model.network.TravelTimes;
import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Fate;

/**
 * The record of one traveller's evacuation. {@link Legs} holds the links that the traveller used.
 *
 * @param household the household from which the traveller started
 * @param persons how many people the traveller stands for
 * @param streetSeconds when the traveller reached the street
 * @param enteredSeconds when the traveller found space on the first link
 * @param startFraction the fraction of the first link that already lay behind the traveller
 * @param metresPerSecond the desired speed; infinite if the traveller moved at each link's free
 *     speed
 * @param destination the destination at which the traveller is safe, or -1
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
