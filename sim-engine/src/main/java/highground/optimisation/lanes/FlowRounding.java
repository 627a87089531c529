package highground.optimisation.lanes;

import highground.optimisation.solver.LinearProgramme;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rounds the model's flow on each turn to whole cars, by (63) to (70) in Appendix A of Kimms and
 * Maassen (2011). The rounded flows stay as close to the model's as the conservation of cars
 * allows.
 */
final class FlowRounding {
  private FlowRounding() {}

  /** The cars on each turn. Turns without flow in the model are left out. */
  static Map<LaneLayout.Turn, Integer> of(CellNetwork cells, CellFlows flows) {
    Map<LaneLayout.Turn, Double> totals = new LinkedHashMap<>();
    flows.moves().stream()
        .filter(move -> move.turn() != null && move.totalCars() > 1e-4)
        .forEach(move -> totals.put(move.turn(), move.totalCars()));
    int[] cars = new int[cells.roads().sections().size()];
    cells.all().forEach(cell -> cars[cell.section()] += cell.carsAtHome() + cell.carsEnRoute());
    return rounded(totals, cars);
  }

  static Map<LaneLayout.Turn, Integer> rounded(
      Map<LaneLayout.Turn, Double> totals, int[] carsOfSection) {
    LinearProgramme programme = LinearProgramme.minimising();
    List<LinearProgramme.Constraint> balance =
        Arrays.stream(carsOfSection).mapToObj(programme::equalTo).toList(); // (66) and (67)
    Map<LaneLayout.Turn, Integer> rounded = new LinkedHashMap<>();
    totals.forEach(
        (turn, total) -> {
          int cars = programme.integerVariable(0, LinearProgramme.INFINITY);
          int deviation = programme.continuousVariable(0, LinearProgramme.INFINITY);
          programme.addToObjective(deviation, 1); // (63)
          programme.atMost(total).plus(cars, 1).plus(deviation, -1); // (64)
          programme.atLeast(total).plus(cars, 1).plus(deviation, 1); // (65)
          balance.get(turn.from() / 2).plus(cars, 1);
          if (turn.to() != CellNetwork.OUTSIDE) {
            balance.get(turn.to() / 2).plus(cars, -1);
          }
          rounded.put(turn, cars);
        });
    LinearProgramme.Solution solution = programme.solve();
    rounded.replaceAll((turn, cars) -> solution.integerValue(cars));
    return rounded;
  }
}
