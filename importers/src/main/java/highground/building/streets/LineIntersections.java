package highground.building.streets;

import highground.formats.geometry.Shapes;
import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.LineString;

/** Finds the points where two lines cross. */
final class LineIntersections {
  private LineIntersections() {}

  /** The crossings at which the lines share no vertex. */
  static List<Point> of(LineString one, LineString other) {
    return find(one, other, false);
  }

  /** Every single point that the lines have in common. */
  static List<Point> all(LineString one, LineString other) {
    return find(one, other, true);
  }

  private static List<Point> find(LineString one, LineString other, boolean atVerticesToo) {
    List<Point> places = new ArrayList<>();
    LineIntersector intersector = new RobustLineIntersector();
    for (int i = 1; i < one.getNumPoints(); i++) {
      for (int j = 1; j < other.getNumPoints(); j++) {
        intersector.computeIntersection(
            one.getCoordinateN(i - 1),
            one.getCoordinateN(i),
            other.getCoordinateN(j - 1),
            other.getCoordinateN(j));
        if (intersector.getIntersectionNum() == 1
            && (atVerticesToo || intersector.isInteriorIntersection())) {
          places.add(Shapes.point(intersector.getIntersection(0)));
        }
      }
    }
    return places;
  }
}
