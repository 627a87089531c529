package highground.importing;

import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.layer.Feature;
import highground.layer.FieldNames;
import highground.layer.Layer;
import highground.layer.Shapes;
import highground.network.Junction;
import highground.population.Household;
import highground.shelter.Destination;
import highground.source.SourceFiles;
import highground.streets.NetworkDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The polygons inside which people are safe. They are a study's first destinations. */
final class SafeAreas {
  static final SafeAreas NONE = new SafeAreas(List.of());

  /** A junction cut at the edge may lie a hair outside. */
  private static final double EDGE_METRES = 0.06;

  private record Area(String name, PreparedGeometry shape, PreparedGeometry edge) {}

  private final List<Area> areas;

  private SafeAreas(List<Area> areas) {
    this.areas = areas;
  }

  static SafeAreas of(Layer layer) {
    int name = layer.field(FieldNames.NAME);
    List<Area> areas = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Geometry geometry = feature.geometry();
      if (geometry != null) {
        Geometry whole = GeometryFixer.fix(geometry);
        if (geometry.getDimension() != 2) {
          throw SourceFiles.bad(
              layer.file(),
              "holds points or lines, but a safe area must be polygons. Give points with"
                  + " --shelters.");
        }
        if (!whole.isEmpty()) {
          String called =
              feature.value(name).isEmpty()
                  ? "Safe area" + (layer.features().size() > 1 ? " " + feature.row() : "")
                  : feature.value(name);
          areas.add(
              new Area(
                  called,
                  PreparedGeometryFactory.prepare(whole),
                  PreparedGeometryFactory.prepare(whole.getBoundary())));
        }
      }
    }
    return new SafeAreas(areas);
  }

  /** The area that holds a place, or {@link Household#NOT_SAFE}. */
  int at(Point place) {
    return areas.isEmpty() ? Household.NOT_SAFE : touching(Shapes.geometry(place));
  }

  private int touching(Geometry geometry) {
    return IntStream.range(0, areas.size())
        .filter(area -> areas.get(area).shape().intersects(geometry))
        .findFirst()
        .orElse(Household.NOT_SAFE);
  }

  /** Cuts the streets where they enter an area. */
  void cut(NetworkDraft draft) {
    List<Polyline> shapes = draft.shapes();
    for (int street = 0; street < shapes.size() && !areas.isEmpty(); street++) {
      Polyline shape = shapes.get(street);
      LineString line = Shapes.geometry(shape);
      draft.cut(
          street,
          areas.stream()
              .filter(area -> area.edge().intersects(line))
              .flatMap(
                  area ->
                      Arrays.stream(
                          OverlayNGRobust.overlay(
                                  line, area.edge().getGeometry(), OverlayNG.INTERSECTION)
                              .getCoordinates()))
              .map(crossing -> shape.nearestAlongMetres(Shapes.point(crossing)))
              .toList());
    }
  }

  /** The areas as destinations, each with the junctions in it that no shelter has taken. */
  List<Destination> destinations(List<Junction> junctions, Set<Integer> taken) {
    List<List<Integer>> inside =
        areas.stream().<List<Integer>>map(area -> new ArrayList<>()).toList();
    for (int junction = 0; junction < junctions.size() && !areas.isEmpty(); junction++) {
      Envelope around = new Envelope(Shapes.coordinate(junctions.get(junction).place()));
      around.expandBy(EDGE_METRES);
      int area = touching(Shapes.FACTORY.toGeometry(around));
      if (area != Household.NOT_SAFE && !taken.contains(junction)) {
        inside.get(area).add(junction);
      }
    }
    return IntStream.range(0, areas.size())
        .mapToObj(
            area -> {
              Geometry shape = areas.get(area).shape().getGeometry();
              return new Destination(
                  areas.get(area).name(),
                  Shapes.point(shape.getInteriorPoint().getCoordinate()),
                  Destination.UNLIMITED,
                  inside.get(area),
                  Shapes.lines(shape));
            })
        .toList();
  }
}
