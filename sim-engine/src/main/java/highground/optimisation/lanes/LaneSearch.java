package highground.optimisation.lanes;

import highground.optimisation.solver.Budget;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The fast heuristic, which is not in the paper. Simulated annealing on {@link Estimate} finds a
 * good layout. A local descent on the true objective then improves it.
 */
final class LaneSearch {
  /** The initial temperature, as a share of the mean cost per section. */
  private static final double HEAT = 0.4;

  /** The final temperature, as a share of the initial temperature. */
  private static final double COOLING = 0.01;

  /** {@link #adjust} accepts a change only if the cost falls by this share. */
  private static final double CLEAR_GAIN = 0.001;

  /**
   * The descent solves flow networks with this many nodes in total, so it matters only in small
   * districts.
   */
  private static final int DESCENT_NODES = 400_000;

  private static final int MOST_DESCENT_STEPS = 500;

  /**
   * The descent tries a layout only if its estimate is at most this multiple of the current
   * estimate.
   */
  private static final double NEARLY = 1.04;

  private final Cells cells;
  private final Restrictions restrictions;
  private final Estimate estimate;
  private final SplittableRandom random;
  private Draft draft;

  LaneSearch(Cells cells, Restrictions restrictions, Layout start, long seed) {
    this.cells = cells;
    this.restrictions = restrictions;
    estimate = new Estimate(cells, restrictions);
    random = new SplittableRandom(seed);
    draft = new Draft(cells, restrictions, start, random);
  }

  /**
   * False if the starting layout, once adapted to the constraints, leaves some cars without a path
   * to an exit.
   */
  boolean getsEveryoneOut() {
    return Double.isFinite(estimate.of(draft));
  }

  /**
   * Continues from the best layout so far. A junction where lanes merge counts as worse than any
   * delay.
   */
  CellFlows anneal(int stepsPerSection, Budget budget) {
    return search(stepsPerSection, HEAT, 0, budget);
  }

  /**
   * Changes the layout only where that clearly helps, so that the exit rates measured in a
   * simulation stay valid.
   */
  CellFlows adjust(int stepsPerSection, Budget budget) {
    return search(stepsPerSection, 0, CLEAR_GAIN, budget);
  }

  private CellFlows search(int stepsPerSection, double firstHeat, double leastGain, Budget budget) {
    int sections = cells.roads().sections().size();
    long steps = (long) stepsPerSection * sections;
    double seconds = budget.secondsLeft();
    Draft current = draft;
    double cost = estimate.of(current);
    double least = cost;
    double heat = firstHeat * Math.min(cost, estimate.usualPeriods() * cells.cars()) / sections;
    for (long step = 0; step < steps && !budget.isOver(); step++) {
      Draft next = current.neighbour(random.nextInt(cells.roads().junctionCount()), random);
      if (next == null || next.mergingCount() > current.mergingCount()) {
        continue;
      }
      // The temperature follows the clock only if the steps would not finish within the time limit.
      double done = Math.max((double) step / steps, 2 * (0.5 - budget.secondsLeft() / seconds));
      double nextCost = estimate.of(next);
      if (Double.isFinite(nextCost)
          && (next.mergingCount() < current.mergingCount()
              || nextCost
                  <= cost * (1 - leastGain)
                      - heat * Math.pow(COOLING, done) * Math.log(1 - random.nextDouble()))) {
        current = next;
        cost = nextCost;
        if (current.mergingCount() < draft.mergingCount() || cost < least) {
          draft = current;
          least = cost;
        }
      }
    }
    return flowsOf(draft);
  }

  /** Tries random neighbours, and keeps each one whose true objective is no worse. */
  CellFlows descend(CellFlows start, Budget budget) {
    CellFlows best = start;
    Draft current = new Draft(cells, restrictions, start.layout(), random);
    int steps = Math.min(MOST_DESCENT_STEPS, DESCENT_NODES / (cells.count() * start.periods()));
    Set<Layout> tried = new HashSet<>(Set.of(start.layout()));
    double cost = estimate.of(current);
    for (int draw = 0; draw < 20 * steps && tried.size() <= steps && !budget.isOver(); draw++) {
      Draft next = current.neighbour(random.nextInt(cells.roads().junctionCount()), random);
      if (next != null
          && next.mergingCount() <= current.mergingCount()
          && estimate.of(next) <= NEARLY * cost
          && tried.add(next.layout())) {
        CellFlows flows = flowsOf(next);
        if (flows.danger() <= best.danger()) {
          best = flows;
          current = next;
          cost = estimate.of(current);
        }
      }
    }
    return best;
  }

  private CellFlows flowsOf(Draft chosen) {
    estimate.of(chosen);
    return LayoutFlow.of(
        cells, chosen.layout(), restrictions, (int) (1.1 * estimate.lastPeriods()));
  }
}
