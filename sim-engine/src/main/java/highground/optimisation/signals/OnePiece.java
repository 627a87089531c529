package highground.optimisation.signals;

import highground.optimisation.solver.Budget;
import highground.optimisation.solver.Programme;

/** The whole mixed-integer programme of section 4.2. */
final class OnePiece {
  private OnePiece() {}

  static void solve(MixedNetwork network, Incumbent incumbent, Budget budget) {
    Programme programme = Programme.maximising();
    ControlVariables controls = new ControlVariables(network, programme);
    FlowVariables flows =
        new FlowVariables(
            network,
            programme,
            (arc, gate, step) -> programme.atMost(0).plus(controls.of(gate, step), -arc.perStep()));
    programme
        .solve(budget, 0)
        .ifPresent(
            solution -> {
              incumbent.offer(flows.read(solution, controls.read(solution)));
              incumbent.prove(solution.standing().bound());
            });
  }
}
