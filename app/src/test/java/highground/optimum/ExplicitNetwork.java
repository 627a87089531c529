package highground.optimum;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import highground.optimisation.earliestarrival.FlowProblem;

/**
 * An independent reference for the earliest-arrival flow. It lists every arc of the time-expanded
 * network, and lets OR-Tools solve it as a minimum-cost flow.
 */
public record ExplicitNetwork(long delivered, long totalSteps, int arcCount) {
  public static ExplicitNetwork solve(FlowProblem problem, int lastStep) {
    Loader.loadNativeLibraries();
    MinCostFlow flow = new MinCostFlow();
    int nodes = problem.nodeCount();
    int next = nodes * (lastStep + 1);
    int end = next++;
    int supply = problem.sources().stream().mapToInt(FlowProblem.Source::supply).sum();
    for (FlowProblem.Arc arc : problem.arcs()) {
      for (int step = arc.steps(); step <= lastStep; step++) {
        if (arc.capacity().applyAsInt(step) > 0) {
          flow.addArcWithCapacityAndUnitCost(
              (step - arc.steps()) * nodes + arc.from(),
              step * nodes + arc.to(),
              arc.capacity().applyAsInt(step),
              0);
        }
      }
    }
    for (FlowProblem.Source source : problem.sources()) {
      for (FlowProblem.Entry entry : source.entries()) {
        for (int step = entry.firstStep(); step <= Math.min(lastStep, entry.lastStep()); step++) {
          flow.addArcWithCapacityAndUnitCost(next, step * nodes + entry.node(), source.supply(), 0);
        }
      }
      flow.setNodeSupply(next++, source.supply());
    }
    for (FlowProblem.Sink sink : problem.sinks()) {
      for (int node : sink.nodes()) {
        for (int step = 0; step <= lastStep; step++) {
          flow.addArcWithCapacityAndUnitCost(step * nodes + node, next, supply, step);
        }
      }
      flow.addArcWithCapacityAndUnitCost(next++, end, Math.min(supply, sink.capacity()), 0);
    }
    flow.setNodeSupply(end, -supply);
    if (flow.solveMaxFlowWithMinCost() != MinCostFlowBase.Status.OPTIMAL) {
      throw new AssertionError("OR-Tools found no optimum");
    }
    ExplicitNetwork result =
        new ExplicitNetwork(flow.getMaximumFlow(), flow.getOptimalCost(), flow.getNumArcs());
    flow.delete();
    return result;
  }
}
