package highground.simulation.automaton;

import highground.model.geometry.Bearings;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.validation.BadInputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The square cells on which people walk. They are turned to lie along the main street, and a rim of
 * them is never walked on.
 */
public final class Lattice {
  public static final double CELL_METRES = 0.45;

  private static final int RIM = 4;
  private static final int MOST_CELLS = 1_500_000;

  private final Point origin;
  private final double degrees;
  private final double cos;
  private final double sin;
  private final int columns;
  private final int rows;

  /** It covers these places and a margin. Its columns run along the bearing. */
  Lattice(List<Point> places, double marginMetres, double degrees) {
    this.degrees = degrees;
    cos = Math.cos(Math.toRadians(degrees));
    sin = Math.sin(Math.toRadians(degrees));
    Point first = places.get(0);
    // Odd margins keep the edges of streets off the centres of cells.
    Bounds box =
        places.stream()
            .map(place -> turned(place, first))
            .reduce(Bounds.EMPTY, Bounds::including, Bounds::including)
            .grownBy(marginMetres + (RIM + 0.137) * CELL_METRES);
    if (box.width() * box.height() > MOST_CELLS * CELL_METRES * CELL_METRES) {
      throw new BadInputException(
          "The close-up is "
              + Math.round(box.width())
              + " by "
              + Math.round(box.height())
              + " m, which is too big. Pick a junction, or a few blocks of up to 500 by 500 m.");
    }
    origin = Bearings.step(Bearings.step(first, degrees + 90, box.west()), degrees, box.south());
    columns = (int) Math.ceil(box.width() / CELL_METRES);
    rows = (int) Math.ceil(box.height() / CELL_METRES);
  }

  private Point turned(Point place, Point about) {
    double east = place.x() - about.x();
    double north = place.y() - about.y();
    return new Point(east * cos - north * sin, east * sin + north * cos);
  }

  public int count() {
    return columns * rows;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** In which the rows count up. */
  public double bearingDegrees() {
    return degrees;
  }

  /** The place that lies so many cells from the first one's outer corner. */
  public Point place(double column, double row) {
    return new Point(
        origin.x() + CELL_METRES * (column * cos + row * sin),
        origin.y() + CELL_METRES * (row * cos - column * sin));
  }

  public Point centreOf(int cell) {
    int row = cell / columns;
    return place(cell % columns + 0.5, row + 0.5);
  }

  /**
   * Those whose centres lie in a strip along a straight line, from an offset on its right up to
   * another.
   */
  IntStream strip(Point from, Point to, double leftMetres, double rightMetres) {
    double length = from.distanceMetres(to);
    double east = (to.x() - from.x()) / length;
    double north = (to.y() - from.y()) / length;
    return near(List.of(from, to), Math.max(-leftMetres, rightMetres))
        .filter(
            cell -> {
              Point centre = centreOf(cell);
              double along = (centre.x() - from.x()) * east + (centre.y() - from.y()) * north;
              double beside = (centre.x() - from.x()) * north - (centre.y() - from.y()) * east;
              return along >= 0 && along < length && beside >= leftMetres && beside < rightMetres;
            });
  }

  IntStream disc(Point centre, double radiusMetres) {
    return near(List.of(centre), radiusMetres)
        .filter(cell -> centreOf(cell).distanceMetres(centre) <= radiusMetres);
  }

  /** Along a line, and round its bends. */
  IntStream band(Polyline line, double halfMetres) {
    return IntStream.range(1, line.size())
        .flatMap(
            i ->
                IntStream.concat(
                    strip(line.point(i - 1), line.point(i), -halfMetres, halfMetres),
                    i > 1 ? disc(line.point(i - 1), halfMetres) : IntStream.empty()));
  }

  private IntStream near(List<Point> places, double metres) {
    Bounds box =
        places.stream()
            .map(place -> turned(place, origin))
            .reduce(Bounds.EMPTY, Bounds::including, Bounds::including)
            .grownBy(metres);
    return within(box.south(), box.north(), rows)
        .flatMap(
            row -> within(box.west(), box.east(), columns).map(column -> row * columns + column));
  }

  private static IntStream within(double fromMetres, double toMetres, int count) {
    return IntStream.rangeClosed(
        (int) Math.max(RIM, fromMetres / CELL_METRES),
        (int) Math.min(count - 1 - RIM, toMetres / CELL_METRES));
  }
}
