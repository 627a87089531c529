package highground.evacuation;

import highground.shelter.Destination;
import java.util.Arrays;
import java.util.List;

/** The nodes at which people are safe, all joined to one imagined sink. */
public final class Exits {
  public static final int NONE = -1;

  private final int[] destinationAt;
  private final int[] capacity;

  Exits(List<Destination> destinations, Links links) {
    destinationAt = new int[links.nodeCount()];
    Arrays.fill(destinationAt, NONE);
    capacity = destinations.stream().mapToInt(Destination::capacity).toArray();
    for (int destination = 0; destination < capacity.length; destination++) {
      for (int junction : destinations.get(destination).junctions()) {
        for (int node = junction; node < destinationAt.length; node += links.junctionCount()) {
          destinationAt[node] = destination;
        }
      }
    }
  }

  public int count() {
    return capacity.length;
  }

  /** The destination at a node, or {@link #NONE}. */
  public int at(int node) {
    return destinationAt[node];
  }

  public int capacity(int destination) {
    return capacity[destination];
  }

  /** True if the node is safe and has any places at all. */
  public boolean admitsAt(int node) {
    return destinationAt[node] != NONE && capacity[destinationAt[node]] > 0;
  }
}
