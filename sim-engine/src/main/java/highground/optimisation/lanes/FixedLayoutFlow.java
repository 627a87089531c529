package highground.optimisation.lanes;

import highground.optimisation.solver.FlowNetwork;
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
final class FixedLayoutFlow {
  /**
   * Flow is counted in twentieths of a car. A period is a whole number of tenths of a second, so a
   * lane's capacity is then an integer.
   */
  static final int FLOW_UNITS_PER_CAR = 20;

  /**
   * Each move costs 1, only to break ties against needless driving. Danger is weighted far above
   * that.
   */
  private static final int DANGER_WEIGHT = 1000;

  /** The consecutive arcs of one move, or of one cell's departures: one arc for each period. */
  private record ArcRange(int from, int to, LaneLayout.@Nullable Turn turn, int first, int count) {}

  private final CellNetwork cells;
  private final LaneLayout layout;
  private final int periods;
  private final long[][] danger;
  private final FlowNetwork network = new FlowNetwork();
  private final int[] firstNodeOfCell;
  private final List<ArcRange> moves = new ArrayList<>();
  private final List<ArcRange> departures = new ArrayList<>();
  private int arcCount;

  private FixedLayoutFlow(
      CellNetwork cells, LaneLayout layout, LayoutConstraints constraints, int periods) {
    this.cells = cells;
    this.layout = layout;
    this.periods = periods;
    danger = cells.cumulativeDanger(periods);
    firstNodeOfCell = new int[cells.count()];
    Arrays.setAll(firstNodeOfCell, cell -> network.addNodes(periods));
    boolean floods = cells.anyCellFloods();
    IntStream.range(0, cells.count()).forEach(cell -> addCell(cell, floods));
    addStreets();
    addTurns(constraints);
  }

  /**
   * Starts with a guess at the number of periods, and adds periods until all cars get out. Every
   * car must have a path to an exit.
   */
  static CellFlows of(
      CellNetwork cells, LaneLayout layout, LayoutConstraints constraints, int guessedPeriods) {
    for (int periods =
            guessedPeriods
                + cells.all().stream().mapToInt(CellNetwork.Cell::travelPeriods).max().orElse(0);
        periods < 100 * (guessedPeriods + 10);
        periods += periods / 3 + 1) {
      FixedLayoutFlow model = new FixedLayoutFlow(cells, layout, constraints, periods);
      Optional<long[]> flow =
          model.network.minCostFlow((long) cells.carCount() * FLOW_UNITS_PER_CAR);
      if (flow.isPresent()) {
        return model.flowsOf(flow.get());
      }
    }
    throw new IllegalStateException("A layout leaves cars without a way out");
  }

  static long flowUnits(double cars) {
    return (long) (cars * FLOW_UNITS_PER_CAR + 1e-6);
  }

  private void addArc(int from, int to, long capacityUnits, long cost) {
    arcCount = network.addArc(from, to, capacityUnits, cost) + 1;
  }

  private long cost(int cell, int fromPeriod, int lastPeriod) {
    return DANGER_WEIGHT * (danger[cell][lastPeriod + 1] - danger[cell][fromPeriod]);
  }

  private void addCell(int cell, boolean floods) {
    CellNetwork.Cell current = cells.get(cell);
    int first = cells.periodsToLeave(cell) - 1;
    int home = network.addNodes(1);
    addArc(FlowNetwork.SOURCE, home, flowUnits(current.carsAtHome()), 0);
    addArc(
        FlowNetwork.SOURCE,
        firstNodeOfCell[cell] + first,
        flowUnits(current.carsEnRoute()),
        cost(cell, 0, first));
    departures.add(
        new ArcRange(cell, cell, null, arcCount, current.carsAtHome() > 0 ? periods - first : 0));
    for (int period = first; period < periods && current.carsAtHome() > 0; period++) {
      addArc(home, firstNodeOfCell[cell] + period, FlowNetwork.UNLIMITED, cost(cell, 0, period));
    }
    // Cars may wait in the storage that the moving cars leave free.
    long waitingUnits =
        flowUnits(
            current.storageCars()
                - (current.travelPeriods() + 1) * current.lanes() * cells.laneCapacityPerPeriod());
    for (int period = 1; period < periods && (floods || current.carsEnRoute() > 0); period++) {
      addArc(
          firstNodeOfCell[cell] + period - 1,
          firstNodeOfCell[cell] + period,
          waitingUnits,
          cost(cell, period, period) + 1);
    }
  }

