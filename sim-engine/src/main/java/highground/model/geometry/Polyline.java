package highground.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line through two or more points. It stores each vertex's distance from the start, for fast
 * lookups.
 */
public final class Polyline {
  private final double[] xy;
  private final double[] alongMetres;

  private Polyline(double[] xy) {
    if (xy.length < 4) {
      throw new IllegalArgumentException("A line needs two points");
    }
    this.xy = xy;
    alongMetres = new double[xy.length / 2];
    for (int i = 1; i < alongMetres.length; i++) {
      alongMetres[i] = alongMetres[i - 1] + Math.hypot(x(i) - x(i - 1), y(i) - y(i - 1));
    }
  }

  public static Polyline through(List<Point> points) {
    double[] xy = new double[points.size() * 2];
    for (int i = 0; i < points.size(); i++) {
      xy[2 * i] = points.get(i).x();
      xy[2 * i + 1] = points.get(i).y();
    }
    return new Polyline(xy);
  }

  public static Polyline between(Point from, Point to) {
    return through(List.of(from, to));
  }

  public int size() {
    return xy.length / 2;
  }

  public double x(int vertex) {
    return xy[2 * vertex];
  }

  public double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  public Point point(int vertex) {
    return new Point(x(vertex), y(vertex));
  }

  public Point first() {
    return point(0);
  }

  public Point last() {
    return point(size() - 1);
  }

  public List<Point> points() {
    return IntStream.range(0, size()).mapToObj(this::point).toList();
  }

  /** The distance of a vertex from the start, along the line. */
  public double alongMetres(int vertex) {
    return alongMetres[vertex];
  }

  public double lengthMetres() {
    return alongMetres[alongMetres.length - 1];
  }

  public Bounds bounds() {
    Bounds bounds = Bounds.EMPTY;
    for (int i = 0; i < size(); i++) {
      bounds = bounds.including(point(i));
    }
    return bounds;
  }

  public Polyline reversed() {
    List<Point> points = new ArrayList<>(points());
    Collections.reverse(points);
    return through(points);
  }

  /** The first vertex of the segment that holds this distance from the start. */
  public int segmentAt(double metres) {
    int found = Arrays.binarySearch(alongMetres, metres);
    return Math.max(0, Math.min(size() - 2, found >= 0 ? found : -found - 2));
  }

  public Point pointAt(double metres) {
    if (metres >= lengthMetres()) {
      return last();
    }
    int i = segmentAt(metres);
    double span = alongMetres[i + 1] - alongMetres[i];
    return point(i)
        .towards(point(i + 1), span > 0 ? Math.max(0, metres - alongMetres[i]) / span : 0);
  }

  /** The part between two distances from the start. */
  public Polyline part(double fromMetres, double toMetres) {
    List<Point> points = new ArrayList<>();
    points.add(pointAt(fromMetres));
    for (int i = segmentAt(fromMetres) + 1; i < size() - 1 && alongMetres[i] < toMetres; i++) {
      points.add(point(i));
    }
    points.add(pointAt(toMetres));
    return through(points);
  }

  /** How far from the start the line comes closest to a place. */
  public double nearestAlongMetres(Point place) {
    double bestSquared = Double.POSITIVE_INFINITY;
    double best = 0;
    for (int i = 0; i + 1 < size(); i++) {
      double dx = x(i + 1) - x(i);
      double dy = y(i + 1) - y(i);
      double px = place.x() - x(i);
      double py = place.y() - y(i);
      double squared = dx * dx + dy * dy;
      double fraction = squared > 0 ? Math.max(0, Math.min(1, (px * dx + py * dy) / squared)) : 0;
      double offSquared =
          (px - fraction * dx) * (px - fraction * dx) + (py - fraction * dy) * (py - fraction * dy);
      if (offSquared < bestSquared) {
        bestSquared = offSquared;
        best =
            fraction >= 1
                ? alongMetres[i + 1]
                : alongMetres[i] + fraction * (alongMetres[i + 1] - alongMetres[i]);
      }
    }
    return best;
  }

  /** True if a point lies inside this line. The line must end where it starts. */
  public boolean encloses(Point place) {
    boolean inside = false;
    for (int i = 1; i < size(); i++) {
      if ((y(i - 1) > place.y()) != (y(i) > place.y())
          && place.x()
              < x(i - 1) + (x(i) - x(i - 1)) * (place.y() - y(i - 1)) / (y(i) - y(i - 1))) {
        inside = !inside;
      }
    }
    return inside;
  }

  /** The distances from this line's start at which the other line crosses it. */
  public List<Double> crossingsAlongMetres(Polyline other) {
    List<Double> found = new ArrayList<>();
    for (int i = 1; i < size(); i++) {
      double dx = x(i) - x(i - 1);
      double dy = y(i) - y(i - 1);
      for (int j = 1; j < other.size(); j++) {
        double ex = other.x(j) - other.x(j - 1);
        double ey = other.y(j) - other.y(j - 1);
        double gapX = other.x(j - 1) - x(i - 1);
        double gapY = other.y(j - 1) - y(i - 1);
        double fractionOfThis = (gapX * ey - gapY * ex) / (dx * ey - dy * ex);
        double fractionOfOther = (gapX * dy - gapY * dx) / (dx * ey - dy * ex);
        if (fractionOfThis >= 0
            && fractionOfThis <= 1
            && fractionOfOther >= 0
            && fractionOfOther <= 1) {
          found.add(alongMetres[i - 1] + fractionOfThis * (alongMetres[i] - alongMetres[i - 1]));
        }
      }
    }
    return found;
  }

  public double distanceMetres(Point place) {
    return pointAt(nearestAlongMetres(place)).distanceMetres(place);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polyline line && Arrays.equals(xy, line.xy);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(xy);
  }
}
