package highground.optimisation.signals;

import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.model.validation.BadInputException;
import highground.optimisation.solver.ObjectiveBound;
import highground.optimisation.solver.TimeLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the signal plan that gets the most people or vehicles out of a zone within a time window
 * (Zhang 2012, chapter 4). Every plan is verified by {@link SignalCheck} before it is handed out.
 */
public final class SignalPlanner {
  private static final long MAX_FLOW_VARIABLES = 2_500_000;
  private static final long MAX_EXACT_VARIABLES = 60_000;

  /** The green of every phase in the baseline that each plan is compared with. */
  private static final int EQUAL_GREEN_SECONDS = 30;

  private final SignalZone zone;
  private final MixedNetwork network;

  /** Builds the zone's network. Refuses a zone that can have no plan, or that is too big. */
  public SignalPlanner(Study imported, Scenario scenario, SignalSetup setup) {
    require(
        !setup.venues().isEmpty(),
        "The zone has no venue. Place one, under Traffic in the window or in the project's"
            + " signals.json.");
    require(!setup.connections().isEmpty(), "The zone has no car park and no stop. Place one.");
    require(!setup.exits().isEmpty(), "The zone has no exit. Mark where vehicles leave it.");
    zone = SignalZone.of(imported, scenario, setup);
    network = new MixedNetwork(zone, false);
    for (int i = 0; i < setup.venues().size(); i++) {
      int venue = i;
      require(
          network.commodityArcs().stream()
              .map(network::arcOf)
              .anyMatch(arc -> arc.kind() == Arc.Kind.VENUE && arc.elementIndex() == venue),
          "Nobody of "
              + setup.venues().get(i).name()
              + " at "
              + setup.venues().get(i).place().inWords()
              + " can walk to a car park or stop and drive to an exit within "
              + setup.task().windowSeconds()
              + " s. Check that streets join them inside the zone and that the phases allow the"
              + " turns, or lengthen the window (--window).");
    }
    require(
        network.flowVariableCount() <= MAX_FLOW_VARIABLES,
        "The zone is too big: it has "
            + network.flowVariableCount()
            + " flows to decide, and a plan can have "
            + MAX_FLOW_VARIABLES
            + ". Draw it smaller, shorten the window (--window), or take a longer step (--step).");
    require(
        setup.task().solver() == SignalSetup.Solver.FAST
            || PlanSearch.variableCount(network) <= MAX_EXACT_VARIABLES,
        "This solver would take days for "
            + PlanSearch.variableCount(network)
            + " variables. Choose the fast one (--solver fast), or shorten the window (--window).");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(message);
    }
  }

  /**
   * Searches until the time limit ends or the search finds no more gain.
   *
   * @param withComparisons true to spend half of the time on the three comparisons of section 4.4.3
   * @param onImprovement receives the best plan whenever the plan or its bound improves
   */
  public SignalPlan solve(
      TimeLimit timeLimit, boolean withComparisons, Consumer<SignalPlan> onImprovement) {
    AggregateRelaxation.StartingPlan equalGreens =
        AggregateRelaxation.startingPlan(
            network,
            network.controllers().stream()
                .map(
                    each ->
                        new SignalTiming(
                            0,
                            List.of(
                                each.nearestFeasibleGreens(
                                    phase ->
                                        (double) EQUAL_GREEN_SECONDS
                                            / network.task().stepSeconds()))))
                .toList());
    NetworkLoading withEqualGreens =
        SignalCheck.verified(
            new NetworkLoader(network, equalGreens).load(equalGreens.decisions(), false), false);
    Incumbent incumbent =
        new Incumbent(
            AggregateRelaxation.upperBound(network),
            current ->
                onImprovement.accept(
                    new SignalPlanBuilder(SignalCheck.verified(current.best(), false))
                        .plan(current.objectiveBound(), List.of())));
    incumbent.offer(withEqualGreens);
    NetworkLoader loader =
        PlanSearch.search(network, incumbent, timeLimit.part(withComparisons ? 0.4 : 0.8));
    NetworkLoading best =
        timeLimit.isStopped()
            ? incumbent.best()
            : PlanSearch.withMinCostFlows(loader, incumbent.best());
    List<SignalPlan.Variant> variants =
        new ArrayList<>(
            List.of(
                new SignalPlanBuilder(best).variant(SignalPlan.VariantKind.NONE),
                new SignalPlanBuilder(withEqualGreens)
                    .variant(SignalPlan.VariantKind.EQUAL_GREENS)));
    if (withComparisons) {
      variants.addAll(PlanComparisons.of(zone, timeLimit));
    }
    return new SignalPlanBuilder(SignalCheck.verified(best, false))
        .plan(
            new ObjectiveBound(
                best.objective(), Math.max(best.objective(), incumbent.objectiveBound().bound())),
            variants);
  }
}
