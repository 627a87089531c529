package highground.building.people;

import highground.building.safety.SafeAreas;
import highground.building.streets.EvacuationArea;
import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import highground.model.population.Household;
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
public final class PeopleLayer {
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
  public PeopleLayer(
      Layer layer,
      Network network,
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

  public List<Household> households(String countField, Notes notes) {
    int field = layer.field(countField, FieldNames.COUNT, "--count-field", notes);
    NumberColumn counts = NumberColumn.ofCounts(layer, field);
    int id = layer.field(FieldNames.ID);
    boolean idsAreUnique =
        layer.features().stream()
                .map(feature -> feature.value(id))
                .filter(value -> !value.isEmpty())
                .distinct()
                .count()
            == layer.features().size();
    double total = 0;
    for (int i = 0; i < layer.features().size(); i++) {
      Cancellation.check();
      Feature feature = layer.features().get(i);
      double count =
          field == Layer.NO_FIELD ? countWithoutField(feature) : counts.read(feature).orElse(-1);
      if (count < 0) {
        throw layer.badInput(
            feature,
            "the number of people is "
                + (feature.value(field).isEmpty() ? "blank" : feature.value(field))
                + ". Write 0 or more.");
      }
      if (total + count > InputLimits.MAX_PEOPLE) {
        throw layer.badInput(
            feature,
            "brings the total above the limit of "
                + Notes.people(InputLimits.MAX_PEOPLE)
                + ". Check that the field counts people, or choose another (--count-field).");
      }
      // Fractions of a person carry over to the next feature, so that the total is kept.
      int whole = (int) (Math.round(total + count) - Math.round(total));
      total += count;
      if (whole > 0) {
        addHouseholds(feature, idsAreUnique ? feature.value(id) : String.valueOf(i + 1), whole);
      }
    }
    noteLeftOut(layer.file(), peopleLeftOut, !households.isEmpty(), notes);
    report(field, notes);
    return households;
  }

  private int countWithoutField(Feature feature) {
    Geometry geometry = feature.geometry();
    if (geometry != null && geometry.getDimension() == 2) {
      throw SourceFiles.badInput(
          layer.file(),
          "holds polygons, but no field that counts their people. Choose it (--count-field) from: "
              + String.join(", ", layer.fieldNames())
              + ".");
    }
    return geometry == null ? 1 : geometry.getNumGeometries();
  }

  private void addHouseholds(Feature feature, String id, int count) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      throw layer.badInput(feature, "has people but no coordinates. Fill them in, or delete it.");
    }
    if (geometry.getDimension() == 1) {
      throw SourceFiles.badInput(
          layer.file(),
          "holds lines, but people must be points or polygons. Give the layer of people.");
    }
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

  private void report(int countField, Notes notes) {
    String source = String.valueOf(layer.file().getFileName());
    int total = peopleWhere(household -> true);
    if (total == 0) {
      throw SourceFiles.badInput(
          layer.file(), "counts no people. Check the field, or choose another (--count-field).");
    }
    if (peopleWhere(household -> offStreetMetres(household) > MAX_MEDIAN_DISTANCE_METRES)
        > total / 2) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not overlap the streets: most people are over "
              + Notes.distance(MAX_MEDIAN_DISTANCE_METRES)
              + " from the nearest. Check its coordinate system, or clip it to the town.");
    }
    notes.info(
        source
            + ": "
            + Notes.people(total)
            + (countField == Layer.NO_FIELD
                ? ", one per point, as no field counts them (--count-field)."
                : ", counted by the field " + layer.fields().get(countField).name() + "."));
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
