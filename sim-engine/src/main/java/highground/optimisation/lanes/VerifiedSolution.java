package highground.optimisation.lanes;

import java.util.List;
import java.util.Map;

/**
 * A solution that has passed {@link LaneCheck}, with its flows rounded to whole cars and split into
 * routes.
 *
 * @param carsOfTurn the number of cars on each turn
 * @param departureSeconds for each section, when each of its cars leaves home in the model
 */
record VerifiedSolution(
    CellFlows flows,
    Map<LaneLayout.Turn, Integer> carsOfTurn,
    CarSimulationInput simulationInput,
    List<List<Integer>> departureSeconds) {
  static VerifiedSolution of(
      CellNetwork cells, Fleet fleet, CellFlows flows, LayoutConstraints constraints) {
    List<String> faults = LaneCheck.faults(cells, flows, constraints);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The lane plan fails its check: " + faults);
    }
    Map<LaneLayout.Turn, Integer> cars = FlowRounding.of(cells, flows);
    return new VerifiedSolution(
        flows,
        cars,
        CarRouting.underPlan(cells.roads(), cells.exits(), fleet, cars),
        StagedDepartures.departureSeconds(cells, flows));
  }
}
