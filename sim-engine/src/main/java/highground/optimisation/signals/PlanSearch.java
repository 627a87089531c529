package highground.optimisation.signals;

import highground.model.traffic.SignalSetup;
import highground.optimisation.solver.TimeLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The stages of one search for a signal plan: starting plans for several cycle lengths, a local
 * search from the best of them, and then an exact solver if one is chosen or the problem is small.
 */
final class PlanSearch {
  /** Up to this many variables, the fast solver also solves the MIP to prove the optimum. */
  private static final long MAX_PROVABLE_VARIABLES = 2_000;

  /** The cycle lengths of the starting plans, in the order in which they are tried. */
  private static final List<Integer> CYCLE_SECONDS = List.of(210, 280, 360, 240, 180, 140, 100, 60);

  private PlanSearch() {}

  /**
   * Reports each better plan and bound to the incumbent. Returns the loader of the best starting
   * plan.
   */
  static NetworkLoader search(MixedNetwork network, Incumbent incumbent, TimeLimit timeLimit) {
    SignalSetup.Solver solver = network.task().solver();
    // The aggregate relaxation favours long cycles, because it cannot see a queue fill a street. So
    // several cycle lengths are tried, and each is judged by loading the network.
    List<Map.Entry<NetworkLoader, NetworkLoading>> starts = new ArrayList<>();
    for (int i = 0; i < CYCLE_SECONDS.size() && (i == 0 || !timeLimit.isOver()); i++) {
      AggregateRelaxation.StartingPlan startingPlan =
          AggregateRelaxation.startingPlan(
              network, CYCLE_SECONDS.get(i) / network.task().stepSeconds());
      NetworkLoader startLoader = new NetworkLoader(network, startingPlan);
      starts.add(Map.entry(startLoader, startLoader.load(startingPlan.decisions(), false)));
      incumbent.offer(starts.get(i).getValue());
    }
    Map.Entry<NetworkLoader, NetworkLoading> best =
        Collections.max(starts, Comparator.comparingDouble(start -> start.getValue().objective()));
    NetworkLoader loader = best.getKey();
    NetworkLoading first = best.getValue();
    new TimingLocalSearch(network, loader)
        .improve(
            first,
            incumbent.objectiveBound().bound(),
            timeLimit.part(solver == SignalSetup.Solver.FAST ? 1 : 0.2),
            incumbent::offer);
    if (solver == SignalSetup.Solver.BENDERS || solver == SignalSetup.Solver.REVISED_BENDERS) {
      new BendersDecomposition(network, incumbent)
          .solve(solver == SignalSetup.Solver.REVISED_BENDERS, timeLimit);
    } else if (!incumbent.isProvenOptimal()
        && (solver == SignalSetup.Solver.ONE_PIECE
            || variableCount(network) <= MAX_PROVABLE_VARIABLES)) {
      MonolithicMip.solve(network, incumbent, timeLimit);
    }
    return loader;
  }

  /** An estimate of the number of variables in the MIP. */
  static long variableCount(MixedNetwork network) {
    return network.flowVariableCount() + ControlVariables.integerVariableCount(network);
  }

  /**
   * Removes needless travel and waiting by loading the network again. An exact solver's flows may
   * get more out than the loader's flows. In that case the exact flows are kept.
   */
  static NetworkLoading withMinCostFlows(NetworkLoader loader, NetworkLoading best) {
    NetworkLoading reloaded = loader.load(best.decisions(), true);
    return reloaded.objective() >= best.objective() * (1 - 1e-6) ? reloaded : best;
  }
}
