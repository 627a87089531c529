package highground.optimum;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import highground.optimisation.earliestarrival.FlowOverTimeProblem;

/**
 * An independent reference for the earliest-arrival flow. It lists every arc of the time-expanded
 * network, and lets OR-Tools solve it as a minimum-cost flow.
 */
public record ExplicitTimeExpandedNetwork(long delivered, long totalArrivalSteps, int arcCount) {
  public static ExplicitTimeExpandedNetwork solve(FlowOverTimeProblem problem, int lastStep) {
    Loader.loadNativeLibraries();
    MinCostFlow flow = new MinCostFlow();
    int nodes = problem.nodeCount();
    int next = nodes * (lastStep + 1);
    int end = next++;
    int supply = problem.sources().stream().mapToInt(FlowOverTimeProblem.Source::supply).sum();
    for (FlowOverTimeProblem.Arc arc : problem.arcs()) {
      for (int step = arc.transitSteps(); step <= lastStep; step++) {
        if (arc.capacity().applyAsInt(step) > 0) {
          flow.addArcWithCapacityAndUnitCost(
              (step - arc.transitSteps()) * nodes + arc.from(),
              step * nodes + arc.to(),
              arc.capacity().applyAsInt(step),
              0);
        }
      }
    }
    for (FlowOverTimeProblem.Source source : problem.sources()) {
      for (FlowOverTimeProblem.Entry entry : source.entries()) {
        for (int step = entry.firstStep(); step <= Math.min(lastStep, entry.lastStep()); step++) {
          flow.addArcWithCapacityAndUnitCost(next, step * nodes + entry.node(), source.supply(), 0);
        }
      }
      flow.setNodeSupply(next++, source.supply());
    }
    for (FlowOverTimeProblem.Sink sink : problem.sinks()) {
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
    ExplicitTimeExpandedNetwork result =
        new ExplicitTimeExpandedNetwork(
            flow.getMaximumFlow(), flow.getOptimalCost(), flow.getNumArcs());
    flow.delete();
    return result;
  }
}
