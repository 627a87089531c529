package highground.optimisation.lanes;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.traffic.CellSizing;
import highground.optimisation.solver.LinearProgramme;
import highground.optimisation.solver.ObjectiveBound;
import highground.optimisation.solver.TimeLimit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cell transmission model of Kimms and Maassen (2011) as a mathematical programme.
 *
 * <p>The constructor builds the cell-transmission-based evacuation planning model (CTEPM, section
 * 2.1), which is a linear programme. {@link #withLanes} adds the integer variables of the extended
 * model (ExCTEPM, section 2.2). Numbers in brackets are the paper's equations.
 */
final class CellTransmissionModel {
  /**
   * The variables for the cars that pass from one cell to another, one for each period. The turn is
   * null if both cells belong to the same section.
   */
  private record Connection(
      int from, int to, int way, LaneLayout.@Nullable Turn turn, List<Integer> cars) {}

  private final CellNetwork cells;
  private final District roads;
  private final int periods;
  private final LinearProgramme programme = LinearProgramme.minimising();
  private final List<Connection> connections = new ArrayList<>();
  private final List<List<Integer>> departures = new ArrayList<>();
  private final Map<LaneLayout.Turn, Integer> laneVariables = new LinkedHashMap<>();
  private Set<Integer> mergingJunctions = Set.of();

  CellTransmissionModel(CellNetwork cells, int periods) {
    this.cells = cells;
    this.periods = periods;
    roads = cells.roads();
    IntStream.range(0, roads.wayCount()).forEach(this::connect);
    long[][] danger = cells.cumulativeDanger(periods);
    IntStream.range(0, cells.count()).forEach(cell -> addCell(cell, danger[cell]));
  }

  /** The approximate number of variables, known before the programme is built. */
  static long variableCount(CellNetwork cells, int periods) {
    return (long) periods
        * (4 * cells.count()
            + IntStream.range(0, cells.roads().wayCount())
                .map(way -> cells.roads().arms(cells.roads().head(way)).size() - 1)
                .sum());
  }

  /** Constraint (11): cars move only between neighbouring cells. */
  private void connect(int way) {
    List<Integer> along = cells.cellsOf(way);
    for (int i = 1; i < along.size(); i++) {
      connect(along.get(i - 1), along.get(i), way, null);
    }
    for (int next :
        cells.exits().contains(roads.head(way))
            ? List.of(CellNetwork.OUTSIDE)
            : roads.arms(roads.head(way))) {
      if (next != District.opposite(way)) {
        connect(
            cells.lastCell(way),
            cells.firstCell(next),
            way,
            new LaneLayout.Turn(
                way,
                next,
                Math.min(cells.lanes(way), cells.lanes(next == CellNetwork.OUTSIDE ? way : next))));
      }
    }
  }

  private void connect(int from, int to, int way, LaneLayout.@Nullable Turn turn) {
    connections.add(
        new Connection(
            from, to, way, turn, variables(to == CellNetwork.OUTSIDE ? periods : periods - 1)));
  }

  /** One new non-negative variable for each of the first {@code count} periods. */
  private List<Integer> variables(int count) {
    return IntStream.range(0, count)
        .mapToObj(period -> programme.continuousVariable(0, LinearProgramme.INFINITY))
        .toList();
  }

  private static int inPeriod(List<Integer> variables, int period) {
    return period < 0 || period >= variables.size()
        ? LinearProgramme.NO_VARIABLE
        : variables.get(period);
  }

  /** The flow variables of some connections in one period. */
  private static List<Integer> flowVariables(List<Connection> selected, int period) {
    return selected.stream().map(each -> inPeriod(each.cars(), period)).toList();
  }

  private void addCell(int cell, long[] danger) {
    CellNetwork.Cell current = cells.get(cell);
    List<Connection> in = connections.stream().filter(each -> each.to() == cell).toList();
    List<Connection> out = connections.stream().filter(each -> each.from() == cell).toList();
    List<Integer> starting = variables(current.carsAtHome() > 0 ? periods : 0);
    // (7): no car stays after the last period, so that period has no variable.
    List<Integer> staying = variables(periods - 1);
    boolean inSubcells = cells.approach() == CellSizing.Approach.SUBCELLS;
    List<List<Integer>> subcellFlows =
        IntStream.range(1, inSubcells ? current.travelPeriods() : 1)
            .mapToObj(subcell -> variables(periods - 1))
            .toList();
    departures.add(starting);
    programme.equalTo(current.carsAtHome()).plus(starting, 1); // (6)
    double capacity = current.lanes() * cells.laneCapacityPerPeriod();
    for (int period = 0; period < periods; period++) {
      int now = period;
      List<Integer> leaving = flowVariables(out, now);
      List<Integer> inside =
          Stream.concat(Stream.of(staying), subcellFlows.stream())
              .map(each -> inPeriod(each, now))
              .toList();
      // (1) and (2): the objective
      programme.addToObjective(inPeriod(starting, now), danger[now] * cells.periodSeconds());
      Stream.concat(inside.stream(), leaving.stream())
          .forEach(
              cars ->
                  programme.addToObjective(cars, cells.danger(cell, now) * cells.periodSeconds()));
      // (3), or (19) with subcells: conservation of cars
      programme
          .equalTo(now == 0 ? current.carsEnRoute() : 0)
          .plus(inPeriod(staying, now), 1)
          .plus(inPeriod(staying, now - 1), -1)
          .plus(inPeriod(starting, now), -1)
          .plus(flowVariables(in, now - 1), -1)
          .plus(subcellFlows.isEmpty() ? leaving : List.of(inPeriod(subcellFlows.get(0), now)), 1);
      // (20) and (21): cars move on by one subcell in each period
      for (int i = 0; i < subcellFlows.size(); i++) {
        programme
            .equalTo(0)
            .plus(inPeriod(subcellFlows.get(i), now - 1), 1)
            .plus(
                i + 1 < subcellFlows.size()
                    ? List.of(inPeriod(subcellFlows.get(i + 1), now))
                    : leaving,
                -1);
      }
      if (!inSubcells && current.travelPeriods() > 1) {
        // (23) minus the sum of (3) up to this period: cars that have not yet spent the cell's
        // travel time are still in the cell.
        int toLeave = cells.periodsToLeave(cell);
        LinearProgramme.Constraint row =
            programme
                .atLeast(now < toLeave - 1 ? current.carsEnRoute() : 0)
                .plus(inPeriod(staying, now), 1);
        IntStream.range(1, current.travelPeriods())
            .forEach(ago -> row.plus(flowVariables(in, now - ago), -1));
        IntStream.range(0, toLeave - 1).forEach(ago -> row.plus(inPeriod(starting, now - ago), -1));
      }
      programme.atMost(current.storageCars()).plus(inside, 1).plus(leaving, 1); // (4) and (5)
      programme
          .atMost(current.storageCars())
          .plus(inside, 1)
          .plus(flowVariables(in, now), 1); // (8)
      programme.atMost(capacity).plus(flowVariables(in, now), 1); // (9)
      programme.atMost(capacity).plus(leaving, 1); // (10)
    }
  }

  /** The optimum of the CTEPM. Empty if it was not found in time. */
  Optional<ObjectiveBound> solveWithoutLanes(TimeLimit timeLimit) {
    return programme.solveRelaxation(timeLimit).map(LinearProgramme.Solution::objectiveBound);
  }

  /**
   * Adds constraints (25) to (36). The solver starts from the layout {@code start}. Lanes may merge
   * only at the junctions where they merge in that layout.
   */
  CellTransmissionModel withLanes(LayoutConstraints constraints, LaneLayout start) {
    mergingJunctions = start.mergingJunctions();
    // (29): each section is driven in at most one direction
    int[] directionUsed =
        IntStream.range(0, roads.wayCount()).map(way -> programme.integerVariable(0, 1)).toArray();
    IntStream.range(0, roads.sections().size())
        .forEach(
            section ->
                programme
                    .atMost(1)
                    .plus(directionUsed[2 * section], 1)
                    .plus(directionUsed[2 * section + 1], 1));
    Map<LaneLayout.Turn, Integer> turnUsed = new LinkedHashMap<>();
    for (Connection connection : connections) {
      LaneLayout.Turn turn = connection.turn();
      int capacityVariable =
          turn == null
              ? directionUsed[connection.way()]
              : programme.integerVariable(0, turn.lanes());
      double capacity =
          cells.laneCapacityPerPeriod() * (turn == null ? cells.lanes(connection.way()) : 1);
      connection
          .cars()
          .forEach(
              cars ->
                  programme
                      .atMost(0)
                      .plus(cars, 1)
                      .plus(capacityVariable, -capacity)); // (25) and (26)
      if (turn != null) {
        int stream = programme.integerVariable(0, 1);
        laneVariables.put(turn, capacityVariable);
        turnUsed.put(turn, stream);
        programme.atMost(0).plus(capacityVariable, 1).plus(stream, -turn.lanes()); // (30) and (31)
        int startLanes =
            start.turns().stream()
                .filter(each -> each.from() == turn.from() && each.to() == turn.to())
                .mapToInt(LaneLayout.Turn::lanes)
                .sum();
        programme.hint(capacityVariable, startLanes);
        programme.hint(stream, Math.min(1, startLanes));
      }
    }
    for (int way = 0; way < roads.wayCount(); way++) {
      int current = way;
      List<Integer> out = variablesWhere(laneVariables, turn -> turn.from() == current);
      List<Integer> in = variablesWhere(laneVariables, turn -> turn.to() == current);
      programme.atMost(0).plus(out, 1).plus(directionUsed[way], -cells.lanes(way)); // (33)
      programme
          .atMost(constraints.rules().maxStreams())
          .plus(variablesWhere(turnUsed, turn -> turn.from() == current), 1); // (28)
      // (27) and (32), which are relaxed at junctions where lanes merge
      programme
          .atMost(0)
          .plus(in, 1)
          .plus(
              directionUsed[way],
              -cells.lanes(way) * (mergingJunctions.contains(roads.tail(way)) ? in.size() : 1));
    }
    forbidConflicts(turnUsed, constraints);
    return this;
  }

  private static List<Integer> variablesWhere(
      Map<LaneLayout.Turn, Integer> variables, Predicate<LaneLayout.Turn> test) {
    return variables.entrySet().stream()
        .filter(entry -> test.test(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Constraint (36): of two conflicting turns, at most one is used. */
  private void forbidConflicts(
      Map<LaneLayout.Turn, Integer> turnUsed, LayoutConstraints constraints) {
    turnUsed.forEach(
        (one, stream) ->
            variablesWhere(
                    turnUsed,
                    other ->
                        one.from() < other.from()
                            && one.to() != CellNetwork.OUTSIDE
                            && roads.head(one.from()) == roads.head(other.from())
                            && LaneLayout.conflict(
                                roads,
                                one.from(),
                                one.to(),
                                other.from(),
                                other.to(),
                                constraints.noTouchingAt(roads.head(one.from()))))
                .forEach(other -> programme.atMost(1).plus(stream, 1).plus(other, 1)));
  }

  /** The best plan found, and a lower bound for all plans that end within the model's periods. */
  record Solution(CellFlows flows, double bound) {}

  Optional<Solution> solve(TimeLimit timeLimit, double relativeGap) {
    return programme
        .solve(timeLimit, relativeGap)
        .map(solution -> new Solution(flowsOf(solution), solution.objectiveBound().bound()));
  }

  private CellFlows flowsOf(LinearProgramme.Solution solution) {
    Function<List<Integer>, List<Double>> values =
        variables ->
            IntStream.range(0, periods)
                .mapToObj(period -> Math.max(0, solution.value(inPeriod(variables, period))))
                .toList();
    List<CellFlows.Move> moves = new ArrayList<>();
    for (Connection connection : connections) {
      LaneLayout.Turn turn = connection.turn();
      CellFlows.Move move =
          new CellFlows.Move(
              connection.from(),
              connection.to(),
              turn == null
                  ? null
                  : new LaneLayout.Turn(
                      turn.from(),
                      turn.to(),
                      solution.integerValue(requireNonNull(laneVariables.get(turn)))),
              values.apply(connection.cars()));
      if (move.totalCars() > 1e-4) {
        moves.add(move);
      }
    }
    return new CellFlows(
        new LaneLayout(
            moves.stream().flatMap(move -> Stream.ofNullable(move.turn())).toList(),
            mergingJunctions),
        moves,
        departures.stream().map(values).toList(),
        solution.objectiveBound().objective());
  }
}
