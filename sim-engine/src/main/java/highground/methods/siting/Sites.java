package highground.methods.siting;

import highground.model.geometry.Point;
import highground.model.population.Household;
import highground.model.scenario.Edit;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proposes places for shelters where people are lost. */
public final class Sites {
  private static final int MOST = 200;
  private static final double LEAST_SPACING_METRES = 100;

  private Sites() {}

  /**
   * In each cell of a grid, the street point that is nearest to the middle of the lost people's
   * homes.
   */
  public static List<Edit.NewShelter> around(Run run, int capacity, Door door) {
    List<Household> homes =
        run.journeys().all().stream()
            .filter(journey -> journey.fate() != Fate.SAFE)
            .map(journey -> run.study().population().households().get(journey.household()))
            .toList();
    List<Point> points =
        homes.stream()
            .map(home -> run.study().network().link(home.link()).pointAt(home.fraction()))
            .toList();
    Collection<List<Point>> cells =
        Stream.iterate(LEAST_SPACING_METRES, metres -> 1.2 * metres)
            .map(
                metres ->
                    points.stream()
                        .collect(
                            Collectors.groupingBy(
                                point ->
                                    List.of(
                                        Math.floor(point.x() / metres),
                                        Math.floor(point.y() / metres)),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values())
            .filter(each -> each.size() <= MOST)
            .findFirst()
            .orElseThrow();
    Set<String> taken =
        run.study().destinations().stream().map(Destination::name).collect(Collectors.toSet());
    Iterator<String> names =
        Stream.iterate(1, number -> number + 1)
            .map(number -> "Site " + number)
            .filter(name -> !taken.contains(name))
            .iterator();
    return cells.stream()
        .map(
            cell -> {
              Point middle =
                  new Point(
                      cell.stream().mapToDouble(Point::x).average().orElseThrow(),
                      cell.stream().mapToDouble(Point::y).average().orElseThrow());
              return new Edit.NewShelter(
                  names.next(),
                  Collections.min(cell, Comparator.comparingDouble(middle::distanceMetres)),
                  capacity,
                  door);
            })
        .toList();
  }
}
