package highground.model.geometry;

import java.util.List;

/** Where the cells of a raster lie. Cells are numbered row by row from the north-west corner. */
public record Grid(
    double west, double north, double cellWidth, double cellHeight, int columns, int rows) {
  public static final int OUTSIDE = -1;

  private static final double SLIVER_METRES = 1e-3;

  /** Receives each stretch of a line that lies in one cell. The cell may be {@link #OUTSIDE}. */
  public interface CellVisitor {
    void accept(int cell, double fromMetres, double toMetres);
  }

  public int cellCount() {
    return columns * rows;
  }

  public Bounds bounds() {
    return new Bounds(west, north - rows * cellHeight, west + columns * cellWidth, north);
  }

  public int cellAt(double x, double y) {
    double column = (x - west) / cellWidth;
    double row = (north - y) / cellHeight;
    return column >= 0 && column < columns && row >= 0 && row < rows
        ? ((int) row) * columns + (int) column
        : OUTSIDE;
  }

  /**
   * A grid over nearly the same ground, with cells made larger to keep to about this number of
   * cells.
   */
  public Grid coarsened(double maxCells) {
    int shrink = (int) Math.ceil(Math.sqrt(cellCount() / maxCells));
    return new Grid(
        west,
        north,
        cellWidth * shrink,
        cellHeight * shrink,
        Math.max(1, columns / shrink),
        Math.max(1, rows / shrink));
  }

  /** Square cells that cover the bounds. They are larger than asked if there would be too many. */
  public static Grid covering(Bounds bounds, double cellMetres, double maxCells) {
    double size = Math.max(cellMetres, Math.sqrt(bounds.width() * bounds.height() / maxCells));
    return new Grid(
        bounds.west(),
        bounds.north(),
        size,
        size,
        (int) (bounds.width() / size) + 1,
        (int) (bounds.height() / size) + 1);
  }

  /** The corners of a cell, anticlockwise. The first corner is repeated at the end. */
  public List<Point> cornersOf(int cell) {
    int row = cell / columns;
    double left = west + cell % columns * cellWidth;
    double top = north - row * cellHeight;
    return List.of(
        new Point(left, top),
        new Point(left, top - cellHeight),
        new Point(left + cellWidth, top - cellHeight),
        new Point(left + cellWidth, top),
        new Point(left, top));
  }

  public Point centreOf(int cell) {
    int row = cell / columns;
    return new Point(west + (cell % columns + 0.5) * cellWidth, north - (row + 0.5) * cellHeight);
  }

  /** Visits every cell that a line passes through, in order, so that no wet corner is missed. */
  public void trace(Polyline line, CellVisitor crossing) {
    for (int i = 0; i + 1 < line.size(); i++) {
      trace(line.point(i), line.point(i + 1), line.alongMetres(i), crossing);
    }
  }

  /** Like {@link #trace}, but a line that only touches a cell's edge does not enter that cell. */
  public void traceWithoutSlivers(Polyline line, CellVisitor crossing) {
    trace(
        line,
        (cell, from, to) -> {
          if (to - from > Math.min(SLIVER_METRES, line.lengthMetres() / 4)) {
            crossing.accept(cell, from, to);
          }
        });
  }

  private void trace(Point from, Point to, double startMetres, CellVisitor crossing) {
    double length = from.distanceMetres(to);
    double column = (from.x() - west) / cellWidth;
    double row = (north - from.y()) / cellHeight;
    double columnSpan = (to.x() - from.x()) / cellWidth;
    double rowSpan = (from.y() - to.y()) / cellHeight;
    double nextColumn = firstEdge(column, columnSpan);
    double nextRow = firstEdge(row, rowSpan);
    for (double done = 0; done < 1; ) {
      double next = Math.min(1, Math.min(nextColumn, nextRow));
      if (next - done > 1e-9) {
        Point middle = from.towards(to, (done + next) / 2);
        crossing.accept(
            cellAt(middle.x(), middle.y()),
            startMetres + done * length,
            startMetres + next * length);
      }
      done = next;
      if (nextColumn <= nextRow) {
        nextColumn += 1 / Math.abs(columnSpan);
      } else {
        nextRow += 1 / Math.abs(rowSpan);
      }
    }
  }

  /** The fraction of a span after which it first reaches a whole number. */
  private static double firstEdge(double start, double span) {
    if (span == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return ((span > 0 ? Math.floor(start) + 1 : Math.ceil(start) - 1) - start) / span;
  }
}
