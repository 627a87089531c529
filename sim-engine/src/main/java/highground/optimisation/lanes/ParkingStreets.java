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
final class ParkingStreets {
  /**
   * A car is parked at least this far from a junction, so that it belongs to exactly one street.
   */
  private static final double JUNCTION_CLEARANCE_METRES = 0.02;

  private final Network network;
  private final BitSet links;
  private final int[] ids;
  private final Bounds[] boxes;

  /** {@code links} holds one of the two links of each street. */
  ParkingStreets(Network network, BitSet links) {
    this.network = network;
    this.links = links;
    ids = links.stream().toArray();
    boxes =
        links.stream().mapToObj(link -> network.link(link).shape().bounds()).toArray(Bounds[]::new);
  }

  boolean contains(int link) {
    int back = network.link(link).reverse();
    return links.get(link) || (back != Link.NONE && links.get(back));
  }

  double metresFrom(Household home) {
    return network.link(nearestLink(home)).shape().distanceMetres(home.place());
  }

  /**
   * The household, moved to its own street if that is in the set, and otherwise to the nearest
   * street of the set.
   */
  Household movedToNearest(Household home) {
    int link = nearestLink(home);
    Polyline shape = network.link(link).shape();
    double clearanceShare = Math.min(0.5, JUNCTION_CLEARANCE_METRES / shape.lengthMetres());
    double fraction =
        Math.max(
            clearanceShare,
            Math.min(
                1 - clearanceShare, shape.nearestAlongMetres(home.place()) / shape.lengthMetres()));
    return new Household(
        home.id(), home.place(), home.count(), link, fraction, Household.NOT_SAFE, false, null);
  }

  private int nearestLink(Household home) {
    if (contains(home.link())) {
      return links.get(home.link()) ? home.link() : network.link(home.link()).reverse();
    }
    int found = ids[0];
    double leastMetres = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ids.length; i++) {
      if (boxes[i].grownBy(leastMetres).contains(home.place())) {
        double metres = network.link(ids[i]).shape().distanceMetres(home.place());
        found = metres < leastMetres ? ids[i] : found;
        leastMetres = Math.min(leastMetres, metres);
      }
    }
    return found;
  }
}
