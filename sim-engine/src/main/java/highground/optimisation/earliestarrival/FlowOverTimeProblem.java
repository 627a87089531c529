package highground.optimisation.earliestarrival;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A flow over time (Ford and Fulkerson's dynamic flow) in whole time steps. Flow may wait only at
 * its source.
 *
 * @param horizonSteps the last step at which flow may arrive
 */
public record FlowOverTimeProblem(
    int nodeCount,
    List<FlowOverTimeProblem.Arc> arcs,
    List<FlowOverTimeProblem.Source> sources,
    List<FlowOverTimeProblem.Sink> sinks,
    int horizonSteps) {
  public static final int FOREVER = Integer.MAX_VALUE;
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /**
   * A directed arc.
   *
   * @param transitSteps the transit time
   * @param capacity the capacity, as a function of the step at which flow leaves the arc
   * @param lastStep the last step at which the capacity is above 0, or {@link #FOREVER}
   */
  public record Arc(int from, int to, int transitSteps, IntUnaryOperator capacity, int lastStep) {}

  /**
   * A node at which a source may send flow into the network, from the first to the last step
   * inclusive.
   */
  public record Entry(int node, int firstStep, int lastStep) {}

  /** A supply of flow, which may use any of its entries. */
  public record Source(int supply, List<Entry> entries) {}

  /** A set of nodes that together absorb at most the capacity. No node belongs to two sinks. */
  public record Sink(List<Integer> nodes, int capacity) {}
}
