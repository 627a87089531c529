package highground.model.flood;

import highground.model.network.ChangeEvents;
import org.jspecify.annotations.Nullable;

/**
 * An inundation as the simulation sees it.
 *
 * @param water the depths that the events come from; null if the flood was given as events alone
 */
public record Flood(String name, ChangeEvents events, @Nullable Water water) {
  public Flood with(ChangeEvents others) {
    return new Flood(name, others, water);
  }
}
