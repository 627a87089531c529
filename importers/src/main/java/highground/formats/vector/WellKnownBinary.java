package highground.formats.vector;

import highground.formats.geometry.Shapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;

/**
 * Reads a shape in well-known binary (WKB), and turns its arcs into short straight pieces. The
 * reader of JTS knows no curves.
 */
final class WellKnownBinary {
  /** Pieces of this angle make an arc too short by 0.005%. */
  private static final double ARC_STEP_RADIANS = Math.toRadians(2);

  private static final int MAX_DEPTH = 16;

  private WellKnownBinary() {}

  static Geometry read(ByteBuffer bytes) throws IOException {
    return read(bytes, 0);
  }

  private static Geometry read(ByteBuffer bytes, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException("its parts are nested too deeply");
    }
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    // The standard adds 1000 for heights, 2000 for measures, or both. Older writers set high bits.
    int type = code & 0xffff;
    int extraNumbers = (type / 1000 + 1) / 2 + Integer.bitCount(code >>> 30);
    return switch (type % 1000) {
      case 1 -> Shapes.FACTORY.createPoint(position(bytes, extraNumbers));
      case 2 -> ShapeParts.line(positions(bytes, extraNumbers));
      // A polygon, or a triangle.
      case 3, 17 -> {
        List<List<Coordinate>> rings = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
          rings.add(positions(bytes, extraNumbers));
        }
        yield ShapeParts.polygon(rings);
      }
      // The collections: of points, lines, polygons, anything, curves, surfaces and faces.
      case 4, 5, 6, 7, 11, 12, 15, 16 -> Shapes.FACTORY.buildGeometry(parts(bytes, depth));
      // A circular string.
      case 8 -> ShapeParts.line(arcs(positions(bytes, extraNumbers)));
      // A compound curve.
      case 9 -> {
        CoordinateList joined = new CoordinateList();
        parts(bytes, depth).forEach(part -> joined.add(part.getCoordinates(), false));
        yield ShapeParts.line(joined);
      }
      // A curve polygon.
      case 10 ->
          ShapeParts.polygon(
              parts(bytes, depth).stream().map(ring -> List.of(ring.getCoordinates())).toList());
      default -> throw new IOException("its type " + type + " is not known");
    };
  }

  private static List<Geometry> parts(ByteBuffer bytes, int depth) throws IOException {
    List<Geometry> parts = new ArrayList<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      parts.add(read(bytes, depth + 1));
    }
    return parts;
  }

  private static List<Coordinate> positions(ByteBuffer bytes, int extraNumbers) {
    List<Coordinate> positions = new ArrayList<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      positions.add(position(bytes, extraNumbers));
    }
    return positions;
  }

  private static Coordinate position(ByteBuffer bytes, int extraNumbers) {
    Coordinate position = new Coordinate(bytes.getDouble(), bytes.getDouble());
    bytes.position(bytes.position() + Double.BYTES * extraNumbers);
    return position;
  }

  /** Each arc runs through three points, and starts where the last one ended. */
  private static List<Coordinate> arcs(List<Coordinate> points) throws IOException {
    if (points.isEmpty()) {
      return points;
    }
    if (points.size() % 2 == 0) {
      throw new IOException("an arc lacks a point");
    }
    List<Coordinate> line = new ArrayList<>(points.subList(0, 1));
    for (int i = 2; i < points.size(); i += 2) {
      Coordinate start = points.get(i - 2);
      Coordinate middle = points.get(i - 1);
      Coordinate end = points.get(i);
      double turn = Triangle.signedArea(start, middle, end);
      boolean isCircle = start.equals2D(end);
      if (!isCircle && Math.abs(turn) <= 1e-8 * start.distance(middle) * middle.distance(end)) {
        line.addAll(List.of(middle, end));
        continue;
      }
      Coordinate centre =
          isCircle
              ? new Coordinate((start.x + middle.x) / 2, (start.y + middle.y) / 2)
              : Triangle.circumcentre(start, middle, end);
      // JTS gives a clockwise triangle a positive area.
      addArc(line, centre, start, middle, turn > 0);
      addArc(line, centre, middle, end, turn > 0);
    }
    return line;
  }

  private static void addArc(
      List<Coordinate> line, Coordinate centre, Coordinate from, Coordinate to, boolean clockwise) {
    double radius = centre.distance(from);
    double first = Math.atan2(from.y - centre.y, from.x - centre.x);
    double sweep = Math.atan2(to.y - centre.y, to.x - centre.x) - first;
    if (clockwise ? sweep > 0 : sweep < 0) {
      sweep += clockwise ? -2 * Math.PI : 2 * Math.PI;
    }
    int steps = (int) Math.ceil(Math.abs(sweep) / ARC_STEP_RADIANS);
    for (int step = 1; step < steps; step++) {
      double angle = first + sweep * step / steps;
      line.add(
          new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)));
    }
    line.add(to);
  }
}
