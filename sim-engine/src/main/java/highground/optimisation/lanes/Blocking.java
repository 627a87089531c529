package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.network.Carriageway;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the junctions at which touching streams blocked each other in a simulation. This is step 4
 * of the loop in section 3 of Kimms and Maassen (2011).
 */
final class Blocking {
  private static final double LONG_DELAY_SECONDS = 60;
  private static final double SHORT_DELAY_SECONDS = 10;
  private static final double LOW_USE = 0.5;

  private Blocking() {}

  /**
   * A junction is blocked if a street into it has long delays and runs below half its capacity,
   * although the streets beyond are clear. The junction must also have another stream that shares
   * no street with the delayed stream.
   */
  static Set<Integer> in(Drive drive, Simulator.Driven driven) {
    District roads = drive.roads();
    List<DoubleSummaryStatistics> delays =
        Stream.generate(DoubleSummaryStatistics::new).limit(roads.wayCount()).toList();
    List<IntSummaryStatistics> leaves =
        Stream.generate(IntSummaryStatistics::new).limit(roads.wayCount()).toList();
    for (int car = 0; car < drive.trips().size(); car++) {
      Drive.Trip trip = drive.trips().get(car);
      List<Integer> seconds = driven.leaveSeconds().get(car);
      for (int i = 0; i < seconds.size(); i++) {
        int way = trip.ways().get(i);
        delays
            .get(way)
            .accept(
                seconds.get(i)
                    - (i == 0 ? trip.departureSeconds() : seconds.get(i - 1))
                    - roads.sectionOf(way).driveSeconds());
        leaves.get(way).accept(seconds.get(i));
      }
    }
    return drive.streams().stream()
        .filter(
            stream -> {
              List<Drive.Stream> own =
                  drive.streams().stream().filter(other -> other.from() == stream.from()).toList();
              IntSummaryStatistics left = leaves.get(stream.from());
              return delays.get(stream.from()).getAverage() > LONG_DELAY_SECONDS
                  && own.stream()
                      .allMatch(each -> delays.get(each.to()).getAverage() < SHORT_DELAY_SECONDS)
                  && left.getCount()
                      < LOW_USE
                          * Carriageway.CARS_PER_LANE_SECOND
                          * own.stream().mapToInt(Drive.Stream::lanes).sum()
                          * (left.getMax() - left.getMin())
                  && drive.streams().stream()
                      .anyMatch(
                          other ->
                              roads.head(other.from()) == roads.head(stream.from())
                                  && other.from() != stream.from()
                                  && other.to() != stream.to());
            })
        .map(stream -> roads.head(stream.from()))
        .collect(Collectors.toSet());
  }
}
