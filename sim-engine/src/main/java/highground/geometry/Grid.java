package highground.geometry;

/** Where the cells of a raster lie. Cells are numbered row by row from the north-west corner. */
public record Grid(
    double west, double north, double cellWidth, double cellHeight, int columns, int rows) {
  public static final int OUTSIDE = -1;

  /** Told of each stretch of a line that lies in one cell, or {@link #OUTSIDE}. */
  public interface Crossing {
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

  public Point centreOf(int cell) {
    int row = cell / columns;
    return new Point(west + (cell % columns + 0.5) * cellWidth, north - (row + 0.5) * cellHeight);
  }

  /** Visits every cell that a line passes through, in order, so that no wet corner is missed. */
  public void trace(Polyline line, Crossing crossing) {
    for (int i = 0; i + 1 < line.size(); i++) {
      trace(line.point(i), line.point(i + 1), line.alongMetres(i), crossing);
    }
  }

  private void trace(Point from, Point to, double startMetres, Crossing crossing) {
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
