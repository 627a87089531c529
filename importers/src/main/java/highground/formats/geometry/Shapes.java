package highground.formats.geometry;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.util.GeometryTransformer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Converts between JTS geometries and the model's points and lines. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  public static Point point(Coordinate coordinate) {
    return new Point(coordinate.x, coordinate.y);
  }

  public static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  public static Geometry geometry(Point point) {
    return FACTORY.createPoint(coordinate(point));
  }

  public static LineString geometry(Polyline line) {
    return FACTORY.createLineString(
        line.points().stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
  }

  public static Envelope envelope(Bounds bounds) {
    return new Envelope(bounds.west(), bounds.east(), bounds.south(), bounds.north());
  }

  /**
   * Returns the geometry, or null if it is empty. Throws if a coordinate is too large for any place
   * on Earth.
   */
  public static @Nullable Geometry requireValid(@Nullable Geometry geometry) throws IOException {
    if (geometry == null || geometry.isEmpty()) {
      return null;
    }
    if (!Arrays.stream(geometry.getCoordinates())
        .allMatch(point -> Math.abs(point.x) < 1e9 && Math.abs(point.y) < 1e9)) {
      throw new IOException("a coordinate is out of range");
    }
    return geometry;
  }

  /** The parts of a line, or the rings of a polygon. */
  public static List<Polyline> lines(Geometry geometry) {
    List<Polyline> lines = new ArrayList<>();
    for (Object part : LinearComponentExtracter.getLines(geometry)) {
      Coordinate[] coordinates = ((LineString) part).getCoordinates();
      if (coordinates.length > 1) {
        lines.add(Polyline.through(Arrays.stream(coordinates).map(Shapes::point).toList()));
      }
    }
    return lines;
  }

  /** The distances along a line, in metres, at which it meets an outline. */
  public static List<Double> crossingsAlongMetres(Polyline line, PreparedGeometry outline) {
    LineString shape = geometry(line);
    return outline.intersects(shape)
        ? Arrays.stream(
                OverlayNGRobust.overlay(shape, outline.getGeometry(), OverlayNG.INTERSECTION)
                    .getCoordinates())
            .map(crossing -> line.nearestAlongMetres(point(crossing)))
            .toList()
        : List.of();
  }

  /** The single polygons of any shape. */
  public static List<Geometry> polygons(Geometry geometry) {
    List<Geometry> polygons = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            part -> {
              if (part instanceof Polygon && !part.isEmpty()) {
                polygons.add(part);
              }
            });
    return polygons;
  }

  public static Geometry transform(Geometry geometry, UnaryOperator<Point> transform) {
    return new GeometryTransformer() {
      @Override
      protected CoordinateSequence transformCoordinates(
          CoordinateSequence coordinates, Geometry parent) {
        return createCoordinateSequence(
            Arrays.stream(coordinates.toCoordinateArray())
                .map(old -> coordinate(transform.apply(point(old))))
                .toArray(Coordinate[]::new));
      }
    }.transform(geometry);
  }
}
