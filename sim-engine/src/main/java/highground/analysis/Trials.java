package highground.analysis;

import highground.flood.Water;
import highground.geometry.Grid;
import highground.geometry.Point;
import highground.network.Link;
import highground.network.Network;
import highground.network.Streets;
import highground.network.WholeStreet;
import highground.scenario.Edit;
import highground.scenario.StreetLine;
import highground.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes that are worth trying on a run's scenario: wider bottlenecks, and lost bridges. */
public final class Trials {
  public static final int MOST_BOTTLENECKS = 5;

  private Trials() {}

  /**
   * Doubles the width of each of the worst bottlenecks, and closes each bridge that anyone used.
   */
  public static List<Edit> of(Traffic traffic, Study study) {
    Network network = study.network();
    Streets streets = traffic.streets();
    Stream<Edit> wider =
        traffic.bottlenecks().stream()
            .map(streets::get)
            .filter(
                street ->
                    !street.first(network).entrance()
                        && street.line().lengthMetres() > 0
                        && street.first(network).widthMetres() > 0.05)
            .limit(MOST_BOTTLENECKS)
            .map(
                street ->
                    new Edit.Widen(
                        StreetLine.of(network, street),
                        Math.min(
                            1000, Math.round(20 * street.first(network).widthMetres()) / 10.0)));
    boolean anyMarked = network.links().stream().anyMatch(Link::bridge);
    Stream<Edit> lost =
        IntStream.range(0, streets.count())
            .filter(street -> traffic.people(street) > 0)
            .mapToObj(streets::get)
            .flatMap(
                street ->
                    (anyMarked
                            ? Optional.of(street.middle())
                                .filter(middle -> street.first(network).bridge())
                            : overOpenWater(street, study))
                        .stream()
                            .map(
                                place ->
                                    Edit.Close.forGood(StreetLine.of(network, street), place)));
    return Stream.concat(wider, lost).toList();
  }

  /**
   * Where no street is marked as a bridge, those that cross the flood rasters' open water stand in.
   */
  private static Optional<Point> overOpenWater(WholeStreet street, Study study) {
    Water water = study.water();
    List<Point> over = new ArrayList<>();
    if (water != null && !street.first(study.network()).entrance()) {
      water
          .pictures()
          .grid()
          .traceWithoutSlivers(
              street.line(),
              (cell, from, to) -> {
                if (cell != Grid.OUTSIDE && water.pictures().isOpenWater(cell)) {
                  over.add(street.line().pointAt((from + to) / 2));
                }
              });
    }
    return over.isEmpty() ? Optional.empty() : Optional.of(over.get(over.size() / 2));
  }
}
