package highground.optimisation.lanes;

import highground.model.geometry.Bounds;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.population.Household;
import java.util.BitSet;

/**
 * A set of streets on which cars can be parked. It finds the nearest of these streets for each
 * home.
 */
final class Kerbs {
  /**
   * A car is parked at least this far from a junction, so that it belongs to exactly one street.
   */
  private static final double CLEAR_METRES = 0.02;

  private final Network network;
  private final BitSet links;
  private final int[] ids;
  private final Bounds[] boxes;

  /** {@code links} holds one of the two links of each street. */
  Kerbs(Network network, BitSet links) {
    this.network = network;
    this.links = links;
    ids = links.stream().toArray();
    boxes =
        links.stream().mapToObj(link -> network.link(link).shape().bounds()).toArray(Bounds[]::new);
  }

  boolean has(int link) {
    int back = network.link(link).reverse();
    return links.get(link) || (back != Link.NONE && links.get(back));
  }

  double metresFrom(Household home) {
    return network.link(nearest(home)).shape().distanceMetres(home.place());
  }

  /**
   * The household, moved to its own street if that is in the set, and otherwise to the nearest
   * street of the set.
   */
  Household onNearest(Household home) {
    int link = nearest(home);
    Polyline shape = network.link(link).shape();
    double clear = Math.min(0.5, CLEAR_METRES / shape.lengthMetres());
    double fraction =
        Math.max(
            clear,
            Math.min(1 - clear, shape.nearestAlongMetres(home.place()) / shape.lengthMetres()));
    return new Household(
        home.id(), home.place(), home.count(), link, fraction, Household.NOT_SAFE, false, null);
  }

  private int nearest(Household home) {
    if (has(home.link())) {
      return links.get(home.link()) ? home.link() : network.link(home.link()).reverse();
    }
    int found = ids[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ids.length; i++) {
      if (boxes[i].grownBy(least).contains(home.place())) {
        double metres = network.link(ids[i]).shape().distanceMetres(home.place());
        found = metres < least ? ids[i] : found;
        least = Math.min(least, metres);
      }
    }
    return found;
  }
}
