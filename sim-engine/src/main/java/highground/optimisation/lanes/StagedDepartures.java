package highground.optimisation.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A staged evacuation: each block leaves home at the times that the cell transmission model chose.
 */
final class StagedDepartures {
  private StagedDepartures() {}

  /**
   * Holds each car at home until its planned departure. The cars of a block leave in the order in
   * which they are ready.
   */
  static CarSimulationInput apply(
      CarSimulationInput input, Fleet fleet, List<List<Integer>> plannedSeconds) {
    List<CarSimulationInput.Trip> trips = new ArrayList<>(input.trips());
    int[] departed = new int[plannedSeconds.size()];
    IntStream.range(0, trips.size())
        .filter(i -> !fleet.cars().get(i).enRoute())
        .boxed()
        .sorted(Comparator.comparingInt(i -> fleet.cars().get(i).readySeconds()))
        .forEach(
            i -> {
              CarSimulationInput.Trip trip = trips.get(i);
              int block = fleet.cars().get(i).section();
              trips.set(
                  i,
                  new CarSimulationInput.Trip(
                      Math.max(
                          trip.departureSeconds(),
                          plannedSeconds.get(block).get(departed[block]++)),
                      trip.alongMetres(),
                      trip.ways()));
            });
    return new CarSimulationInput(input.roads(), input.lanes(), input.streams(), trips);
  }

  /** For each section, the time at which each of its cars leaves home in the model. */
  static List<List<Integer>> departureSeconds(CellNetwork cells, CellFlows flows) {
    return IntStream.range(0, cells.roads().sections().size())
        .mapToObj(
            section -> {
              List<Integer> seconds = new ArrayList<>();
              double departed = 0;
              for (int period = 0; period < flows.departures().get(0).size(); period++) {
                for (int cell : cells.cellsOf(2 * section)) {
                  departed += flows.departures().get(cell).get(period);
                }
                while (seconds.size() < Math.round(departed)) {
                  seconds.add((int) (period * cells.periodSeconds()));
                }
              }
              return List.copyOf(seconds);
            })
        .toList();
  }
}
