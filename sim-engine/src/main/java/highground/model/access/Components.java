package highground.model.access;

import highground.model.geometry.Bounds;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.Restriction;
import highground.model.shelter.Destination;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The connected parts of a network, whatever the direction of its links. */
final class Components {
  private final Network network;
  private final int[] parent;
  private final double[] streetMetres;
  private final Bounds[] bounds;
  private final double longestMetres;
  private final BitSet gated = new BitSet();
  private final Map<Integer, Set<Integer>> destinations = new HashMap<>();

  Components(Network network, Predicate<Link> connects, List<Destination> all) {
    this.network = network;
    parent = IntStream.range(0, network.junctions().size()).toArray();
    network.links().stream()
        .filter(connects)
        .forEach(link -> parent[root(link.from())] = root(link.to()));
    streetMetres = new double[parent.length];
    bounds = new Bounds[parent.length];
    Arrays.fill(bounds, Bounds.EMPTY);
    for (int street = 0; street < network.linkCount(); street++) {
      Link link = network.link(street);
      if (network.representsStreet(street) && !link.entrance() && connects.test(link)) {
        int part = partOf(street);
        streetMetres[part] += link.shape().lengthMetres();
        bounds[part] = bounds[part].including(link.shape().bounds());
      }
      Restriction.Cause cause = link.restriction().cause();
      if (!link.isWalkable()
          && root(link.from()) != root(link.to())
          && (cause == Restriction.Cause.GATE || cause == Restriction.Cause.BARRIER)) {
        gated.set(root(link.from()));
        gated.set(root(link.to()));
      }
    }
    longestMetres = Arrays.stream(streetMetres).max().orElse(0);
    for (int destination = 0; destination < all.size(); destination++) {
      if (all.get(destination).capacity() > 0) {
        for (int junction : all.get(destination).junctions()) {
          destinations.computeIfAbsent(root(junction), part -> new HashSet<>()).add(destination);
        }
      }
    }
  }

  private int root(int junction) {
    int at = junction;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private int partOf(int link) {
    return root(network.link(link).from());
  }

  /** The length of all streets that are connected to a link. */
  double streetMetres(int link) {
    return streetMetres[partOf(link)];
  }

  /** The length of the streets in the largest part. */
  double longestMetres() {
    return longestMetres;
  }

  /** True if a locked gate or a wall parts a link's streets from others. */
  boolean isGated(int link) {
    return gated.get(partOf(link));
  }

  /** The extent of all streets that are connected to a link. */
  Bounds bounds(int link) {
    return bounds[partOf(link)];
  }

  /** The numbers of the destinations with room that are connected to a link. */
  Set<Integer> destinations(int link) {
    return destinations.getOrDefault(partOf(link), Set.of());
  }
}
