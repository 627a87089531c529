package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.Section;
import highground.optimisation.solver.FlowGraph;
import java.util.stream.IntStream;

/**
 * A lower bound on the objective of every lane layout. It is the CTEPM of Kimms and Maassen (2011)
 * without the limits on storage and inflow, which is a minimum-cost flow problem.
 *
 * <p>Cars that are still inside after the last period add no further cost, so the bound holds for
 * any number of periods.
 */
final class FlowBound {
  private FlowBound() {}

  static double of(Cells cells, int periods) {
    District roads = cells.roads();
    long[][] danger = cells.dangerBefore(periods);
    FlowGraph graph = new FlowGraph();
    int[] junctions =
        IntStream.range(0, roads.junctionCount())
            .map(junction -> graph.addNodes(periods))
            .toArray();
    boolean floods = cells.floods();
    int[] ends = new int[2];
    for (int cell = 0; cell < cells.count(); cell++) {
      Cells.Cell own = cells.get(cell);
      Section section = roads.sections().get(own.section());
      boolean isLast = cells.end(2 * own.section()) == cell;
      ends[0] = cells.entry(2 * own.section()) == cell ? junctions[section.from()] : ends[1];
      ends[1] = isLast ? junctions[section.to()] : graph.addNodes(periods);
      addCell(graph, cells, cell, ends, danger[cell], floods);
    }
    for (int exit : cells.exits()) {
      IntStream.range(0, periods)
          .forEach(
              period ->
                  graph.addArc(junctions[exit] + period, FlowGraph.SINK, FlowGraph.UNLIMITED, 0));
    }
    return graph.costOf(graph.cheapest(LayoutFlow.parts(cells.cars())).orElseThrow())
        / LayoutFlow.PARTS_PER_CAR
        * cells.periodSeconds();
  }

  private static void addCell(
      FlowGraph graph, Cells cells, int cell, int[] ends, long[] danger, boolean floods) {
    Cells.Cell own = cells.get(cell);
    int periods = danger.length - 1;
    int ready = graph.addNodes(periods);
    int leaving = graph.addNodes(periods);
    int home = graph.addNodes(1);
    graph.addArc(FlowGraph.SOURCE, home, LayoutFlow.parts(own.waiting() + own.enRoute()), 0);
    graph.addArc(home, FlowGraph.SINK, FlowGraph.UNLIMITED, danger[periods]);
    for (int period = 0; period < periods; period++) {
      if (period + 1 >= cells.periodsToLeave(cell) && own.waiting() + own.enRoute() > 0) {
        graph.addArc(home, ready + period, FlowGraph.UNLIMITED, danger[period + 1]);
      }
      if (floods) {
        graph.addArc(
            ready + period,
            period + 1 < periods ? ready + period + 1 : FlowGraph.SINK,
            FlowGraph.UNLIMITED,
            danger[Math.min(periods, period + 2)] - danger[period + 1]);
      }
      graph.addArc(
          ready + period,
          leaving + period,
          LayoutFlow.parts(own.lanes() * cells.carsPerLanePeriod()),
          0);
      int through = period + own.periods();
      for (int end : ends) {
        graph.addArc(leaving + period, end + period, FlowGraph.UNLIMITED, 0);
        graph.addArc(
            end + period,
            through < periods ? ready + through : FlowGraph.SINK,
            FlowGraph.UNLIMITED,
            danger[Math.min(periods, through + 1)] - danger[period + 1]);
      }
    }
  }
}
