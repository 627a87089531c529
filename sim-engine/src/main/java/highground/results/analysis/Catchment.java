package highground.results.analysis;

import highground.model.geometry.Point;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.results.run.Journey;
import highground.results.run.Legs;
import highground.results.run.Run;
import highground.simulation.evacuation.FateReason;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The people who reach safety at one shelter, or at one entry into a safe area.
 *
 * @param place the shelter, or the entry into the safe area
 * @param link the last link before that entry; {@link Link#NONE} for a shelter, and for people who
 *     needed no street
 */
public record Catchment(
    int destination,
    Point place,
    int link,
    List<Integer> journeys,
    int people,
    double meanSeconds,
    int lastSeconds) {
  /**
   * The catchments of a run, with the largest first. People who started safe are in no catchment.
   */
  public static List<Catchment> of(Run run) {
    // A destination and the junction at which it is entered, or -1 if that does not matter
    record Entry(int destination, int junction) {}
    List<Journey> all = run.journeys().all();
    Legs legs = run.journeys().legs();
    Network network = run.study().network();
    IntUnaryOperator lastLink =
        journey ->
            legs.start(journey) == legs.end(journey) ? Link.NONE : legs.link(legs.end(journey) - 1);
    Map<Entry, List<Integer>> byEntry =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).reason() == FateReason.ARRIVED)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i ->
                        new Entry(
                            all.get(i).destination(),
                            lastLink.applyAsInt(i) == Link.NONE
                                    || run.study()
                                        .destinations()
                                        .get(all.get(i).destination())
                                        .isShelter()
                                ? Link.NONE
                                : network.link(lastLink.applyAsInt(i)).to()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byEntry.entrySet().stream()
        .map(
            each -> {
              Entry entry = each.getKey();
              List<Journey> members = each.getValue().stream().map(all::get).toList();
              int people = members.stream().mapToInt(Journey::persons).sum();
              return new Catchment(
                  entry.destination(),
                  entry.junction() == Link.NONE
                      ? run.study().destinations().get(entry.destination()).place()
                      : network.junctions().get(entry.junction()).place(),
                  entry.junction() == Link.NONE
                      ? Link.NONE
                      : lastLink.applyAsInt(each.getValue().get(0)),
                  each.getValue(),
                  people,
                  members.stream()
                          .mapToDouble(journey -> (double) journey.persons() * journey.endSeconds())
                          .sum()
                      / people,
                  members.stream().mapToInt(Journey::endSeconds).max().orElseThrow());
            })
        .sorted(Comparator.comparingInt(Catchment::people).reversed())
        .toList();
  }
}
