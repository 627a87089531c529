package highground.optimisation.signals;

import highground.optimisation.solver.LinearProgramme;
import highground.optimisation.solver.TimeLimit;

/**
 * Solves the whole mixed-integer programme of Zhang (2012), section 4.2, without decomposition.
 * Users know this solver as "one piece".
 */
final class MonolithicMip {
  private MonolithicMip() {}

  static void solve(MixedNetwork network, Incumbent incumbent, TimeLimit timeLimit) {
    LinearProgramme programme = LinearProgramme.maximising();
    ControlVariables controls = new ControlVariables(network, programme);
    FlowVariables flows =
        new FlowVariables(
            network,
            programme,
            (arc, control, step) ->
                programme
                    .atMost(0)
                    .plus(controls.openFraction(control, step), -arc.capacityPerStep()));
    programme
        .solve(timeLimit, 0)
        .ifPresent(
            solution -> {
              incumbent.offer(flows.read(solution, controls.read(solution)));
              incumbent.offerBound(solution.objectiveBound().bound());
            });
  }
}
