package highground.optimisation.lanes;

import static java.util.Objects.requireNonNull;

import highground.model.traffic.LaneSetup;
import highground.optimisation.solver.Background;
import highground.optimisation.solver.Budget;
import highground.optimisation.solver.Standing;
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
  private static final List<Integer> ROUNDS = List.of(30, 500, 500, 500, 500);

  /** The fast solver also runs the exact programme if that has at most this many variables. */
  private static final long PROVABLE_VARIABLES = 3_000;

  /** The two-stage and the exact solver refuse a programme with more variables. */
  private static final long MOST_VARIABLES = 500_000;

  private static final long MOST_CELL_PERIODS = 200_000;
  private static final double FIRST_STAGE_GAP = 0.01;

  private final Cells cells;
  private final LaneSetup setup;
  private final Restrictions restrictions;
  private final BiConsumer<CellFlows, Standing> improved;
  private final double usualPeriods;
  private @Nullable CellFlows best;
  private double bound;

  LaneOptimiser(Cells cells, LaneSetup setup, BiConsumer<CellFlows, Standing> improved) {
    this.cells = cells;
    this.setup = setup;
    this.improved = improved;
    restrictions = Restrictions.of(setup.rules());
    usualPeriods = new Estimate(cells, restrictions).usualPeriods();
    int periods = (int) (1.5 * usualPeriods);
    if ((long) periods * cells.count() > MOST_CELL_PERIODS) {
      throw new TooBigException(
          "its "
              + cells.cars()
              + " cars need some "
              + periods
              + " periods in "
              + cells.count()
              + " cells",
          setup.mainStreetsOnly());
    }
    if (setup.solver() != LaneSetup.Solver.FAST
        && CellProgramme.size(cells, periods) > MOST_VARIABLES) {
      throw new TooBigException(
          "the mixed-integer programme would have "
              + CellProgramme.size(cells, periods)
              + " variables. The fast solver needs none (--solver fast)",
          setup.mainStreetsOnly());
    }
  }

  double bound() {
    return Math.min(bound, requireNonNull(best).danger());
  }

  /** Returns a plan even if the time limit is already over. */
  CellFlows solve(long seed, Budget budget) {
    Background<Double> relaxed =
        new Background<>(() -> FlowBound.of(cells, (int) (1.2 * usualPeriods) + 2));
    Budget searching = budget.part(setup.solver() == LaneSetup.Solver.FAST ? 0.85 : 0.3);
    LaneSearch search = new LaneSearch(cells, restrictions, new Layout(List.of(), Set.of()), seed);
    for (int round = 0;
        round < ROUNDS.size() && (best == null || !(searching.isOver() || isProven()));
        round++) {
      CellFlows flows = search.anneal(ROUNDS.get(round), searching.part(round == 0 ? 0.15 : 0.7));
      bound = relaxed.ifReady(budget).orElse(0.0);
      offer(flows);
    }
    bound = relaxed.within(budget).orElse(0.0);
    offer(isProven() ? requireNonNull(best) : search.descend(requireNonNull(best), searching));
    if (!isProven()) {
      tighten(requireNonNull(best), budget);
    }
    return requireNonNull(best);
  }

  private boolean isProven() {
    return requireNonNull(best).danger() <= bound * (1 + 1e-9);
  }

  /** Uses the mixed-integer programme to improve the plan and raise the bound. */
  private void tighten(CellFlows start, Budget budget) {
    int periods = start.periods() + start.periods() / 4 + 1;
    if (setup.solver() == LaneSetup.Solver.TWO_STAGE) {
      new CellProgramme(cells.ofOneSize(), periods)
          .withLanes(restrictions, start.layout())
          .solve(budget.part(0.8), FIRST_STAGE_GAP)
          .ifPresent(
              first ->
                  offer(
                      LayoutFlow.of(cells, first.flows().layout(), restrictions, start.periods())));
      new CellProgramme(cells, periods)
          .solveWithoutLanes(budget)
          .ifPresent(linear -> bound = Math.max(bound, linear.bound()));
    } else if (setup.solver() == LaneSetup.Solver.EXACT
        || CellProgramme.size(cells, periods) <= PROVABLE_VARIABLES) {
      new CellProgramme(cells, periods)
          .withLanes(restrictions, start.layout())
          .solve(budget.part(setup.solver() == LaneSetup.Solver.EXACT ? 1 : 0.3), 0)
          .ifPresent(
              exact -> {
                bound = Math.max(bound, exact.bound());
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
    int merging = flows.layout().merging().size();
    if (best == null
        || merging < best.layout().merging().size()
        || (merging == best.layout().merging().size()
            && flows.danger() < best.danger() * (1 - 1e-9))) {
      best = flows;
    }
    improved.accept(best, new Standing(best.danger(), bound()));
  }
}
