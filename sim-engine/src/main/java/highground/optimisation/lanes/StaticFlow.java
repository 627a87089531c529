package highground.optimisation.lanes;

import java.util.Arrays;

/**
 * A maximum flow in a small network whose capacities grow with a deadline. Each later deadline
 * continues from the flow of the one before. {@link Estimate} calls it for every step of the
 * search, so it reuses its arrays.
 */
final class StaticFlow {
  private static final double NOTHING = 1e-6;
  private static final int NO_ARC = -1;

  private final double[] supply;
  private final double[] left;
  private final int[] firstArc;
  private final boolean[] hasArc;
  private final int[] seen;
  private final int[] visited;
  private final int[] stuckIn;

  // Arc a and its residual arc a ^ 1 are stored next to each other.
  private int[] nextArc = new int[0];
  private int[] head = new int[0];
  private double[] rate = new double[0];
  private double[] opens = new double[0];
  private double[] taken = new double[0];
  private int arcCount;
  private int visitedCount;
  private int search;

  private int round;
  private double deadline;

  /** The first nodes have the given supplies. The sink is an extra node after all others. */
  StaticFlow(int nodeCount, double[] supply) {
    this.supply = supply;
    left = new double[supply.length];
    firstArc = new int[nodeCount + 1];
    hasArc = new boolean[nodeCount + 1];
    seen = new int[nodeCount + 1];
    visited = new int[nodeCount + 1];
    stuckIn = new int[nodeCount + 1];
  }

  int sink() {
    return firstArc.length - 1;
  }

  void clear() {
    arcCount = 0;
    Arrays.fill(firstArc, NO_ARC);
    Arrays.fill(hasArc, false);
    System.arraycopy(supply, 0, left, 0, left.length);
  }

  boolean hasArcFrom(int node) {
    return hasArc[node];
  }

  /** Adds an arc whose capacity is its rate times the periods from its opening to the deadline. */
  void addArc(int from, int to, double perPeriod, double openingPeriod) {
    if (arcCount == head.length) {
      int size = 2 * arcCount + 64;
      nextArc = Arrays.copyOf(nextArc, size);
      head = Arrays.copyOf(head, size);
      rate = Arrays.copyOf(rate, size);
      opens = Arrays.copyOf(opens, size);
      taken = Arrays.copyOf(taken, size);
    }
    hasArc[from] = true;
    link(from, to, perPeriod, openingPeriod);
    link(to, from, 0, 0);
  }

  /** Adds an arc with a fixed capacity. */
  void addLimit(int from, int to, double most) {
    addArc(from, to, 0, 0);
    taken[arcCount - 2] = -most;
  }

  private void link(int from, int to, double perPeriod, double openingPeriod) {
    nextArc[arcCount] = firstArc[from];
    head[arcCount] = to;
    rate[arcCount] = perPeriod;
    opens[arcCount] = openingPeriod;
    taken[arcCount] = 0;
    firstArc[from] = arcCount++;
  }

  /**
   * The supply that cannot reach the sink by a deadline. Deadlines must not decrease from call to
   * call.
   */
  double leftBy(double period) {
    deadline = period;
    round++;
    double total = 0;
    for (int node = 0; node < left.length; node++) {
      while (left[node] > NOTHING && stuckIn[node] != round) {
        search++;
        visitedCount = 0;
        double sent = push(node, left[node]);
        left[node] -= sent;
        // A node that cannot reach the sink stays cut off until the next deadline.
        for (int i = 0; sent == 0 && i < visitedCount; i++) {
          stuckIn[visited[i]] = round;
        }
      }
      total += left[node] > NOTHING ? left[node] : 0;
    }
    return total;
  }

  private double push(int node, double most) {
    if (node == sink()) {
      return most;
    }
    seen[node] = search;
    visited[visitedCount++] = node;
    // Forward arcs are tried before residual arcs, which finds the sink sooner.
    for (int backward = 0; backward < 2; backward++) {
      for (int arc = firstArc[node]; arc != NO_ARC; arc = nextArc[arc]) {
        if ((arc & 1) == backward && seen[head[arc]] != search && stuckIn[head[arc]] != round) {
          double room =
              (deadline > opens[arc] ? rate[arc] * (deadline - opens[arc]) : 0) - taken[arc];
          double sent = room > NOTHING ? push(head[arc], Math.min(most, room)) : 0;
          if (sent > 0) {
            taken[arc] += sent;
            taken[arc ^ 1] -= sent;
            return sent;
          }
        }
      }
    }
    return 0;
  }
}
