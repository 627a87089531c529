package highground.building.safety;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Junction;
import highground.model.network.NetworkDraft;
import highground.model.population.Household;
import highground.model.shelter.Destination;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * The polygons inside which people are safe. They come first in the study's list of destinations.
 */
public final class SafeAreas {
  /**
   * The tolerance at an area's edge. A junction that was cut at the edge may lie slightly outside.
   */
  private static final double EDGE_METRES = 0.06;

  /** A smaller patch of high or dry cells is more likely a roof, a tree or noise than a refuge. */
  private static final double MIN_PATCH_SQUARE_METRES = 5_000;

  /** One safe area and its name. */
  private record Area(String name, PreparedGeometry shape) {}

  private final NetworkDraft streets;
  private final List<Area> areas = new ArrayList<>();

  public SafeAreas(NetworkDraft streets) {
    this.streets = streets;
  }

  public void add(Layer layer) {
    int name = layer.field(FieldNames.NAME);
    Map<Geometry, String> named = new LinkedHashMap<>();
    for (Feature feature : layer.features()) {
      Geometry geometry = feature.geometry();
      if (geometry != null) {
        if (geometry.getDimension() != 2) {
          throw SourceFiles.badInput(
              layer.file(),
              "holds points or lines, but a safe area must be polygons. Give points as shelters"
                  + " (--shelters).");
        }
        named.putIfAbsent(
            GeometryFixer.fix(geometry),
            feature.value(name).isEmpty()
                ? "Safe area" + (layer.features().size() > 1 ? " " + feature.row() : "")
                : feature.value(name));
      }
    }
    add(named);
  }

  /**
   * Adds each patch of ground that is large enough and touches a street. Returns the number added.
   */
  public int addPatches(String name, Geometry ground) {
    PreparedGeometry lines =
        PreparedGeometryFactory.prepare(
            Shapes.FACTORY.buildGeometry(streets.shapes().stream().map(Shapes::geometry).toList()));
    List<Geometry> patches =
        Shapes.polygons(ground).stream()
            .filter(patch -> patch.getArea() >= MIN_PATCH_SQUARE_METRES && lines.intersects(patch))
            .sorted(Comparator.comparingDouble(Geometry::getArea).reversed())
            .toList();
    Map<Geometry, String> named = new LinkedHashMap<>();
    patches.forEach(
        patch -> named.put(patch, name + (patches.size() > 1 ? " " + (named.size() + 1) : "")));
    add(named);
    return patches.size();
  }

  /** Adds named areas, and cuts the streets at their edges. */
  public void add(Map<Geometry, String> named) {
    List<PreparedGeometry> edges = new ArrayList<>();
    named.forEach(
        (shape, name) -> {
          if (!shape.isEmpty()) {
            areas.add(new Area(name, PreparedGeometryFactory.prepare(shape)));
            edges.add(PreparedGeometryFactory.prepare(shape.getBoundary()));
          }
        });
    List<Polyline> shapes = streets.shapes();
    for (int street = 0; street < shapes.size() && !edges.isEmpty(); street++) {
      Cancellation.check();
      Polyline shape = shapes.get(street);
      streets.cut(
          street,
          edges.stream()
              .flatMap(edge -> Shapes.crossingsAlongMetres(shape, edge).stream())
              .toList());
    }
  }

  /** The index of the area that contains a place, or {@link Household#NOT_SAFE}. */
  public int indexAt(Point place) {
    return areas.isEmpty() ? Household.NOT_SAFE : touching(Shapes.geometry(place));
  }

  private int touching(Geometry geometry) {
    return IntStream.range(0, areas.size())
        .filter(area -> areas.get(area).shape().intersects(geometry))
        .findFirst()
        .orElse(Household.NOT_SAFE);
  }

  /**
   * The areas as destinations. Each has the junctions inside it, except the shelters' junctions.
   */
  public List<Destination> destinations(List<Junction> junctions, Set<Integer> shelterJunctions) {
    List<List<Integer>> inside =
        areas.stream().<List<Integer>>map(area -> new ArrayList<>()).toList();
    for (int junction = 0; junction < junctions.size() && !areas.isEmpty(); junction++) {
      Envelope around = new Envelope(Shapes.coordinate(junctions.get(junction).place()));
      around.expandBy(EDGE_METRES);
      int area = touching(Shapes.FACTORY.toGeometry(around));
      if (area != Household.NOT_SAFE && !shelterJunctions.contains(junction)) {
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
