package highground.model.geometry;

import java.util.stream.IntStream;

/** Directions in degrees clockwise from north. */
public final class Bearings {
  private Bearings() {}

  public static double of(Point from, Point to) {
    return (Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())) + 360) % 360;
  }

  /** From -180 to 180; above 0 if the shorter turn is clockwise. */
  public static double turn(double fromDegrees, double toDegrees) {
    return Math.IEEEremainder(toDegrees - fromDegrees, 360);
  }

  public static Point step(Point from, double degrees, double metres) {
    return new Point(
        from.x() + metres * Math.sin(Math.toRadians(degrees)),
        from.y() + metres * Math.cos(Math.toRadians(degrees)));
  }

  /** Of a line, at a distance from its start. */
  public static double along(Polyline line, double metres) {
    return of(
        line.pointAt(Math.max(0, Math.min(line.lengthMetres(), metres) - 1)),
        line.pointAt(Math.max(0, metres) + 1));
  }

  /** A line's course, moved to its right; to its left by metres below 0. */
  public static Polyline beside(Polyline line, double metres) {
    return Polyline.through(
        IntStream.range(0, line.size())
            .mapToObj(i -> step(line.point(i), along(line, line.alongMetres(i)) + 90, metres))
            .toList());
  }

  /**
   * True if the chords between these places round a circle cross. Chords with a common end do not.
   */
  public static boolean chordsCross(int a, int b, int c, int d) {
    return a != c && a != d && b != c && b != d && ((a < c) == (c < b)) != ((a < d) == (d < b));
  }
}
