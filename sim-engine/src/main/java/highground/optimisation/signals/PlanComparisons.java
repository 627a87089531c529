package highground.optimisation.signals;

import highground.model.traffic.Movement;
import highground.model.traffic.SignalSetup;
import highground.model.validation.BadInputException;
import highground.optimisation.solver.TimeLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The three plans that a signal plan is compared with (Zhang 2012, section 4.4.3): with the other
 * kind of control, with the other goal, and with conventional phases. Each has its own search.
 */
final class PlanComparisons {
  private PlanComparisons() {}

  /** The searches share the time that is left. The conventional plan gives two variants. */
  static List<SignalPlan.Variant> of(SignalZone zone, TimeLimit timeLimit) {
    SignalSetup.Task task = zone.setup().task();
    SignalSetup.Control otherControl =
        task.control() == SignalSetup.Control.DYNAMIC
            ? SignalSetup.Control.PRE_TIMED
            : SignalSetup.Control.DYNAMIC;
    SignalSetup.Goal otherGoal =
        task.goal() == SignalSetup.Goal.PEOPLE
            ? SignalSetup.Goal.VEHICLES
            : SignalSetup.Goal.PEOPLE;
    List<SignalPlan.Variant> variants = new ArrayList<>();
    List<SignalPlan.VariantKind> differences =
        List.of(
            SignalPlan.VariantKind.OTHER_CONTROL,
            SignalPlan.VariantKind.OTHER_GOAL,
            SignalPlan.VariantKind.CONVENTIONAL);
    for (int i = 0; i < differences.size() && !timeLimit.isStopped(); i++) {
      boolean conventional = i == 2;
      SignalSetup setup =
          zone.setup()
              .withTask(
                  i == 0
                      ? task.withControl(otherControl)
                      : i == 1 ? task.withGoal(otherGoal) : task);
      MixedNetwork variantNetwork;
      try {
        variantNetwork = new MixedNetwork(zone.with(setup), conventional);
      } catch (BadInputException e) {
        // The limits of some signal do not allow this variant, so the comparison leaves it out.
        continue;
      }
      Incumbent incumbent =
          new Incumbent(AggregateRelaxation.upperBound(variantNetwork), current -> {});
      NetworkLoader loader =
          PlanSearch.search(
              variantNetwork, incumbent, timeLimit.part(0.9 / (differences.size() - i)));
      variants.add(
          new SignalPlanBuilder(SignalCheck.verified(incumbent.best(), conventional))
              .variant(differences.get(i)));
      if (conventional) {
        variants.add(
            new SignalPlanBuilder(
                    SignalCheck.verified(
                        withYieldingDrivers(
                            loader, PlanSearch.withMinCostFlows(loader, incumbent.best())),
                        true))
                .variant(SignalPlan.VariantKind.CONVENTIONAL_YIELDING));
      }
    }
    return variants;
  }

  /**
   * The flows of a conventional plan when drivers yield. The walkers cross as planned. A vehicle
   * that turns across a crosswalk gets only the share of the green that the walkers leave unused.
   */
  private static NetworkLoading withYieldingDrivers(NetworkLoader loader, NetworkLoading promised) {
    MixedNetwork network = promised.network();
    ControlDecisions.OpenFractions openFractions = promised.decisions().openFractions(network);
    Map<ArcControl, double[]> usedShares = new HashMap<>();
    for (Arc arc : network.arcs()) {
      for (ArcControl control :
          arc.kind() == Arc.Kind.WALK ? arc.controls() : List.<ArcControl>of()) {
        usedShares.computeIfAbsent(
            control,
            unused ->
                Arrays.stream(promised.flowPerStep(each -> each.controls().contains(control), true))
                    .map(people -> people / arc.capacityPerStep())
                    .toArray());
      }
    }
    return loader.load(
        promised.decisions(),
        (arcIndex, step) -> {
          Arc arc = network.arcs().get(arcIndex);
          double share = 1;
          for (ArcControl control : arc.controls()) {
            if (control instanceof ArcControl.Green green) {
              double[] usedByWalkers =
                  usedShares.get(
                      new ArcControl.Green(
                          green.signal(), Movement.crosswalk(green.movement().toDegrees())));
              share =
                  usedByWalkers == null
                      ? 1
                      : green.movement().onFoot() ? usedByWalkers[step] : 1 - usedByWalkers[step];
            }
          }
          return share * openFractions.capacity(arc, step);
        },
        false);
  }
}
