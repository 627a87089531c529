package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.WayTree;
import highground.model.network.ChangeEvents;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Judges a draft some thousand times faster than its flow over time would. The cars that can be out
 * by a deadline are at most a static flow, in which each stream is open for as long as its cars
 * still get out in time. Summing those that are left over a few deadlines estimates the total time.
 */
final class Estimate {
  private static final int EVEN_DEADLINES = 14;
  private static final int MOST_DEADLINES = 60;
  private static final double GROWTH = 1.2;

  /** Favours short ways where the deadlines are too far apart to tell. */
  private static final double DISTANCE_WEIGHT = 0.05;

  /** A car that meets the water costs as much as this many usual evacuations. */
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

  // For each section, from its end: the periods to the nearest exit, and the last period to set off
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
    // A section's end, its mouth, and each exit
    flow = new StaticFlow(2 * sections + cells.exits().size(), cars);
  }

  /** About how many periods the last draft takes to clear. */
  int lastPeriods() {
    return lastPeriods;
  }

  /** About how many a good one does. */
  double usualPeriods() {
    return usualPeriods;
  }

  /** In car-periods. Infinite if some car has no way out. */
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
    // Where the exits' limits hold cars back for good, further deadlines tell nothing.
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

  private double lastChance(Layout.Turn turn) {
    return Math.min(
        dryPeriods[turn.from() / 2],
        turn.to() == Cells.OUT ? NEVER : latest[turn.to() / 2] - passPeriods[turn.to() / 2]);
  }

  /** Against the water, each stream is open until its last chance, whatever the deadline. */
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
