package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.Section;
import highground.optimisation.solver.FlowNetwork;
import java.util.stream.IntStream;

/**
 * A lower bound on the objective of every lane layout. It is the CTEPM of Kimms and Maassen (2011)
 * without the limits on storage and inflow, which is a minimum-cost flow problem.
 *
 * <p>Cars that are still inside after the last period add no further cost, so the bound holds for
 * any number of periods.
 */
final class MinCostFlowBound {
  private MinCostFlowBound() {}

  static double of(CellNetwork cells, int periods) {
    District roads = cells.roads();
    long[][] danger = cells.cumulativeDanger(periods);
    FlowNetwork network = new FlowNetwork();
    int[] junctions =
        IntStream.range(0, roads.junctionCount())
            .map(junction -> network.addNodes(periods))
            .toArray();
    boolean floods = cells.anyCellFloods();
    int[] ends = new int[2];
    for (int cell = 0; cell < cells.count(); cell++) {
      CellNetwork.Cell current = cells.get(cell);
      Section section = roads.sections().get(current.section());
      boolean isLast = cells.lastCell(2 * current.section()) == cell;
      ends[0] =
          cells.firstCell(2 * current.section()) == cell ? junctions[section.from()] : ends[1];
      ends[1] = isLast ? junctions[section.to()] : network.addNodes(periods);
      addCell(network, cells, cell, ends, danger[cell], floods);
    }
    for (int exit : cells.exits()) {
      IntStream.range(0, periods)
          .forEach(
              period ->
                  network.addArc(
                      junctions[exit] + period, FlowNetwork.SINK, FlowNetwork.UNLIMITED, 0));
    }
    return network.totalCost(
            network.minCostFlow(FixedLayoutFlow.flowUnits(cells.carCount())).orElseThrow())
        / FixedLayoutFlow.FLOW_UNITS_PER_CAR
        * cells.periodSeconds();
  }

  private static void addCell(
      FlowNetwork network, CellNetwork cells, int cell, int[] ends, long[] danger, boolean floods) {
    CellNetwork.Cell current = cells.get(cell);
    int periods = danger.length - 1;
    int ready = network.addNodes(periods);
    int leaving = network.addNodes(periods);
    int home = network.addNodes(1);
    network.addArc(
        FlowNetwork.SOURCE,
        home,
        FixedLayoutFlow.flowUnits(current.carsAtHome() + current.carsEnRoute()),
        0);
    network.addArc(home, FlowNetwork.SINK, FlowNetwork.UNLIMITED, danger[periods]);
    for (int period = 0; period < periods; period++) {
      if (period + 1 >= cells.periodsToLeave(cell)
          && current.carsAtHome() + current.carsEnRoute() > 0) {
        network.addArc(home, ready + period, FlowNetwork.UNLIMITED, danger[period + 1]);
      }
      if (floods) {
        network.addArc(
            ready + period,
            period + 1 < periods ? ready + period + 1 : FlowNetwork.SINK,
            FlowNetwork.UNLIMITED,
            danger[Math.min(periods, period + 2)] - danger[period + 1]);
      }
      network.addArc(
          ready + period,
          leaving + period,
          FixedLayoutFlow.flowUnits(current.lanes() * cells.laneCapacityPerPeriod()),
          0);
      int exitPeriod = period + current.travelPeriods();
      for (int end : ends) {
        network.addArc(leaving + period, end + period, FlowNetwork.UNLIMITED, 0);
        network.addArc(
            end + period,
            exitPeriod < periods ? ready + exitPeriod : FlowNetwork.SINK,
            FlowNetwork.UNLIMITED,
            danger[Math.min(periods, exitPeriod + 1)] - danger[period + 1]);
      }
    }
  }
}
