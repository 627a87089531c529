package highground.building.access;

import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Decides where the people of a polygon live: a census tract, a building or a raster's cell. */
final class Tracts {
  private static final double HOUSE_SPACING_METRES = 10;

  /** The streets' extent reaches this far beyond their convex hull. */
  private static final double EXTENT_MARGIN_METRES = 500;

  /** A polygon's land is sampled on a lattice with this many points along each side. */
  private static final int LATTICE_POINTS = 20;

  /** A polygon up to this size stays where it is drawn, also in the water. */
  private static final double BUILDING_SQUARE_METRES = 2_500;

  private final List<Polyline> homeStreets;
  private final LineIndex index;
  private final Predicate<Point> isInWater;
  private @Nullable PreparedGeometry extent;

  /** People can live along {@code homeStreets}. */
  Tracts(List<Polyline> homeStreets, Predicate<Point> isInWater) {
    this.homeStreets = homeStreets;
    index = new LineIndex(homeStreets, line -> true);
    this.isInWater = isInWater;
  }

  /** Evenly spaced places on the streets inside a polygon. Empty if it holds no street. */
  List<Point> alongStreets(Geometry area, int count) {
    List<Polyline> inside =
        index.overlapping(area.getEnvelopeInternal()).stream()
            .map(line -> Shapes.geometry(index.line(line)))
            .flatMap(
                line ->
                    Shapes.lines(OverlayNGRobust.overlay(line, area, OverlayNG.INTERSECTION))
                        .stream())
            .toList();
    double metres = inside.stream().mapToDouble(Polyline::lengthMetres).sum();
    if (metres == 0) {
      return List.of();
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

  /** A point inside a polygon. It is on land, if a large polygon has any. */
  Point middle(Geometry area) {
    Point middle = Shapes.point(area.getInteriorPoint().getCoordinate());
    return area.getArea() > BUILDING_SQUARE_METRES && isInWater.test(middle)
        ? lattice(area).stream()
            .sorted(Comparator.comparingDouble(middle::distanceMetres))
            .filter(isInWater.negate())
            .findFirst()
            .orElse(middle)
        : middle;
  }

  /** The share of a polygon's land that lies beyond the streets' extent. */
  double shareBeyondStreets(Geometry area) {
    PreparedGeometry near = extent();
    if (near.covers(area)) {
      return 0;
    }
    List<Point> land = lattice(area).stream().filter(isInWater.negate()).toList();
    return (double) land.stream().filter(place -> !near.intersects(Shapes.geometry(place))).count()
        / Math.max(1, land.size());
  }

  private PreparedGeometry extent() {
    if (extent == null) {
      Coordinate[] vertices =
          homeStreets.stream()
              .flatMap(street -> street.points().stream())
              .map(Shapes::coordinate)
              .toArray(Coordinate[]::new);
      extent =
          PreparedGeometryFactory.prepare(
              new ConvexHull(vertices, Shapes.FACTORY)
                  .getConvexHull()
                  .buffer(EXTENT_MARGIN_METRES));
    }
    return extent;
  }

  private static List<Point> lattice(Geometry area) {
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
    Envelope box = area.getEnvelopeInternal();
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < LATTICE_POINTS; row++) {
      for (int column = 0; column < LATTICE_POINTS; column++) {
        Point point =
            new Point(
                box.getMinX() + box.getWidth() * (column + 0.5) / LATTICE_POINTS,
                box.getMinY() + box.getHeight() * (row + 0.5) / LATTICE_POINTS);
        if (prepared.intersects(Shapes.geometry(point))) {
          points.add(point);
        }
      }
    }
    return points;
  }
}