  private void addStreets() {
    layout.turns().stream()
        .map(LaneLayout.Turn::from)
        .distinct()
        .forEach(
            way -> {
              List<Integer> along = cells.cellsOf(way);
              for (int i = 1; i < along.size(); i++) {
                addMove(
                    along.get(i - 1),
                    along.get(i),
                    firstNodeOfCell[along.get(i)],
                    cells.lanes(way),
                    null);
              }
            });
  }

  private void addTurns(LayoutConstraints constraints) {
    int exits = network.addNodes(cells.exits().size());
    for (int exit = 0; exit < cells.exits().size(); exit++) {
      addArc(
          exits + exit,
          FlowNetwork.SINK,
          flowUnits(Math.min(cells.carCount(), constraints.limitOf(exit))),
          0);
      // An exit's limit may be exceeded at a high cost, because the fixed lanes may make it
      // impossible to meet.
      addArc(exits + exit, FlowNetwork.SINK, FlowNetwork.UNLIMITED, (long) DANGER_WEIGHT * periods);
    }
    Map<Integer, Integer> mergeNodes = new HashMap<>();
    for (LaneLayout.Turn turn : layout.turns()) {
      int junction = cells.roads().head(turn.from());
      int to = cells.firstCell(turn.to());
      int target =
          to == CellNetwork.OUTSIDE
              ? exits + cells.exits().indexOf(junction)
              : layout.mergingJunctions().contains(junction)
                  ? mergeNodes.computeIfAbsent(to, this::addMergeNodes)
                  : firstNodeOfCell[to];
      addMove(cells.lastCell(turn.from()), to, target, turn.lanes(), turn);
    }
  }

  /**
   * Where lanes merge, extra nodes limit the cars that enter a cell to the street's own capacity.
   */
  private int addMergeNodes(int cell) {
    int firstMergeNode = network.addNodes(periods);
    for (int period = 0; period < periods; period++) {
      addArc(
          firstMergeNode + period,
          firstNodeOfCell[cell] + period,
          flowUnits(cells.get(cell).lanes() * cells.laneCapacityPerPeriod()),
          0);
    }
    return firstMergeNode;
  }

  private void addMove(int from, int to, int target, int lanes, LaneLayout.@Nullable Turn turn) {
    int travelPeriods = to == CellNetwork.OUTSIDE ? 0 : cells.get(to).travelPeriods();
    moves.add(new ArcRange(from, to, turn, arcCount, periods - travelPeriods));
    for (int period = 0; period + travelPeriods < periods; period++) {
      addArc(
          firstNodeOfCell[from] + period,
          to == CellNetwork.OUTSIDE ? target : target + period + travelPeriods,
          flowUnits(lanes * cells.laneCapacityPerPeriod()),
          to == CellNetwork.OUTSIDE ? 0 : cost(to, period + 1, period + travelPeriods) + 1);
    }
  }

  private CellFlows flowsOf(long[] flow) {
    Function<ArcRange, List<Double>> cars =
        arcs ->
            IntStream.range(0, periods)
                .mapToObj(
                    period ->
                        period < arcs.count()
                            ? (double) flow[arcs.first() + period] / FLOW_UNITS_PER_CAR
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
                    - (move.to() == CellNetwork.OUTSIDE ? 0 : danger[move.to()][period + 1]));
      }
    }
    return new CellFlows(
        layout, all, departures.stream().map(cars).toList(), total * cells.periodSeconds());
  }
}
