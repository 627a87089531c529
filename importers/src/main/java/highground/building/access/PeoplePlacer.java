package highground.building.access;

import highground.building.people.PeopleLayer;
import highground.building.safety.SafeAreas;
import highground.building.streets.EvacuationArea;
import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.access.Barrier;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import highground.model.population.Household;
import highground.model.shelter.Destination;
import highground.model.validation.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Turns a layer of points or polygons into households, and places each household on its nearest
 * street.
 */
public final class PeoplePlacer {
  private static final double FAR_METRES = 500;
  private static final double MAX_MEDIAN_DISTANCE_METRES = 2_000;
  private static final double MAX_DISTANCE_METRES = 50_000;
  private static final double HOUSE_SPACING_METRES = 10;

  private final Layer layer;
  private final Network network;
  private final LineIndex streets;
  private final LineIndex homeStreets;
  private final SafeAreas safeAreas;
  private final EvacuationArea evacuationArea;
  private final List<Household> households = new ArrayList<>();

  private int peopleLeftOut;

  /**
   * A polygon's people are spread along {@code unclippedStreets}. If that list is empty, they are
   * spread along the network's streets.
   */
  public PeoplePlacer(
      Layer layer,
      Network network,
      List<Barrier> barriers,
      List<Destination> destinations,
      List<Polyline> unclippedStreets,
      SafeAreas safeAreas,
      EvacuationArea evacuationArea) {
    this.evacuationArea = evacuationArea;
    this.layer = layer;
    this.network = network;
    this.safeAreas = safeAreas;
    streets = LineIndex.of(network);
    homeStreets =
        unclippedStreets.isEmpty() ? streets : new LineIndex(unclippedStreets, line -> true);
  }

  public static void noteLeftOut(Path file, int people, boolean anyKept, Notes notes) {
    if (people > 0 && !anyKept) {
      throw SourceFiles.badInput(
          file, "has nobody inside the evacuation area. Check that the two overlap.");
    }
    if (people > 0) {
      notes.info(
          file.getFileName()
              + ": left out "
              + Notes.people(people)
              + " outside the evacuation area.");
    }
  }

  public List<Household> households(PeopleLayer people, Notes notes) {
    for (PeopleLayer.Group group : people.groups()) {
      Cancellation.check();
      addHouseholds(group.feature(), group.geometry(), group.id(), group.count());
    }
    noteLeftOut(layer.file(), peopleLeftOut, !households.isEmpty(), notes);
    people.reportTotal(peopleWhere(household -> true));
    report(notes);
    return households;
  }

  private void addHouseholds(Feature feature, Geometry geometry, String id, int count) {
    List<Point> places =
        geometry.getDimension() == 0
            ? Arrays.stream(geometry.getCoordinates()).map(Shapes::point).toList()
            : alongStreets(GeometryFixer.fix(geometry), geometry, count);
    for (int i = 0; i < places.size(); i++) {
      int here = (int) ((long) count * (i + 1) / places.size() - (long) count * i / places.size());
      if (!evacuationArea.contains(places.get(i))) {
        peopleLeftOut += here;
      } else if (here > 0) {
        households.add(
            household(feature, places.size() == 1 ? id : id + "-" + (i + 1), places.get(i), here));
      }
    }
  }

  /**
   * Evenly spaced places on the streets inside a polygon. A polygon without streets gives one
   * interior point.
   */
  private List<Point> alongStreets(Geometry area, Geometry asDrawn, int count) {
    List<Polyline> inside =
        homeStreets.overlapping(area.getEnvelopeInternal()).stream()
            .map(line -> Shapes.geometry(homeStreets.line(line)))
            .flatMap(
                line ->
                    Shapes.lines(OverlayNGRobust.overlay(line, area, OverlayNG.INTERSECTION))
                        .stream())
            .toList();
    double metres = inside.stream().mapToDouble(Polyline::lengthMetres).sum();
    if (metres == 0) {
      return List.of(
          Shapes.point(
              area.isEmpty() ? asDrawn.getCoordinate() : area.getInteriorPoint().getCoordinate()));
    }
    double spacing = metres / Math.min(count, Math.ceil(metres / HOUSE_SPACING_METRES));
    List<Point> places = new ArrayList<>();
    double along = spacing / 2;
    for (Polyline line : inside) {
      for (; along < line.lengthMetres(); along += spacing) {
        places.add(line.pointAt(along));
      }
      along -= line.lengthMetres();
    }
    return places;
  }

  private Household household(Feature feature, String id, Point place, int count) {
    LineIndex.Snap snap = streets.nearest(place);
    int safeAreaAtHome = safeAreas.indexAt(place);
    if (snap.distanceMetres() > MAX_DISTANCE_METRES && safeAreaAtHome == Household.NOT_SAFE) {
      throw layer.badInput(
          feature,
          "does not overlap the streets: it is "
              + Notes.distance(snap.distanceMetres())
              + " from the nearest. Check the coordinates and their system, and that x and y are"
              + " not swapped.");
    }
    double metres = network.link(snap.line()).shape().lengthMetres();
    return new Household(
        id,
        place,
        count,
        snap.line(),
        metres > 0 ? snap.alongMetres() / metres : 0,
        safeAreaAtHome != Household.NOT_SAFE ? safeAreaAtHome : safeAreas.indexAt(snap.point()),
        safeAreaAtHome != Household.NOT_SAFE,
        null);
  }

  private void report(Notes notes) {
    String source = String.valueOf(layer.file().getFileName());
    int total = peopleWhere(household -> true);
    if (peopleWhere(household -> offStreetMetres(household) > MAX_MEDIAN_DISTANCE_METRES)
        > total / 2) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not overlap the streets: most people are over "
              + Notes.distance(MAX_MEDIAN_DISTANCE_METRES)
              + " from the nearest. Check its coordinate system, or clip it to the town.");
    }
    int far = peopleWhere(household -> offStreetMetres(household) > FAR_METRES);
    if (far > 0) {
      List<Household> farthest =
          households.stream()
              .filter(household -> offStreetMetres(household) > FAR_METRES)
              .sorted(Comparator.comparingDouble(this::offStreetMetres).reversed())
              .toList();
      notes.warn(
          source
              + ": "
              + Notes.count(far, "person is", "people are")
              + " over "
              + Notes.distance(FAR_METRES)
              + " from a street (up to "
              + Notes.distance(offStreetMetres(farthest.get(0)))
              + "), and walk to it in a straight line.",
          farthest.stream().map(Household::place).toList());
    }
    int safe = peopleWhere(Household::startsSafe);
    if (safe > 0) {
      notes.info(
          source
              + ": "
              + Notes.count(safe, "person starts", "people start")
              + " in the safe area, and count as safe at 0 s.");
    }
  }

  private double offStreetMetres(Household household) {
    return household.startsSafe()
        ? 0
        : household
            .place()
            .distanceMetres(network.link(household.link()).pointAt(household.linkFraction()));
  }

  private int peopleWhere(Predicate<Household> test) {
    return households.stream().filter(test).mapToInt(Household::count).sum();
  }
}
