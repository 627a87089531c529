package highground.optimisation.solver;

import com.google.ortools.graph.MaxFlow;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import highground.model.network.Adjacency;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A static flow network with integer capacities and costs, one source and one sink. OR-Tools finds
 * its minimum-cost flow or its maximum flow.
 */
public final class FlowNetwork {
  public static final int SOURCE = 0;
  public static final int SINK = 1;

  /** A capacity above any flow, but small enough that sums of capacities do not overflow. */
  public static final long UNLIMITED = 1L << 36;

  private int[] tail = new int[1024];
  private int[] head = new int[1024];
  private long[] capacity = new long[1024];
  private long[] cost = new long[1024];
  private int arcCount;
  private int nodeCount = 2;

  /** Returns the number of the first new node. The others follow in order. */
  public int addNodes(int count) {
    nodeCount += count;
    return nodeCount - count;
  }

  /** Returns the number of the new arc. Arcs are numbered from 0 in the order of adding. */
  public int addArc(int from, int to, long arcCapacity, long unitCost) {
    if (arcCount == tail.length) {
      tail = Arrays.copyOf(tail, 2 * arcCount);
      head = Arrays.copyOf(head, 2 * arcCount);
      capacity = Arrays.copyOf(capacity, 2 * arcCount);
      cost = Arrays.copyOf(cost, 2 * arcCount);
    }
    tail[arcCount] = from;
    head[arcCount] = to;
    capacity[arcCount] = arcCapacity;
    cost[arcCount] = unitCost;
    return arcCount++;
  }

  /** The flow on each arc. Empty if the network cannot carry this amount. */
  public Optional<long[]> minCostFlow(long amount) {
    return NativeSolverThreads.call(
        () -> {
          MinCostFlow solver = new MinCostFlow(nodeCount, arcCount);
          try {
            for (int arc = 0; arc < arcCount; arc++) {
              solver.addArcWithCapacityAndUnitCost(
                  tail[arc], head[arc], Math.min(amount, capacity[arc]), cost[arc]);
            }
            solver.setNodeSupply(SOURCE, amount);
            solver.setNodeSupply(SINK, -amount);
            MinCostFlowBase.Status status = solver.solve();
            if (status != MinCostFlowBase.Status.OPTIMAL
                && status != MinCostFlowBase.Status.INFEASIBLE) {
              throw new IllegalStateException("The cheapest flow ended with " + status);
            }
            return Optional.of(status)
                .filter(MinCostFlowBase.Status.OPTIMAL::equals)
                .map(solved -> arcFlows(solver::getFlow));
          } finally {
            solver.delete();
          }
        });
  }

  /** The flow on each arc of a maximum flow. Costs are ignored. */
  public long[] maxFlow() {
    return NativeSolverThreads.call(
        () -> {
          MaxFlow solver = new MaxFlow();
          try {
            for (int arc = 0; arc < arcCount; arc++) {
              solver.addArcWithCapacity(tail[arc], head[arc], capacity[arc]);
            }
            MaxFlow.Status status = solver.solve(SOURCE, SINK);
            if (status != MaxFlow.Status.OPTIMAL) {
              throw new IllegalStateException("The greatest flow ended with " + status);
            }
            return arcFlows(solver::getFlow);
          } finally {
            solver.delete();
          }
        });
  }

  private long[] arcFlows(IntToLongFunction flowOfArc) {
    return IntStream.range(0, arcCount).mapToLong(flowOfArc).toArray();
  }

  /** The amount that reaches the sink. */
  public long flowValue(long[] flow) {
    return IntStream.range(0, arcCount)
        .filter(arc -> head[arc] == SINK)
        .mapToLong(arc -> flow[arc])
        .sum();
  }

  public double totalCost(long[] flow) {
    return IntStream.range(0, arcCount).mapToDouble(arc -> (double) flow[arc] * cost[arc]).sum();
  }

  /** The arcs of a minimum cut. The given flow must be a maximum flow. */
  public BitSet minCut(long[] flow) {
    Adjacency leaving =
        new Adjacency(nodeCount, arcCount, arc -> flow[arc] < capacity[arc] ? tail[arc] : -1);
    Adjacency entering = new Adjacency(nodeCount, arcCount, arc -> flow[arc] > 0 ? head[arc] : -1);
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(SOURCE));
    while (!open.isEmpty()) {
      int node = open.remove();
      if (!reached.get(node)) {
        reached.set(node);
        IntStream.range(leaving.start(node), leaving.end(node))
            .forEach(i -> open.add(head[leaving.link(i)]));
        IntStream.range(entering.start(node), entering.end(node))
            .forEach(i -> open.add(tail[entering.link(i)]));
      }
    }
    BitSet cut = new BitSet();
    IntStream.range(0, arcCount)
        .filter(arc -> reached.get(tail[arc]) && !reached.get(head[arc]))
        .forEach(cut::set);
    return cut;
  }
}
