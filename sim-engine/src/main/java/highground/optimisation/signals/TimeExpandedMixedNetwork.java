package highground.optimisation.signals;

import highground.optimisation.solver.FlowNetwork;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A time-expanded copy of part of the mixed network, with one node for each node and step (Zhang
 * 2012, section 4.3.3). A maximum flow in it is a maximum flow over time. The flow solver needs
 * integers, so flows are counted in hundredths of a person.
 */
final class TimeExpandedMixedNetwork {
  static final int UNITS_PER_PERSON = 100;

  /** The capacity of an arc in one step. */
  interface StepCapacity {
    double of(int arc, int step);
  }

  private final MixedNetwork network;
  private final FlowNetwork graph = new FlowNetwork();
  private final Map<Integer, Integer> firstNodes = new HashMap<>();

  /** For each included commodity arc, the graph's arc in each step; -1 if the step has none. */
  private final Map<Integer, int[]> arcs = new TreeMap<>();

  /**
   * Builds the graph. It cannot limit the total flow of an arc over all steps, except at a venue.
   *
   * @param included selects the commodity arcs to include
   * @param capacity the people who may enter a commodity arc in a step
   * @param supply the people of a venue, by the venue's commodity arc
   * @param keepsClosedArcs true to keep arcs without capacity, so that a minimum cut can contain
   *     them
   */
  TimeExpandedMixedNetwork(
      MixedNetwork network,
      IntPredicate included,
      StepCapacity capacity,
      IntToDoubleFunction supply,
      boolean keepsClosedArcs) {
    this.network = network;
    for (int i = 0; i < network.commodityArcs().size(); i++) {
      if (included.test(i)) {
        MixedNetwork.CommodityArc commodityArc = network.commodityArcs().get(i);
        int venue = commodityArc.from() == Arc.OUTSIDE ? graph.addNodes(1) : 0;
        if (commodityArc.from() == Arc.OUTSIDE) {
          graph.addArc(FlowNetwork.SOURCE, venue, flowUnits(supply.applyAsDouble(i)), 0);
        }
        int from = commodityArc.from() == Arc.OUTSIDE ? 0 : firstNodeOf(commodityArc.from());
        int to =
            commodityArc.to() == Arc.OUTSIDE
                ? 0
                : firstNodeOf(commodityArc.to()) + commodityArc.travelSteps();
        // Costs per step: a quarter for leaving the venue late, 1 for waiting in the street, and 2
        // for moving.
        int cost = commodityArc.travelSteps() * (network.arcOf(commodityArc).isHoldover() ? 1 : 2);
        int[] graphArcs = new int[network.stepCount()];
        Arrays.fill(graphArcs, -1);
        for (int step = commodityArc.firstStep(); step <= commodityArc.lastStep(); step++) {
          long units = flowUnits(capacity.of(i, step));
          if (units > 0 || keepsClosedArcs) {
            graphArcs[step] =
                graph.addArc(
                    commodityArc.from() == Arc.OUTSIDE ? venue : from + step,
                    commodityArc.to() == Arc.OUTSIDE ? FlowNetwork.SINK : to + step,
                    units,
                    commodityArc.from() == Arc.OUTSIDE ? step / 4 : cost);
          }
        }
        arcs.put(i, graphArcs);
      }
    }
  }

  private static long flowUnits(double people) {
    return (long) Math.min(FlowNetwork.UNLIMITED, Math.max(0, people * UNITS_PER_PERSON + 1e-6));
  }

  private int firstNodeOf(int node) {
    return firstNodes.computeIfAbsent(node, unused -> graph.addNodes(network.stepCount()));
  }

  /**
   * A maximum flow, as the people who enter each commodity arc in each step. With {@code
   * minimiseCost}, the flow has no needless travel and leaves early, but it takes longer to find.
   */
  double[][] maxFlow(boolean minimiseCost) {
    long[] maxFlow = graph.maxFlow();
    long[] flow =
        minimiseCost && graph.flowValue(maxFlow) > 0
            ? graph.minCostFlow(graph.flowValue(maxFlow)).orElseThrow()
            : maxFlow;
    double[][] people = new double[network.commodityArcs().size()][network.stepCount()];
    arcs.forEach(
        (commodityArc, graphArcs) ->
            Arrays.setAll(
                people[commodityArc],
                step ->
                    graphArcs[step] < 0 ? 0 : (double) flow[graphArcs[step]] / UNITS_PER_PERSON));
    return people;
  }

  /**
   * Finds a minimum cut, and passes each commodity arc and step in the cut to {@code cutArcs}.
   * Returns the number of people at the venues whose supply arcs are in the cut.
   */
  double minCut(BiConsumer<Integer, Integer> cutArcs, IntToDoubleFunction supply) {
    BitSet inCut = graph.minCut(graph.maxFlow());
    double people = 0;
    for (Map.Entry<Integer, int[]> entry : arcs.entrySet()) {
      int[] graphArcs = entry.getValue();
      IntStream.range(0, graphArcs.length)
          .filter(step -> graphArcs[step] >= 0 && inCut.get(graphArcs[step]))
          .forEach(step -> cutArcs.accept(entry.getKey(), step));
      MixedNetwork.CommodityArc commodityArc = network.commodityArcs().get(entry.getKey());
      // A venue's supply arc was added to the graph just before the arc of its first step.
      people +=
          commodityArc.from() == Arc.OUTSIDE && inCut.get(graphArcs[commodityArc.firstStep()] - 1)
              ? supply.applyAsDouble(entry.getKey())
              : 0;
    }
    return people;
  }
}
