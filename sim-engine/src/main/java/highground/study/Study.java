package highground.study;

import highground.flood.Flood;
import highground.flood.Water;
import highground.geometry.Bounds;
import highground.network.Network;
import highground.population.Household;
import highground.population.Population;
import highground.shelter.Destination;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streets, people, safety and flood in one metric coordinate system.
 *
 * @param coordinateSystem {@code EPSG:n}, or {@link #LOCAL} for metres that are tied to no place on
 *     Earth
 * @param invented true for a generated example
 * @param notes what the import read, assumed and left out
 */
public record Study(
    String name,
    String coordinateSystem,
    boolean invented,
    Network network,
    Population population,
    List<Destination> destinations,
    @Nullable Flood flood,
    @Nullable Terrain terrain,
    List<ImportNote> notes) {
  public static final String LOCAL = "local";

  public Study {
    destinations = List.copyOf(destinations);
    notes = List.copyOf(notes);
  }

  /** The flood's depths; null if there is no flood, or it was given as events alone. */
  public @Nullable Water water() {
    return flood == null ? null : flood.water();
  }

  /** Everything that a map of the study should show. */
  public Bounds bounds() {
    Bounds bounds = network.bounds();
    for (Household household : population.households()) {
      bounds = bounds.including(household.place());
    }
    return bounds;
  }
}
