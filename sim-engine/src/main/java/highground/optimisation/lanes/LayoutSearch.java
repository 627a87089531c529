package highground.optimisation.lanes;

import highground.optimisation.solver.TimeLimit;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The fast heuristic, which is not in the paper. Simulated annealing on {@link ObjectiveEstimator}
 * finds a good layout. A local descent on the true objective then improves it.
 */
final class LayoutSearch {
  /** The initial temperature, as a share of the mean cost per section. */
  private static final double INITIAL_TEMPERATURE = 0.4;

  /** The final temperature, as a share of the initial temperature. */
  private static final double FINAL_TEMPERATURE_SHARE = 0.01;

  /** {@link #adjust} accepts a change only if the cost falls by this share. */
  private static final double MIN_ADJUSTMENT_GAIN = 0.001;

  /**
   * The descent solves flow networks with this many nodes in total, so it matters only in small
   * districts.
   */
  private static final int DESCENT_NODES = 400_000;

  private static final int MAX_DESCENT_STEPS = 500;

  /**
   * The descent tries a layout only if its estimate is at most this multiple of the current
   * estimate.
   */
  private static final double MAX_ESTIMATE_RATIO = 1.04;

  private final CellNetwork cells;
  private final LayoutConstraints constraints;
  private final ObjectiveEstimator estimator;
  private final SplittableRandom random;
  private CandidateLayout bestLayout;

  LayoutSearch(CellNetwork cells, LayoutConstraints constraints, LaneLayout start, long seed) {
    this.cells = cells;
    this.constraints = constraints;
    estimator = new ObjectiveEstimator(cells, constraints);
    random = new SplittableRandom(seed);
    bestLayout = new CandidateLayout(cells, constraints, start, random);
  }

  /**
   * False if the starting layout, once adapted to the constraints, leaves some cars without a path
   * to an exit.
   */
  boolean getsEveryoneOut() {
    return Double.isFinite(estimator.estimate(bestLayout));
  }

  /**
   * Continues from the best layout so far. A junction where lanes merge counts as worse than any
   * delay.
   */
  CellFlows anneal(int stepsPerSection, TimeLimit timeLimit) {
    return search(stepsPerSection, INITIAL_TEMPERATURE, 0, timeLimit);
  }

  /**
   * Changes the layout only where that clearly helps, so that the exit rates measured in a
   * simulation stay valid.
   */
  CellFlows adjust(int stepsPerSection, TimeLimit timeLimit) {
    return search(stepsPerSection, 0, MIN_ADJUSTMENT_GAIN, timeLimit);
  }

  private CellFlows search(
      int stepsPerSection, double relativeTemperature, double minGain, TimeLimit timeLimit) {
    int sections = cells.roads().sections().size();
    long steps = (long) stepsPerSection * sections;
    double secondsAtStart = timeLimit.secondsLeft();
    CandidateLayout current = bestLayout;
    double cost = estimator.estimate(current);
    double bestCost = cost;
    double temperature =
        relativeTemperature
            * Math.min(cost, estimator.typicalClearancePeriods() * cells.carCount())
            / sections;
    for (long step = 0; step < steps && !timeLimit.isOver(); step++) {
      CandidateLayout next =
          current.neighbour(random.nextInt(cells.roads().junctionCount()), random);
      if (next == null || next.mergingCount() > current.mergingCount()) {
        continue;
      }
      // The temperature follows the clock only if the steps would not finish within the time limit.
      double progress =
          Math.max((double) step / steps, 2 * (0.5 - timeLimit.secondsLeft() / secondsAtStart));
      double nextCost = estimator.estimate(next);
      if (Double.isFinite(nextCost)
          && (next.mergingCount() < current.mergingCount()
              || nextCost
                  <= cost * (1 - minGain)
                      - temperature
                          * Math.pow(FINAL_TEMPERATURE_SHARE, progress)
                          * Math.log(1 - random.nextDouble()))) {
        current = next;
        cost = nextCost;
        if (current.mergingCount() < bestLayout.mergingCount() || cost < bestCost) {
          bestLayout = current;
          bestCost = cost;
        }
      }
    }
    return flowsOf(bestLayout);
  }

  /** Tries random neighbours, and keeps each one whose true objective is no worse. */
  CellFlows descend(CellFlows start, TimeLimit timeLimit) {
    CellFlows best = start;
    CandidateLayout current = new CandidateLayout(cells, constraints, start.layout(), random);
    int steps = Math.min(MAX_DESCENT_STEPS, DESCENT_NODES / (cells.count() * start.periods()));
    Set<LaneLayout> tried = new HashSet<>(Set.of(start.layout()));
    double cost = estimator.estimate(current);
    for (int draw = 0; draw < 20 * steps && tried.size() <= steps && !timeLimit.isOver(); draw++) {
      CandidateLayout next =
          current.neighbour(random.nextInt(cells.roads().junctionCount()), random);
      if (next != null
          && next.mergingCount() <= current.mergingCount()
          && estimator.estimate(next) <= MAX_ESTIMATE_RATIO * cost
          && tried.add(next.layout())) {
        CellFlows flows = flowsOf(next);
        if (flows.objective() <= best.objective()) {
          best = flows;
          current = next;
          cost = estimator.estimate(current);
        }
      }
    }
    return best;
  }

  private CellFlows flowsOf(CandidateLayout chosen) {
    estimator.estimate(chosen);
    return FixedLayoutFlow.of(
        cells, chosen.layout(), constraints, (int) (1.1 * estimator.lastClearancePeriods()));
  }
}
