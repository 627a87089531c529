package highground.building.streets;

import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Lays paths across squares, between the places where streets enter them. A path stays within its
 * square, so it goes round corners, holes and walls.
 */
final class Squares {
  /** Bends of the edge that are smaller than this are ignored. */
  private static final double EDGE_TOLERANCE_METRES = 0.2;

  private static final double ENTRANCE_SPACING_METRES = 20;

  /** A square with more entrances and corners than this is walked along its edge. */
  private static final int MAX_POINTS = 500;

  /**
   * An area that can be crossed.
   *
   * @param edge the outer edge, as a street with the attributes of the paths
   */
  record Square(Geometry area, Street edge) {}

  private final List<Street> lines;
  private final LineIndex index;
  private final StreetBarriers barriers;

  /** For each vertex, the numbers of the lines and squares that have it. */
  private final Map<Point, List<Integer>> owners = new HashMap<>();

  private Squares(List<Square> squares, List<Street> lines, StreetBarriers barriers) {
    this.lines = lines;
    this.barriers = barriers;
    index = new LineIndex(lines.stream().map(Street::shape).toList(), line -> true);
    for (int i = 0; i < lines.size() + squares.size(); i++) {
      for (Point vertex :
          i < lines.size()
              ? lines.get(i).shape().points()
              : verticesOf(squares.get(i - lines.size()).area())) {
        owners.computeIfAbsent(vertex, unused -> new ArrayList<>(1)).add(i);
      }
    }
  }

  private List<Integer> ownersOf(Point vertex) {
    return owners.getOrDefault(vertex, List.of());
  }

  static List<Street> paths(List<Square> squares, List<Street> lines, StreetBarriers barriers) {
    if (squares.isEmpty()) {
      return List.of();
    }
    Squares all = new Squares(squares, lines, barriers);
    return squares.stream()
        .flatMap(square -> all.pathsAcross(square).stream().map(square.edge()::acrossSquare))
        .toList();
  }

  private static List<Point> verticesOf(Geometry area) {
    return Arrays.stream(area.getCoordinates()).map(Shapes::point).distinct().toList();
  }

  /** The vertices that a square shares. Along a common edge, one every few metres is enough. */
  private List<Point> sharedVertices(Square square) {
    List<Point> shared =
        verticesOf(square.area()).stream()
            .filter(vertex -> ownersOf(vertex).size() > 1)
            .sorted(Comparator.comparingInt(vertex -> -ownersOf(vertex).size()))
            .toList();
    List<Point> kept = new ArrayList<>();
    for (Point vertex : shared) {
      if (kept.stream()
          .noneMatch(
              other ->
                  other.distanceMetres(vertex) < ENTRANCE_SPACING_METRES
                      && ownersOf(other).containsAll(ownersOf(vertex)))) {
        kept.add(vertex);
      }
    }
    return kept;
  }

  private List<Polyline> pathsAcross(Square square) {
    Cancellation.check();
    PreparedGeometry ground =
        PreparedGeometryFactory.prepare(square.area().buffer(1.5 * EDGE_TOLERANCE_METRES, 2));
    Set<Point> points = new LinkedHashSet<>(sharedVertices(square));
    looseEnds(square).filter(end -> ground.intersects(Shapes.geometry(end))).forEach(points::add);
    int entranceCount = points.size();
    if (entranceCount < 2) {
      return List.of();
    }
    points.addAll(
        innerCorners(
            (Polygon) TopologyPreservingSimplifier.simplify(square.area(), EDGE_TOLERANCE_METRES)));
    if (!square.edge().isOffGround()) {
      points.addAll(barriers.waysPast(ground));
    }
    return points.size() > MAX_POINTS
        ? Shapes.lines(square.area())
        : PathSpanner.segments(
            List.copyOf(points),
            entranceCount,
            (from, to) -> {
              LineString sight = Shapes.geometry(Polyline.between(from, to));
              return ground.containsProperly(sight)
                  && (square.edge().isOffGround()
                      || !barriers.hasWallAcross(Polyline.between(from, to)));
            });
  }

  /** The ends of lines near a square, on its level, that meet no other line. */
  private Stream<Point> looseEnds(Square square) {
    Envelope box = square.area().getEnvelopeInternal().copy();
    box.expandBy(1);
    return index.overlapping(box).stream()
        .map(lines::get)
        .filter(line -> line.level() == square.edge().level())
        .flatMap(line -> Stream.of(line.shape().first(), line.shape().last()))
        .filter(end -> ownersOf(end).size() == 1);
  }

  /** The corners that point into the area. A shortest path bends nowhere else. */
  private static List<Point> innerCorners(Polygon area) {
    List<Point> corners = new ArrayList<>();
    for (int ring = -1; ring < area.getNumInteriorRing(); ring++) {
      Coordinate[] points =
          (ring < 0 ? area.getExteriorRing() : area.getInteriorRingN(ring)).getCoordinates();
      boolean isAreaOnLeft = Orientation.isCCW(points) == (ring < 0);
      int count = points.length - 1;
      for (int i = 0; i < count; i++) {
        if (Orientation.index(points[(i + count - 1) % count], points[i], points[i + 1])
            == (isAreaOnLeft ? Orientation.RIGHT : Orientation.LEFT)) {
          corners.add(Shapes.point(points[i]));
        }
      }
    }
    return corners;
  }
}
