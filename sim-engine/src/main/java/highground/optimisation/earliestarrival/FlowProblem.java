package highground.optimisation.earliestarrival;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A flow over time in whole steps. Flow waits only at its source. */
public record FlowProblem(
    int nodeCount,
    List<FlowProblem.Arc> arcs,
    List<FlowProblem.Source> sources,
    List<FlowProblem.Sink> sinks,
    int horizonSteps) {
  public static final int EVER = Integer.MAX_VALUE;
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /**
   * One way between two nodes.
   *
   * @param capacity by the step at which flow leaves the arc
   * @param lastStep the last at which that is above 0, or {@link #EVER}
   */
  public record Arc(int from, int to, int steps, IntUnaryOperator capacity, int lastStep) {}

  /** A node at which a source may put flow in, from one step to another. */
  public record Entry(int node, int firstStep, int lastStep) {}

  public record Source(int supply, List<Entry> entries) {}

  /** No node belongs to two sinks. */
  public record Sink(List<Integer> nodes, int capacity) {}
}
