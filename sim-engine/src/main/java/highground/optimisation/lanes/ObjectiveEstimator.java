package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.DistrictPathTree;
import highground.model.network.ChangeEvents;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Estimates the objective of a candidate layout, about a thousand times faster than {@link
 * FixedLayoutFlow} computes it. The estimate is not in the paper.
 *
 * <p>A static maximum flow limits how many cars can be out by a deadline. In that flow, each turn
 * is open for as long as its cars still get out in time. Summing the remaining cars over a few
 * deadlines estimates the total time in the district.
 */
final class ObjectiveEstimator {
  /**
   * This many deadlines are evenly spaced. After them, the spacing grows by {@link
   * #DEADLINE_GROWTH}.
   */
  private static final int EVEN_DEADLINES = 14;

  private static final int MOST_DEADLINES = 60;
  private static final double DEADLINE_GROWTH = 1.2;

  /** Favours short routes where the deadlines are too far apart to show the difference. */
  private static final double DISTANCE_WEIGHT = 0.05;

  /** A car that meets the water costs this many times {@link #typicalClearancePeriods()}. */
  private static final double CAUGHT_WEIGHT = 50;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final CellNetwork cells;
  private final District roads;
  private final LayoutConstraints constraints;
  private final int sectionCount;
  private final double[] cars;
  private final double[] travelPeriods;
  private final double[] startPeriods;
  private final double[] dryPeriods;
  private final double typicalClearancePeriods;
  private final boolean floods;
  private final int[] exitAt;
  private final ParametricMaxFlow maxFlow;

  // For the downstream end of each section: the periods to the nearest exit, and the last period in
  // which a car can leave and stay ahead of the water.
  private final double[] periodsToExit;
  private final double[] latestSafePeriod;

  private int lastClearancePeriods;

  ObjectiveEstimator(CellNetwork cells, LayoutConstraints constraints) {
    this.cells = cells;
    this.constraints = constraints;
    roads = cells.roads();
    sectionCount = roads.sections().size();
    cars = new double[sectionCount];
    travelPeriods = new double[sectionCount];
    startPeriods = new double[sectionCount];
    dryPeriods = new double[sectionCount];
    Arrays.fill(dryPeriods, NEVER);
    for (int cell = 0; cell < cells.count(); cell++) {
      CellNetwork.Cell current = cells.get(cell);
      cars[current.section()] += current.carsAtHome() + current.carsEnRoute();
      travelPeriods[current.section()] += current.travelPeriods();
      startPeriods[current.section()] = cells.periodsToLeave(cell) - 0.5;
      if (current.floodSeconds() != ChangeEvents.NEVER) {
        dryPeriods[current.section()] =
            Math.min(
                dryPeriods[current.section()],
                (current.floodSeconds() - cells.marginSeconds() / 2.0) / cells.periodSeconds());
      }
    }
    floods = cells.anyCellFloods();
    exitAt = IntStream.range(0, roads.junctionCount()).map(cells.exits()::indexOf).toArray();
    DistrictPathTree toExits = roads.shortestPathsTo(cells.exits(), way -> travelPeriods[way / 2]);
    typicalClearancePeriods =
        cells.carCount()
                / cells.laneCapacityPerPeriod()
                / cells.exits().stream()
                    .flatMap(exit -> roads.arms(exit).stream())
                    .mapToInt(cells::lanes)
                    .sum()
            + 2
                * IntStream.range(0, sectionCount)
                    .mapToDouble(
                        section ->
                            cars[section]
                                * (startPeriods[section]
                                    + toExits.cost(roads.head(toExits.wayTowardsGoal(section)))))
                    .sum()
                / cells.carCount();
    periodsToExit = new double[sectionCount];
    latestSafePeriod = new double[sectionCount];
    // The nodes are the downstream end of each section, the entrance of each section, and the
    // exits.
    maxFlow = new ParametricMaxFlow(2 * sectionCount + cells.exits().size(), cars);
  }

  /** The approximate clearance time, in periods, of the layout that was estimated last. */
  int lastClearancePeriods() {
    return lastClearancePeriods;
  }

  /** The approximate clearance time, in periods, of a good layout of this district. */
  double typicalClearancePeriods() {
    return typicalClearancePeriods;
  }

