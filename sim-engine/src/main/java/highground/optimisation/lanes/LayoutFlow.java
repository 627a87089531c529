package highground.optimisation.lanes;

import highground.optimisation.solver.FlowGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best flows of the cell transmission model for a given lane layout, found as a minimum-cost
 * flow in a time-expanded network.
 *
 * <p>A node is a cell in one period, and holds the cars that are ready to leave the cell. Without a
 * flood the result is exact, because cars then gain nothing by waiting anywhere but at home.
 */
final class LayoutFlow {
  /**
   * Flow is counted in twentieths of a car. A period is a whole number of tenths of a second, so a
   * lane's capacity is then an integer.
   */
  static final int PARTS_PER_CAR = 20;

  /**
   * Each move costs 1, only to break ties against needless driving. Danger is weighted far above
   * that.
   */
  private static final int DANGER_WEIGHT = 1000;

  /** The consecutive arcs of one move, or of one cell's departures: one arc for each period. */
  private record Arcs(int from, int to, Layout.@Nullable Turn turn, int first, int count) {}

  private final Cells cells;
  private final Layout layout;
  private final int periods;
  private final long[][] danger;
  private final FlowGraph graph = new FlowGraph();
  private final int[] ready;
  private final List<Arcs> moves = new ArrayList<>();
  private final List<Arcs> departures = new ArrayList<>();
  private int arcCount;

  private LayoutFlow(Cells cells, Layout layout, Restrictions restrictions, int periods) {
    this.cells = cells;
    this.layout = layout;
    this.periods = periods;
    danger = cells.dangerBefore(periods);
    ready = new int[cells.count()];
    Arrays.setAll(ready, cell -> graph.addNodes(periods));
    boolean floods = cells.floods();
    IntStream.range(0, cells.count()).forEach(cell -> addCell(cell, floods));
    addStreets();
    addTurns(restrictions);
  }

  /**
   * Starts with a guess at the number of periods, and adds periods until all cars get out. Every
   * car must have a path to an exit.
   */
  static CellFlows of(Cells cells, Layout layout, Restrictions restrictions, int guess) {
    for (int periods = guess + cells.all().stream().mapToInt(Cells.Cell::periods).max().orElse(0);
        periods < 100 * (guess + 10);
        periods += periods / 3 + 1) {
      LayoutFlow model = new LayoutFlow(cells, layout, restrictions, periods);
      Optional<long[]> flow = model.graph.cheapest((long) cells.cars() * PARTS_PER_CAR);
      if (flow.isPresent()) {
        return model.read(flow.get());
      }
    }
    throw new IllegalStateException("A layout leaves cars without a way out");
  }

  static long parts(double cars) {
    return (long) (cars * PARTS_PER_CAR + 1e-6);
  }

  private void arc(int from, int to, long parts, long cost) {
    arcCount = graph.addArc(from, to, parts, cost) + 1;
  }

  private long cost(int cell, int fromPeriod, int lastPeriod) {
    return DANGER_WEIGHT * (danger[cell][lastPeriod + 1] - danger[cell][fromPeriod]);
  }

  private void addCell(int cell, boolean floods) {
    Cells.Cell own = cells.get(cell);
    int first = cells.periodsToLeave(cell) - 1;
    int home = graph.addNodes(1);
    arc(FlowGraph.SOURCE, home, parts(own.waiting()), 0);
    arc(FlowGraph.SOURCE, ready[cell] + first, parts(own.enRoute()), cost(cell, 0, first));
    departures.add(new Arcs(cell, cell, null, arcCount, own.waiting() > 0 ? periods - first : 0));
    for (int period = first; period < periods && own.waiting() > 0; period++) {
      arc(home, ready[cell] + period, FlowGraph.UNLIMITED, cost(cell, 0, period));
    }
    // Cars may wait in the storage that the moving cars leave free.
    long room =
        parts(own.storage() - (own.periods() + 1) * own.lanes() * cells.carsPerLanePeriod());
    for (int period = 1; period < periods && (floods || own.enRoute() > 0); period++) {
      arc(ready[cell] + period - 1, ready[cell] + period, room, cost(cell, period, period) + 1);
    }
  }

  private void addStreets() {
    layout.turns().stream()
        .map(Layout.Turn::from)
        .distinct()
        .forEach(
            way -> {
              List<Integer> along = cells.along(way);
              for (int i = 1; i < along.size(); i++) {
                addMove(
                    along.get(i - 1), along.get(i), ready[along.get(i)], cells.lanes(way), null);
              }
            });
  }

  private void addTurns(Restrictions restrictions) {
    int exits = graph.addNodes(cells.exits().size());
    for (int exit = 0; exit < cells.exits().size(); exit++) {
      arc(
          exits + exit,
          FlowGraph.SINK,
          parts(Math.min(cells.cars(), restrictions.limitOf(exit))),
          0);
      // An exit's limit may be exceeded at a high cost, because the fixed lanes may make it
      // impossible to meet.
      arc(exits + exit, FlowGraph.SINK, FlowGraph.UNLIMITED, (long) DANGER_WEIGHT * periods);
    }
    Map<Integer, Integer> mouths = new HashMap<>();
    for (Layout.Turn turn : layout.turns()) {
      int junction = cells.roads().head(turn.from());
      int to = cells.entry(turn.to());
      int target =
          to == Cells.OUT
              ? exits + cells.exits().indexOf(junction)
              : layout.merging().contains(junction)
                  ? mouths.computeIfAbsent(to, this::addMouth)
                  : ready[to];
      addMove(cells.end(turn.from()), to, target, turn.lanes(), turn);
    }
  }

  /**
   * Where lanes merge, extra nodes limit the cars that enter a cell to the street's own capacity.
   */
  private int addMouth(int cell) {
    int mouth = graph.addNodes(periods);
    for (int period = 0; period < periods; period++) {
      arc(
          mouth + period,
          ready[cell] + period,
          parts(cells.get(cell).lanes() * cells.carsPerLanePeriod()),
          0);
    }
    return mouth;
  }

  private void addMove(int from, int to, int target, int lanes, Layout.@Nullable Turn turn) {
    int size = to == Cells.OUT ? 0 : cells.get(to).periods();
    moves.add(new Arcs(from, to, turn, arcCount, periods - size));
    for (int period = 0; period + size < periods; period++) {
      arc(
          ready[from] + period,
          to == Cells.OUT ? target : target + period + size,
          parts(lanes * cells.carsPerLanePeriod()),
          to == Cells.OUT ? 0 : cost(to, period + 1, period + size) + 1);
    }
  }

  private CellFlows read(long[] flow) {
    Function<Arcs, List<Double>> cars =
        arcs ->
            IntStream.range(0, periods)
                .mapToObj(
                    period ->
                        period < arcs.count()
                            ? (double) flow[arcs.first() + period] / PARTS_PER_CAR
                            : 0)
                .toList();
    List<CellFlows.Move> all =
        moves.stream()
            .map(arcs -> new CellFlows.Move(arcs.from(), arcs.to(), arcs.turn(), cars.apply(arcs)))
            .toList();
    // Each move ends a car's stay in one cell, and starts its stay in the next.
    double total = 0;
    for (CellFlows.Move move : all) {
      for (int period = 0; period < periods; period++) {
        total +=
            move.cars().get(period)
                * (danger[move.from()][period + 1]
                    - (move.to() == Cells.OUT ? 0 : danger[move.to()][period + 1]));
      }
    }
    return new CellFlows(
        layout, all, departures.stream().map(cars).toList(), total * cells.periodSeconds());
  }
}
