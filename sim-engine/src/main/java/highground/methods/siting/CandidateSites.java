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

/**
 * Proposes candidate sites for shelters near the homes of the people who were not safe in a run.
 */
public final class CandidateSites {
  private static final int MAX_SITES = 200;
  private static final double MIN_SPACING_METRES = 100;

  private CandidateSites() {}

  /**
   * Lays a grid over the street points of these homes, and proposes one site for each occupied
   * cell. The site is the street point nearest to the mean of the cell's points. The grid is made
   * coarser until there are few enough sites.
   */
  public static List<Edit.NewShelter> nearPeopleNotSafe(Run run, int capacity, Door door) {
    List<Household> homes =
        run.journeys().all().stream()
            .filter(journey -> journey.fate() != Fate.SAFE)
            .map(journey -> run.study().population().households().get(journey.household()))
            .toList();
    List<Point> points =
        homes.stream()
            .map(home -> run.study().network().link(home.link()).pointAt(home.linkFraction()))
            .toList();
    Collection<List<Point>> cells =
        Stream.iterate(MIN_SPACING_METRES, metres -> 1.2 * metres)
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
            .filter(each -> each.size() <= MAX_SITES)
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
