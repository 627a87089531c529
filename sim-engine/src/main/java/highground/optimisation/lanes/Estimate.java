package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.WayTree;
import highground.model.network.ChangeEvents;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Estimates the objective of a candidate layout, about a thousand times faster than {@link
 * LayoutFlow} computes it. The estimate is not in the paper.
 *
 * <p>A static maximum flow limits how many cars can be out by a deadline. In that flow, each turn
 * is open for as long as its cars still get out in time. Summing the remaining cars over a few
 * deadlines estimates the total time in the district.
 */
final class Estimate {
  /** This many deadlines are evenly spaced. After them, the spacing grows by {@link #GROWTH}. */
  private static final int EVEN_DEADLINES = 14;

  private static final int MOST_DEADLINES = 60;
  private static final double GROWTH = 1.2;

  /** Favours short routes where the deadlines are too far apart to show the difference. */
  private static final double DISTANCE_WEIGHT = 0.05;

  /** A car that meets the water costs this many times {@link #usualPeriods()}. */
  private static final double LOST_WEIGHT = 50;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Cells cells;
  private final District roads;
  private final Restrictions restrictions;
  private final int sections;
  private final double[] cars;
  private final double[] passPeriods;
  private final double[] startPeriods;
  private final double[] dryPeriods;
  private final double usualPeriods;
  private final boolean floods;
  private final int[] exitAt;
  private final StaticFlow flow;

  // For the downstream end of each section: the periods to the nearest exit, and the last period in
  // which a car can leave and stay ahead of the water.
  private final double[] toExit;
  private final double[] latest;

  private int lastPeriods;

  Estimate(Cells cells, Restrictions restrictions) {
    this.cells = cells;
    this.restrictions = restrictions;
    roads = cells.roads();
    sections = roads.sections().size();
    cars = new double[sections];
    passPeriods = new double[sections];
    startPeriods = new double[sections];
    dryPeriods = new double[sections];
    Arrays.fill(dryPeriods, NEVER);
    for (int cell = 0; cell < cells.count(); cell++) {
      Cells.Cell own = cells.get(cell);
      cars[own.section()] += own.waiting() + own.enRoute();
      passPeriods[own.section()] += own.periods();
      startPeriods[own.section()] = cells.periodsToLeave(cell) - 0.5;
      if (own.floodSeconds() != ChangeEvents.NEVER) {
        dryPeriods[own.section()] =
            Math.min(
                dryPeriods[own.section()],
                (own.floodSeconds() - cells.marginSeconds() / 2.0) / cells.periodSeconds());
      }
    }
    floods = cells.floods();
    exitAt = IntStream.range(0, roads.junctionCount()).map(cells.exits()::indexOf).toArray();
    WayTree out = roads.towards(cells.exits(), way -> passPeriods[way / 2]);
    usualPeriods =
        cells.cars()
                / cells.carsPerLanePeriod()
                / cells.exits().stream()
                    .flatMap(exit -> roads.arms(exit).stream())
                    .mapToInt(cells::lanes)
                    .sum()
            + 2
                * IntStream.range(0, sections)
                    .mapToDouble(
                        section ->
                            cars[section]
                                * (startPeriods[section]
                                    + out.cost(roads.head(out.wayOf(section)))))
                    .sum()
                / cells.cars();
    toExit = new double[sections];
    latest = new double[sections];
    // The nodes are the downstream end of each section, the entrance of each section, and the
    // exits.
    flow = new StaticFlow(2 * sections + cells.exits().size(), cars);
  }

  /** The approximate clearance time, in periods, of the layout that was estimated last. */
  int lastPeriods() {
    return lastPeriods;
  }

  /** The approximate clearance time, in periods, of a good layout of this district. */
  double usualPeriods() {
    return usualPeriods;
  }

  /** The estimate in car-periods. Infinite if some car has no path to an exit. */
  double of(Draft draft) {
    measure(draft);
    double cost = 0;
    for (int section = 0; section < sections; section++) {
      cost += cars[section] > 0 ? DISTANCE_WEIGHT * cars[section] * toExit[section] : 0;
    }
    if (cost == NEVER) {
      return NEVER;
    }
    if (floods) {
      lay(draft, true);
      cost += LOST_WEIGHT * usualPeriods * flow.leftBy(0);
    }
    lay(draft, false);
    double step = usualPeriods / EVEN_DEADLINES;
    double deadline = 0;
    double left = 1;
    double before = NEVER;
    // The number of deadlines is limited, because limits on the exits can hold cars back for ever.
    for (int i = 0; i < MOST_DEADLINES && left > 0; i++) {
      step *= i < EVEN_DEADLINES ? 1 : GROWTH;
      left = flow.leftBy(deadline + step / 2);
      cost += left * step;
      deadline += step;
      lastPeriods = left < before ? (int) Math.ceil(deadline) : lastPeriods;
      before = left;
    }
    return cost;
  }

  /** Fills {@link #toExit} and {@link #latest}, backwards from the exits. */
  private void measure(Draft draft) {
    Arrays.fill(toExit, NEVER);
    Arrays.fill(latest, -NEVER);
    Deque<Integer> open = new ArrayDeque<>(cells.exits());
    while (!open.isEmpty()) {
      for (Layout.Turn turn : draft.turnsAt(open.remove())) {
        int section = turn.from() / 2;
        double periods = onward(turn);
        double last = floods ? lastChance(turn) : NEVER;
        if (periods < toExit[section] || (periods < NEVER && last > latest[section])) {
          toExit[section] = Math.min(toExit[section], periods);
          latest[section] = Math.max(latest[section], last);
          open.add(roads.tail(turn.from()));
        }
      }
    }
  }

  private double onward(Layout.Turn turn) {
    return turn.to() == Cells.OUT ? 0 : passPeriods[turn.to() / 2] + toExit[turn.to() / 2];
  }

  /** The last period in which a car can take a turn and stay ahead of the water. */
  private double lastChance(Layout.Turn turn) {
    return Math.min(
        dryPeriods[turn.from() / 2],
        turn.to() == Cells.OUT ? NEVER : latest[turn.to() / 2] - passPeriods[turn.to() / 2]);
  }

  /**
   * Builds the static network. With {@code againstWater}, each turn is open until its {@link
   * #lastChance}, and the deadline plays no part.
   */
  private void lay(Draft draft, boolean againstWater) {
    flow.clear();
    for (int exit = 0; exit < cells.exits().size(); exit++) {
      flow.addLimit(2 * sections + exit, flow.sink(), restrictions.limitOf(exit));
    }
    for (int junction = 0; junction < exitAt.length; junction++) {
      boolean merges = draft.mergesAt(junction);
      for (Layout.Turn turn : draft.turnsAt(junction)) {
        int to =
            turn.to() == Cells.OUT
                ? 2 * sections + exitAt[junction]
                : turn.to() / 2 + (merges ? sections : 0);
        double start = startPeriods[turn.from() / 2];
        double opens = againstWater ? start - lastChance(turn) : start + onward(turn);
        if (opens < NEVER) {
          flow.addArc(turn.from() / 2, to, turn.lanes() * cells.carsPerLanePeriod(), opens);
          if (merges && !flow.hasArcFrom(to)) {
            flow.addArc(
                to, to - sections, cells.lanes(turn.to()) * cells.carsPerLanePeriod(), opens);
          }
        }
      }
    }
  }
}
