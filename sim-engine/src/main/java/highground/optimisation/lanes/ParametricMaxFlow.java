package highground.optimisation.lanes;

import java.util.Arrays;

/**
 * A maximum flow in a small network whose capacities grow with a deadline. Each later deadline
 * continues from the flow of the one before. {@link ObjectiveEstimator} calls it for every step of
 * the search, so it reuses its arrays.
 */
final class ParametricMaxFlow {
  private static final double EPSILON = 1e-6;
  private static final int NO_ARC = -1;

  private final double[] supply;
  private final double[] supplyLeft;
  private final int[] firstArc;
  private final boolean[] hasArc;
  private final int[] seenInSearch;
  private final int[] visited;
  private final int[] cutOffInRound;

  // Arc a and its residual arc a ^ 1 are stored next to each other.
  private int[] nextArc = new int[0];
  private int[] head = new int[0];
  private double[] rate = new double[0];
  private double[] openingPeriods = new double[0];
  private double[] flow = new double[0];
  private int arcCount;
  private int visitedCount;
  private int search;

  private int round;
  private double deadline;

  /** The first nodes have the given supplies. The sink is an extra node after all others. */
  ParametricMaxFlow(int nodeCount, double[] supply) {
    this.supply = supply;
    supplyLeft = new double[supply.length];
    firstArc = new int[nodeCount + 1];
    hasArc = new boolean[nodeCount + 1];
    seenInSearch = new int[nodeCount + 1];
    visited = new int[nodeCount + 1];
    cutOffInRound = new int[nodeCount + 1];
  }

  int sink() {
    return firstArc.length - 1;
  }

  void clear() {
    arcCount = 0;
    Arrays.fill(firstArc, NO_ARC);
    Arrays.fill(hasArc, false);
    System.arraycopy(supply, 0, supplyLeft, 0, supplyLeft.length);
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
      openingPeriods = Arrays.copyOf(openingPeriods, size);
      flow = Arrays.copyOf(flow, size);
    }
    hasArc[from] = true;
    addHalfArc(from, to, perPeriod, openingPeriod);
    addHalfArc(to, from, 0, 0);
  }

  /** Adds an arc with a fixed capacity. */
  void addFixedArc(int from, int to, double maxAmount) {
    addArc(from, to, 0, 0);
    flow[arcCount - 2] = -maxAmount;
  }

  private void addHalfArc(int from, int to, double perPeriod, double openingPeriod) {
    nextArc[arcCount] = firstArc[from];
    head[arcCount] = to;
    rate[arcCount] = perPeriod;
    openingPeriods[arcCount] = openingPeriod;
    flow[arcCount] = 0;
    firstArc[from] = arcCount++;
  }

  /**
   * The supply that cannot reach the sink by a deadline. Deadlines must not decrease from call to
   * call.
   */
  double supplyLeftAt(double period) {
    deadline = period;
    round++;
    double total = 0;
    for (int node = 0; node < supplyLeft.length; node++) {
      while (supplyLeft[node] > EPSILON && cutOffInRound[node] != round) {
        search++;
        visitedCount = 0;
        double sent = augment(node, supplyLeft[node]);
        supplyLeft[node] -= sent;
        // A node that cannot reach the sink stays cut off until the next deadline.
        for (int i = 0; sent == 0 && i < visitedCount; i++) {
          cutOffInRound[visited[i]] = round;
        }
      }
      total += supplyLeft[node] > EPSILON ? supplyLeft[node] : 0;
    }
    return total;
  }

  private double augment(int node, double maxAmount) {
    if (node == sink()) {
      return maxAmount;
    }
    seenInSearch[node] = search;
    visited[visitedCount++] = node;
    // Forward arcs are tried before residual arcs, which finds the sink sooner.
    for (int backward = 0; backward < 2; backward++) {
      for (int arc = firstArc[node]; arc != NO_ARC; arc = nextArc[arc]) {
        if ((arc & 1) == backward
            && seenInSearch[head[arc]] != search
            && cutOffInRound[head[arc]] != round) {
          double residual =
              (deadline > openingPeriods[arc] ? rate[arc] * (deadline - openingPeriods[arc]) : 0)
                  - flow[arc];
          double sent = residual > EPSILON ? augment(head[arc], Math.min(maxAmount, residual)) : 0;
          if (sent > 0) {
            flow[arc] += sent;
            flow[arc ^ 1] -= sent;
            return sent;
          }
        }
      }
    }
    return 0;
  }
}
