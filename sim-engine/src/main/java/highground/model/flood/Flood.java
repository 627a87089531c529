package highground.model.flood;

import highground.model.network.ChangeEvents;
import org.jspecify.annotations.Nullable;

/**
 * A flood as the simulation sees it: a list of network change events (Lämmel, Grether and Nagel
 * 2010, section 2.2).
 *
 * @param depths the depths from which the events were made; null if the flood was given as events
 *     alone
 */
public record Flood(String name, ChangeEvents events, @Nullable FloodDepths depths) {
  public Flood with(ChangeEvents others) {
    return new Flood(name, others, depths);
  }
}
