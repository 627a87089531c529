package highground.optimisation.lanes;

import highground.model.district.District;
import java.util.List;

/**
 * What a simulator is given.
 *
 * @param lanes of each way; 0 if it is not driven
 * @param streams none if cars may turn wherever their routes do
 */
public record Drive(
    District roads, List<Integer> lanes, List<Drive.Stream> streams, List<Drive.Trip> trips) {
  /** The lanes from one way into the next. */
  public record Stream(int from, int to, int lanes) {}

  /**
   * One car, which is out at the end of its last way.
   *
   * @param alongMetres where it starts on its first
   */
  public record Trip(int departureSeconds, double alongMetres, List<Integer> ways) {}
}