  /** The estimate in car-periods. Infinite if some car has no path to an exit. */
  double estimate(CandidateLayout candidate) {
    labelSections(candidate);
    double cost = 0;
    for (int section = 0; section < sectionCount; section++) {
      cost += cars[section] > 0 ? DISTANCE_WEIGHT * cars[section] * periodsToExit[section] : 0;
    }
    if (cost == NEVER) {
      return NEVER;
    }
    if (floods) {
      buildNetwork(candidate, true);
      cost += CAUGHT_WEIGHT * typicalClearancePeriods * maxFlow.supplyLeftAt(0);
    }
    buildNetwork(candidate, false);
    double step = typicalClearancePeriods / EVEN_DEADLINES;
    double deadline = 0;
    double carsLeft = 1;
    double carsLeftBefore = NEVER;
    // The number of deadlines is limited, because limits on the exits can hold cars back for ever.
    for (int i = 0; i < MOST_DEADLINES && carsLeft > 0; i++) {
      step *= i < EVEN_DEADLINES ? 1 : DEADLINE_GROWTH;
      carsLeft = maxFlow.supplyLeftAt(deadline + step / 2);
      cost += carsLeft * step;
      deadline += step;
      lastClearancePeriods =
          carsLeft < carsLeftBefore ? (int) Math.ceil(deadline) : lastClearancePeriods;
      carsLeftBefore = carsLeft;
    }
    return cost;
  }

  /** Fills {@link #periodsToExit} and {@link #latestSafePeriod}, backwards from the exits. */
  private void labelSections(CandidateLayout candidate) {
    Arrays.fill(periodsToExit, NEVER);
    Arrays.fill(latestSafePeriod, -NEVER);
    Deque<Integer> open = new ArrayDeque<>(cells.exits());
    while (!open.isEmpty()) {
      for (LaneLayout.Turn turn : candidate.turnsAt(open.remove())) {
        int section = turn.from() / 2;
        double periods = periodsToExitAfter(turn);
        double last = floods ? latestSafePeriodOf(turn) : NEVER;
        if (periods < periodsToExit[section]
            || (periods < NEVER && last > latestSafePeriod[section])) {
          periodsToExit[section] = Math.min(periodsToExit[section], periods);
          latestSafePeriod[section] = Math.max(latestSafePeriod[section], last);
          open.add(roads.tail(turn.from()));
        }
      }
    }
  }

  private double periodsToExitAfter(LaneLayout.Turn turn) {
    return turn.to() == CellNetwork.OUTSIDE
        ? 0
        : travelPeriods[turn.to() / 2] + periodsToExit[turn.to() / 2];
  }

  /** The last period in which a car can take a turn and stay ahead of the water. */
  private double latestSafePeriodOf(LaneLayout.Turn turn) {
    return Math.min(
        dryPeriods[turn.from() / 2],
        turn.to() == CellNetwork.OUTSIDE
            ? NEVER
            : latestSafePeriod[turn.to() / 2] - travelPeriods[turn.to() / 2]);
  }

  /**
   * Builds the static network. With {@code againstWater}, each turn is open until its {@link
   * #latestSafePeriodOf}, and the deadline plays no part.
   */
  private void buildNetwork(CandidateLayout candidate, boolean againstWater) {
    maxFlow.clear();
    for (int exit = 0; exit < cells.exits().size(); exit++) {
      maxFlow.addFixedArc(2 * sectionCount + exit, maxFlow.sink(), constraints.limitOf(exit));
    }
    for (int junction = 0; junction < exitAt.length; junction++) {
      boolean merges = candidate.mergesAt(junction);
      for (LaneLayout.Turn turn : candidate.turnsAt(junction)) {
        int to =
            turn.to() == CellNetwork.OUTSIDE
                ? 2 * sectionCount + exitAt[junction]
                : turn.to() / 2 + (merges ? sectionCount : 0);
        double start = startPeriods[turn.from() / 2];
        double openingPeriod =
            againstWater ? start - latestSafePeriodOf(turn) : start + periodsToExitAfter(turn);
        if (openingPeriod < NEVER) {
          maxFlow.addArc(
              turn.from() / 2, to, turn.lanes() * cells.laneCapacityPerPeriod(), openingPeriod);
          if (merges && !maxFlow.hasArcFrom(to)) {
            maxFlow.addArc(
                to,
                to - sectionCount,
                cells.lanes(turn.to()) * cells.laneCapacityPerPeriod(),
                openingPeriod);
          }
        }
      }
    }
  }
}
