package highground.formats.osm;

import highground.formats.geometry.Shapes;
import highground.formats.osm.OsmElements.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Turns ways and multipolygons into shapes. It keeps the coordinates of the wanted nodes only. */
final class OsmShapes {
  private final Set<Long> wantedNodeIds = new HashSet<>();
  private final Map<Long, Coordinate> nodeCoordinates = new HashMap<>();

  void want(List<Vertex> vertices) {
    vertices.forEach(vertex -> wantedNodeIds.add(vertex.nodeId()));
  }

  /** Keeps a node's coordinates if a way needs them. */
  void offer(OsmElements.Node node) {
    if (wantedNodeIds.contains(node.id())) {
      nodeCoordinates.put(node.id(), new Coordinate(node.longitude(), node.latitude()));
    }
  }

  /**
   * The lines of a way. An extract lacks the nodes beyond its edge. The way is split at a missing
   * node, so that no false short cut appears.
   */
  List<LineString> lines(List<Vertex> vertices) {
    List<LineString> lines = new ArrayList<>();
    List<Coordinate> run = new ArrayList<>();
    for (int i = 0; i <= vertices.size(); i++) {
      Coordinate place = i < vertices.size() ? placeOf(vertices.get(i)) : null;
      if (place != null) {
        run.add(place);
      } else {
        if (run.size() > 1) {
          lines.add(Shapes.FACTORY.createLineString(run.toArray(Coordinate[]::new)));
        }
        run.clear();
      }
    }
    return lines;
  }

  private @Nullable Coordinate placeOf(Vertex vertex) {
    return vertex.place() != null ? vertex.place() : nodeCoordinates.get(vertex.nodeId());
  }

  /**
   * The area within the outer ways and outside the inner ways. If the extract lacks a part of an
   * outer ring, only the lines of the edge are known, and those are returned.
   */
  Geometry area(List<List<Vertex>> outer, List<List<Vertex>> inner) {
    List<LineString> edge = outer.stream().flatMap(way -> lines(way).stream()).toList();
    Geometry filled = filled(edge);
    if (filled.isEmpty()) {
      return Shapes.FACTORY.buildGeometry(edge);
    }
    Geometry holes = filled(inner.stream().flatMap(way -> lines(way).stream()).toList());
    return holes.isEmpty() ? filled : OverlayNGRobust.overlay(filled, holes, OverlayNG.DIFFERENCE);
  }

  private static Geometry filled(List<LineString> edge) {
    Polygonizer rings = new Polygonizer();
    rings.add(edge);
    List<Geometry> polygons = Shapes.polygons(rings.getGeometry());
    return polygons.isEmpty()
        ? Shapes.FACTORY.createPolygon()
        : OverlayNGRobust.union(polygons.stream().map(GeometryFixer::fix).toList());
  }
}
