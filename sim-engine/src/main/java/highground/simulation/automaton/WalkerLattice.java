package highground.simulation.automaton;

import highground.model.geometry.Bearings;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.validation.BadInputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The grid of square cells on which people walk. It is rotated to lie along the main street. A rim
 * of cells at its edge is never walked on, so a neighbour's index needs no bounds check.
 */
public final class WalkerLattice {
  public static final double CELL_METRES = 0.45;

  private static final int RIM_CELLS = 4;
  private static final int MAX_CELLS = 1_500_000;

  private final Point origin;
  private final double bearingDegrees;
  private final double cos;
  private final double sin;
  private final int columns;
  private final int rows;

  /**
   * A lattice that covers the places and a margin round them. Its columns run along the bearing.
   */
  WalkerLattice(List<Point> places, double marginMetres, double bearingDegrees) {
    this.bearingDegrees = bearingDegrees;
    cos = Math.cos(Math.toRadians(bearingDegrees));
    sin = Math.sin(Math.toRadians(bearingDegrees));
    Point first = places.get(0);
    // The extra 0.137 cells keep the edges of streets away from the centres of cells, where
    // rounding would decide which side a cell is on.
    Bounds box =
        places.stream()
            .map(place -> rotated(place, first))
            .reduce(Bounds.EMPTY, Bounds::including, Bounds::including)
            .grownBy(marginMetres + (RIM_CELLS + 0.137) * CELL_METRES);
    if (box.width() * box.height() > MAX_CELLS * CELL_METRES * CELL_METRES) {
      throw new BadInputException(
          "The close-up is "
              + Math.round(box.width())
              + " by "
              + Math.round(box.height())
              + " m, which is too big. Pick a junction, or a few blocks of up to 500 by 500 m.");
    }
    origin =
        Bearings.pointAtBearing(
            Bearings.pointAtBearing(first, bearingDegrees + 90, box.west()),
            bearingDegrees,
            box.south());
    columns = (int) Math.ceil(box.width() / CELL_METRES);
    rows = (int) Math.ceil(box.height() / CELL_METRES);
  }

  /** A place in the lattice's rotated axes, in metres from another place. */
  private Point rotated(Point place, Point about) {
    double east = place.x() - about.x();
    double north = place.y() - about.y();
    return new Point(east * cos - north * sin, east * sin + north * cos);
  }

  public int cellCount() {
    return columns * rows;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** The bearing in which the row number increases. */
  public double bearingDegrees() {
    return bearingDegrees;
  }

  /** The place at a column and row. Both are measured in cells from the outer corner of cell 0. */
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
   * The cells whose centres lie in a strip along a straight line. The strip's two edges are given
   * as offsets to the right of the line, so an edge on the left is negative.
   */
  IntStream strip(Point from, Point to, double leftMetres, double rightMetres) {
    double length = from.distanceMetres(to);
    double east = (to.x() - from.x()) / length;
    double north = (to.y() - from.y()) / length;
    return cellsNear(List.of(from, to), Math.max(-leftMetres, rightMetres))
        .filter(
            cell -> {
              Point centre = centreOf(cell);
              double along = (centre.x() - from.x()) * east + (centre.y() - from.y()) * north;
              double beside = (centre.x() - from.x()) * north - (centre.y() - from.y()) * east;
              return along >= 0 && along < length && beside >= leftMetres && beside < rightMetres;
            });
  }

  IntStream disc(Point centre, double radiusMetres) {
    return cellsNear(List.of(centre), radiusMetres)
        .filter(cell -> centreOf(cell).distanceMetres(centre) <= radiusMetres);
  }

  /**
   * The cells within a half-width of a line. The band is rounded at bends and square at the ends.
   */
  IntStream band(Polyline line, double halfWidthMetres) {
    return IntStream.range(1, line.size())
        .flatMap(
            i ->
                IntStream.concat(
                    strip(line.point(i - 1), line.point(i), -halfWidthMetres, halfWidthMetres),
                    i > 1 ? disc(line.point(i - 1), halfWidthMetres) : IntStream.empty()));
  }

  private IntStream cellsNear(List<Point> places, double metres) {
    Bounds box =
        places.stream()
            .map(place -> rotated(place, origin))
            .reduce(Bounds.EMPTY, Bounds::including, Bounds::including)
            .grownBy(metres);
    return indicesBetween(box.south(), box.north(), rows)
        .flatMap(
            row ->
                indicesBetween(box.west(), box.east(), columns)
                    .map(column -> row * columns + column));
  }

  private static IntStream indicesBetween(double fromMetres, double toMetres, int count) {
    return IntStream.rangeClosed(
        (int) Math.max(RIM_CELLS, fromMetres / CELL_METRES),
        (int) Math.min(count - 1 - RIM_CELLS, toMetres / CELL_METRES));
  }
}
