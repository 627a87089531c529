package highground.optimisation.lanes;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solution of the model.
 *
 * @param departures for each cell, the cars that leave home in each period
 * @param danger the objective: each car's seconds in the district, weighted by the danger where it
 *     is
 */
record CellFlows(
    Layout layout, List<CellFlows.Move> moves, List<List<Double>> departures, double danger) {
  /**
   * The cars that pass from one cell to the next in each period.
   *
   * @param turn null within a section
   */
  record Move(int from, int to, Layout.@Nullable Turn turn, List<Double> cars) {
    double total() {
      return cars.stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  /** Until the last car is out. */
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
