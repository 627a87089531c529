package highground.optimisation.lanes;

import highground.model.district.District;
import java.util.List;

/**
 * The input of a {@link CarSimulator}: the roads, their lanes and the trip of every car.
 *
 * @param lanes the number of lanes of each way; 0 if the way is not used
 * @param streams the permitted turns; empty if cars may make any turn on their routes
 */
public record CarSimulationInput(
    District roads,
    List<Integer> lanes,
    List<CarSimulationInput.Stream> streams,
    List<CarSimulationInput.Trip> trips) {
  /** A permitted turn from one way into the next, and its number of lanes. */
  public record Stream(int from, int to, int lanes) {}

  /**
   * The trip of one car. The car is out of the district at the end of its last way.
   *
   * @param alongMetres the distance from the start of the first way to where the car starts
   */
  public record Trip(int departureSeconds, double alongMetres, List<Integer> ways) {}
}
