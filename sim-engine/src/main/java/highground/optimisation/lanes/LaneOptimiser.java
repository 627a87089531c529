package highground.optimisation.lanes;

import static java.util.Objects.requireNonNull;

import highground.model.traffic.LaneSetup;
import highground.optimisation.solver.BackgroundTask;
import highground.optimisation.solver.ObjectiveBound;
import highground.optimisation.solver.TimeLimit;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best lane layout that it can within the time limit, and proves a lower bound. This is
 * step 1 of the loop in section 3 of Kimms and Maassen (2011).
 */
final class LaneOptimiser {
  /**
   * The steps per section in each round of annealing. The short first round quickly gives a plan to
   * show.
   */
  private static final List<Integer> ANNEALING_STEPS = List.of(30, 500, 500, 500, 500);

  /** The fast solver also runs the exact programme if that has at most this many variables. */
  private static final long MAX_VARIABLES_FOR_PROOF = 3_000;

  /** The two-stage and the exact solver refuse a programme with more variables. */
  private static final long MAX_VARIABLES = 500_000;

  private static final long MAX_CELL_PERIODS = 200_000;
  private static final double FIRST_STAGE_GAP = 0.01;

  private final CellNetwork cells;
  private final LaneSetup setup;
  private final LayoutConstraints constraints;
  private final BiConsumer<CellFlows, ObjectiveBound> improved;
  private final double typicalClearancePeriods;
  private @Nullable CellFlows best;
  private double lowerBound;

  LaneOptimiser(
      CellNetwork cells, LaneSetup setup, BiConsumer<CellFlows, ObjectiveBound> improved) {
    this.cells = cells;
    this.setup = setup;
    this.improved = improved;
    constraints = LayoutConstraints.of(setup.rules());
    typicalClearancePeriods = new ObjectiveEstimator(cells, constraints).typicalClearancePeriods();
    int periods = (int) (1.5 * typicalClearancePeriods);
    if ((long) periods * cells.count() > MAX_CELL_PERIODS) {
      throw new DistrictTooBigException(
          "its "
              + cells.carCount()
              + " cars need some "
              + periods
              + " periods in "
              + cells.count()
              + " cells",
          setup.mainStreetsOnly());
    }
    if (setup.solver() != LaneSetup.Solver.FAST
        && CellTransmissionModel.variableCount(cells, periods) > MAX_VARIABLES) {
      throw new DistrictTooBigException(
          "the mixed-integer programme would have "
              + CellTransmissionModel.variableCount(cells, periods)
              + " variables. The fast solver needs none (--solver fast)",
          setup.mainStreetsOnly());
    }
  }

  double lowerBound() {
    return Math.min(lowerBound, requireNonNull(best).objective());
  }

  /** Returns a plan even if the time limit is already over. */
  CellFlows solve(long seed, TimeLimit timeLimit) {
    BackgroundTask<Double> relaxation =
        new BackgroundTask<>(
            () -> MinCostFlowBound.of(cells, (int) (1.2 * typicalClearancePeriods) + 2));
    TimeLimit searchLimit = timeLimit.part(setup.solver() == LaneSetup.Solver.FAST ? 0.85 : 0.3);
    LayoutSearch search =
        new LayoutSearch(cells, constraints, new LaneLayout(List.of(), Set.of()), seed);
    for (int round = 0;
        round < ANNEALING_STEPS.size()
            && (best == null || !(searchLimit.isOver() || isProvenOptimal()));
        round++) {
      CellFlows flows =
          search.anneal(ANNEALING_STEPS.get(round), searchLimit.part(round == 0 ? 0.15 : 0.7));
      lowerBound = relaxation.ifReady(timeLimit).orElse(0.0);
      offer(flows);
    }
    lowerBound = relaxation.awaitWithin(timeLimit).orElse(0.0);
    offer(
        isProvenOptimal()
            ? requireNonNull(best)
            : search.descend(requireNonNull(best), searchLimit));
    if (!isProvenOptimal()) {
      improveByMip(requireNonNull(best), timeLimit);
    }
    return requireNonNull(best);
  }

  private boolean isProvenOptimal() {
    return requireNonNull(best).objective() <= lowerBound * (1 + 1e-9);
  }

  /** Uses the mixed-integer programme to improve the plan and raise the bound. */
  private void improveByMip(CellFlows start, TimeLimit timeLimit) {
    int periods = start.periods() + start.periods() / 4 + 1;
    if (setup.solver() == LaneSetup.Solver.TWO_STAGE) {
      new CellTransmissionModel(cells.withUnitCells(), periods)
          .withLanes(constraints, start.layout())
          .solve(timeLimit.part(0.8), FIRST_STAGE_GAP)
          .ifPresent(
              first ->
                  offer(
                      FixedLayoutFlow.of(
                          cells, first.flows().layout(), constraints, start.periods())));
      new CellTransmissionModel(cells, periods)
          .solveWithoutLanes(timeLimit)
          .ifPresent(linear -> lowerBound = Math.max(lowerBound, linear.bound()));
    } else if (setup.solver() == LaneSetup.Solver.EXACT
        || CellTransmissionModel.variableCount(cells, periods) <= MAX_VARIABLES_FOR_PROOF) {
      new CellTransmissionModel(cells, periods)
          .withLanes(constraints, start.layout())
          .solve(timeLimit.part(setup.solver() == LaneSetup.Solver.EXACT ? 1 : 0.3), 0)
          .ifPresent(
              exact -> {
                lowerBound = Math.max(lowerBound, exact.bound());
                offer(exact.flows());
              });
    }
    offer(requireNonNull(best));
  }

  /**
   * Keeps the flows if they are the best so far. Fewer junctions with merging lanes count first,
   * and then the objective.
   */
  private void offer(CellFlows flows) {
    int merging = flows.layout().mergingJunctions().size();
    if (best == null
        || merging < best.layout().mergingJunctions().size()
        || (merging == best.layout().mergingJunctions().size()
            && flows.objective() < best.objective() * (1 - 1e-9))) {
      best = flows;
    }
    improved.accept(best, new ObjectiveBound(best.objective(), lowerBound()));
  }
}
