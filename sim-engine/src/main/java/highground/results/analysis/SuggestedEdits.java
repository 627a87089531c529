package highground.results.analysis;

import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.StreetIndex;
import highground.model.network.WholeStreet;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import highground.model.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Suggests edits that are worth trying on a run's scenario: widening its bottlenecks, and closing
 * its bridges.
 */
public final class SuggestedEdits {
  public static final int MAX_BOTTLENECKS = 5;

  private static final int MAX_CRITICAL_STREETS = 12;

  /**
   * A street is critical if avoiding it adds more than this distance. A detour around a block is
   * shorter, and a detour to the next bridge is longer.
   */
  private static final double DETOUR_METRES = 500;

  private SuggestedEdits() {}

  /**
   * One edit for each of the worst bottlenecks, which doubles its width. Then one edit for each
   * bridge that was used, which closes it.
   */
  public static List<Edit.OfStreet> of(StreetLoads loads, Study study) {
    Network network = study.network();
    StreetIndex streets = loads.streets();
    Stream<Edit.OfStreet> wider =
        loads.bottlenecks().stream()
            .map(streets::get)
            .filter(
                street ->
                    !street.firstLink(network).entrance()
                        && street.line().lengthMetres() > 0
                        && street.firstLink(network).widthMetres() > 0.05)
            .limit(MAX_BOTTLENECKS)
            .map(
                street ->
                    new Edit.Widen(
                        StreetLine.of(network, street),
                        Math.min(
                            1000,
                            Math.round(20 * street.firstLink(network).widthMetres()) / 10.0)));
    List<Integer> used =
        IntStream.range(0, streets.count())
            .filter(street -> loads.people(street) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(loads::people).reversed())
            .toList();
    Stream<WholeStreet> bridges =
        network.links().stream().anyMatch(Link::bridge)
            ? used.stream().map(streets::get).filter(street -> street.firstLink(network).bridge())
            : criticalStreets(used, streets, network).stream();
    return Stream.concat(
            wider,
            bridges.map(
                street -> Edit.Close.permanent(StreetLine.of(network, street), street.middle())))
        .toList();
  }

  /**
   * The busiest streets that have no short detour. They stand in for bridges if no street is marked
   * as a bridge. Of several such streets in a row, only one is taken.
   */
  private static List<WholeStreet> criticalStreets(
      List<Integer> busiestFirst, StreetIndex streets, Network network) {
    Adjacency leaving =
        new Adjacency(
            network.junctions().size(), network.linkCount(), link -> network.link(link).from());
    List<WholeStreet> found = new ArrayList<>();
    Set<Integer> ends = new HashSet<>();
    for (int i = 0; i < busiestFirst.size() && found.size() < MAX_CRITICAL_STREETS; i++) {
      WholeStreet street = streets.get(busiestFirst.get(i));
      int from = street.firstLink(network).from();
      int to = network.link(street.links().get(street.links().size() - 1)).to();
      if (!street.firstLink(network).entrance()
          && street.line().lengthMetres() > 0
          && !hasShortDetour(street, from, to, leaving, network)) {
        if (!ends.contains(from) && !ends.contains(to)) {
          found.add(street);
        }
        ends.addAll(List.of(from, to));
      }
    }
    return found;
  }

  private static boolean hasShortDetour(
      WholeStreet street, int from, int to, Adjacency leaving, Network network) {
    record Label(int junction, double metres) {}
    PriorityQueue<Label> open = new PriorityQueue<>(Comparator.comparingDouble(Label::metres));
    Set<Integer> settled = new HashSet<>();
    open.add(new Label(from, 0));
    while (!open.isEmpty() && !settled.contains(to)) {
      Label label = open.remove();
      if (label.metres() <= street.line().lengthMetres() + DETOUR_METRES
          && settled.add(label.junction())) {
        IntStream.range(leaving.start(label.junction()), leaving.end(label.junction()))
            .map(leaving::link)
            .filter(link -> link != street.links().get(0) && network.link(link).isWalkable())
            .forEach(
                link ->
                    open.add(
                        new Label(
                            network.link(link).to(),
                            label.metres() + network.link(link).lengthMetres())));
      }
    }
    return settled.contains(to);
  }
}
