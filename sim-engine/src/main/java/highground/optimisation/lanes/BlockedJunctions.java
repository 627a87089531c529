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
final class BlockedJunctions {
  private static final double LONG_DELAY_SECONDS = 60;
  private static final double SHORT_DELAY_SECONDS = 10;
  private static final double LOW_UTILISATION = 0.5;

  private BlockedJunctions() {}

  /**
   * A junction is blocked if a street into it has long delays and runs below half its capacity,
   * although the streets beyond are clear. The junction must also have another stream that shares
   * no street with the delayed stream.
   */
  static Set<Integer> find(CarSimulationInput input, CarSimulator.Output output) {
    District roads = input.roads();
    List<DoubleSummaryStatistics> delays =
        Stream.generate(DoubleSummaryStatistics::new).limit(roads.wayCount()).toList();
    List<IntSummaryStatistics> leaveTimes =
        Stream.generate(IntSummaryStatistics::new).limit(roads.wayCount()).toList();
    for (int car = 0; car < input.trips().size(); car++) {
      CarSimulationInput.Trip trip = input.trips().get(car);
      List<Integer> seconds = output.leaveSeconds().get(car);
      for (int i = 0; i < seconds.size(); i++) {
        int way = trip.ways().get(i);
        delays
            .get(way)
            .accept(
                seconds.get(i)
                    - (i == 0 ? trip.departureSeconds() : seconds.get(i - 1))
                    - roads.sectionOf(way).freeFlowSeconds());
        leaveTimes.get(way).accept(seconds.get(i));
      }
    }
    return input.streams().stream()
        .filter(
            stream -> {
              List<CarSimulationInput.Stream> streamsOfStreet =
                  input.streams().stream().filter(other -> other.from() == stream.from()).toList();
              IntSummaryStatistics leaveSeconds = leaveTimes.get(stream.from());
              return delays.get(stream.from()).getAverage() > LONG_DELAY_SECONDS
                  && streamsOfStreet.stream()
                      .allMatch(each -> delays.get(each.to()).getAverage() < SHORT_DELAY_SECONDS)
                  && leaveSeconds.getCount()
                      < LOW_UTILISATION
                          * Carriageway.CARS_PER_LANE_SECOND
                          * streamsOfStreet.stream()
                              .mapToInt(CarSimulationInput.Stream::lanes)
                              .sum()
                          * (leaveSeconds.getMax() - leaveSeconds.getMin())
                  && input.streams().stream()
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
