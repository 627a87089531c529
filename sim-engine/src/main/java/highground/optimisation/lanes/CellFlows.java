package highground.optimisation.lanes;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solution of the cell transmission model: a lane layout and the flows between cells in each
 * period.
 *
 * @param departures for each cell, the cars that leave home in each period
 * @param objective the objective (1): the seconds that all cars spend in the district, each second
 *     weighted by the danger of the cell where the car is
 */
record CellFlows(
    LaneLayout layout,
    List<CellFlows.Move> moves,
    List<List<Double>> departures,
    double objective) {
  /**
   * The cars that pass from one cell to the next in each period.
   *
   * @param turn null if both cells belong to the same section
   */
  record Move(int from, int to, LaneLayout.@Nullable Turn turn, List<Double> cars) {
    double totalCars() {
      return cars.stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  /** The number of periods until the last car is out. */
  int periods() {
    return 1
        + moves.stream()
            .flatMapToInt(
                move ->
                    IntStream.range(0, move.cars().size())
                        .filter(period -> move.cars().get(period) > 1e-6))
            .max()
            .orElse(0);
  }
}
