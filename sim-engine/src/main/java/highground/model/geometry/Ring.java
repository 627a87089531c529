package highground.model.geometry;

import highground.model.validation.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The outline of an area: a line that ends where it starts. */
public record Ring(Polyline line) {
  public static Ring through(List<Point> corners) {
    if (corners.stream().distinct().count() < 3) {
      throw new BadInputException("An area needs at least three corners. Draw it again.");
    }
    return new Ring(
        Polyline.through(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList()));
  }

  /** A regular polygon of 24 corners that stands for a circle. */
  public static Ring around(Point centre, double radiusMetres) {
    return through(
        IntStream.range(0, 24)
            .mapToObj(corner -> Bearings.pointAtBearing(centre, 15 * corner + 7.5, radiusMetres))
            .toList());
  }

  public List<Point> corners() {
    return line.points().subList(0, line.size() - 1);
  }

  /** The mean of the corners. */
  public Point middle() {
    return new Point(
        corners().stream().mapToDouble(Point::x).average().orElseThrow(),
        corners().stream().mapToDouble(Point::y).average().orElseThrow());
  }

  public boolean contains(Point place) {
    return line.encloses(place);
  }
}
