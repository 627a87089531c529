package highground.simulation.evacuation;

import highground.model.network.Adjacency;
import highground.model.network.ChangeEvents;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nodes at which people are safe, with the capacity and the door of each destination. Routing
 * treats all these nodes as one super-sink (Lämmel, Grether and Nagel 2010, section 2.4).
 */
public final class Sinks {
  public static final int NONE = -1;

  private final int[] destinationAt;
  private final int[] capacity;
  private final List<Door> doors;
  private final SimulationLinks links;

  Sinks(List<Destination> destinations, SimulationLinks links) {
    this.links = links;
    doors = destinations.stream().map(Destination::door).toList();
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
  public int destinationAt(int node) {
    return destinationAt[node];
  }

  public int capacity(int destination) {
    return capacity[destination];
  }

  /** True if the node belongs to a destination with at least one place. */
  public boolean admitsAt(int node) {
    return destinationAt[node] != NONE && capacity[destinationAt[node]] > 0;
  }

  /** True if the node belongs to a destination with unlimited capacity. */
  public boolean isUnlimitedAt(int node) {
    return destinationAt[node] != NONE && capacity[destinationAt[node]] == Destination.UNLIMITED;
  }

  /** True if the destination's capacity is limited, but above zero. */
  public boolean hasLimitedPlaces(int destination) {
    return capacity[destination] > 0 && capacity[destination] != Destination.UNLIMITED;
  }

  public boolean anyHasLimitedPlaces() {
    return IntStream.range(0, count()).anyMatch(this::hasLimitedPlaces);
  }

  public Door door(int destination) {
    return doors.get(destination);
  }

  /**
   * The number of the queue at a destination's door. Tables of waits list all links first, and then
   * all doors.
   */
  public int doorQueueOf(int destination) {
    return links.count() + destination;
  }

  /**
   * When the water next reaches a door. That is when the last of the walkers' links into the door
   * floods.
   */
  public int doorFloodSeconds(int node, ChangeEvents changes, int fromSeconds) {
    Adjacency entering = links.entering();
    int junction = node % links.junctionCount();
    int last = entering.start(junction) == entering.end(junction) ? ChangeEvents.NEVER : 0;
    for (int i = entering.start(junction); i < entering.end(junction); i++) {
      last = Math.max(last, changes.floodedFromSeconds(entering.link(i), fromSeconds));
    }
    return last;
  }
}
