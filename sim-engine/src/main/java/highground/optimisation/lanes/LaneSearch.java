package highground.optimisation.lanes;

import highground.optimisation.solver.Budget;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The fast heuristic: simulated annealing on an estimate, and then a descent on the true objective.
 */
final class LaneSearch {
  /** The first temperature, as a share of one section's part of the cost. */
  private static final double HEAT = 0.4;

  private static final double COOLING = 0.01;
  private static final double CLEAR_GAIN = 0.001;

  /**
   * The descent solves networks of this many nodes in all, so it matters in small districts only.
   */
  private static final int DESCENT_NODES = 400_000;

  private static final int MOST_DESCENT_STEPS = 500;

  /** It only tries what the estimate finds nearly as good. */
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

  /** False if the layout that it was given could not be kept to the restrictions. */
  boolean getsEveryoneOut() {
    return Double.isFinite(estimate.of(draft));
  }

  /** Goes on from its last result. A junction where lanes merge is worse than any delay. */
  CellFlows anneal(int stepsPerSection, Budget budget) {
    return search(stepsPerSection, HEAT, 0, budget);
  }

  /**
   * Changes the layout only where that clearly helps, so that what a simulation has shown still
   * holds.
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
      // It cools with the clock only if it would not otherwise finish.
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
