package highground.formats.raster;

import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the cells of a file lie, in the order in which it stores them. This is GDAL's affine
 * geotransform: the outer corner of the first cell, and the steps to the next column and row.
 */
public record GeoTransform(
    int columns,
    int rows,
    double originX,
    double xPerColumn,
    double xPerRow,
    double originY,
    double yPerColumn,
    double yPerRow) {
  static GeoTransform of(Grid grid) {
    return new GeoTransform(
        grid.columns(),
        grid.rows(),
        grid.west(),
        grid.cellWidth(),
        0,
        grid.north(),
        0,
        -grid.cellHeight());
  }

  /** Parses six numbers in GDAL's order. Empty if the text holds anything else. */
  static Optional<GeoTransform> parse(int columns, int rows, String text) {
    double[] terms;
    try {
      terms =
          Pattern.compile("[,\\s]+")
              .splitAsStream(text.strip())
              .mapToDouble(Double::parseDouble)
              .toArray();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
    return terms.length == 6
        ? Optional.of(
            new GeoTransform(
                columns, rows, terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]))
        : Optional.empty();
  }

  /** The transform for a file whose origin is the middle of the first cell, and not its corner. */
  GeoTransform withOriginAtCellCentre() {
    Point corner = placeAt(-0.5, -0.5);
    return new GeoTransform(
        columns, rows, corner.x(), xPerColumn, xPerRow, corner.y(), yPerColumn, yPerRow);
  }

  /** True if the rows or columns are askew by more than a rounding error. */
  boolean isRotated() {
    return Math.abs(xPerRow) * rows > 1e-3 * Math.abs(xPerColumn)
        || Math.abs(yPerColumn) * columns > 1e-3 * Math.abs(yPerRow);
  }

  /**
   * The cells as a north-up grid. The grid of a rotated raster has axes of its own, which run along
   * its rows and columns. {@link #toSystem} converts them.
   */
  Grid grid() {
    return isRotated()
        ? new Grid(
            originX,
            originY,
            Math.hypot(xPerColumn, yPerColumn),
            Math.hypot(xPerRow, yPerRow),
            columns,
            rows)
        : new Grid(
            originX + Math.min(0, columns * xPerColumn),
            originY + Math.max(0, rows * yPerRow),
            Math.abs(xPerColumn),
            Math.abs(yPerRow),
            columns,
            rows);
  }

  /** The place, in the file's coordinate system, that is this many cells from the origin. */
  public Point placeAt(double column, double row) {
    return new Point(
        originX + column * xPerColumn + row * xPerRow,
        originY + column * yPerColumn + row * yPerRow);
  }

  /** The inverse of {@link #placeAt}: x is the column and y is the row. */
  public Point columnAndRowAt(Point place) {
    double x = place.x() - originX;
    double y = place.y() - originY;
    return new Point(
        (x * yPerRow - y * xPerRow) / signedCellArea(),
        (y * xPerColumn - x * yPerColumn) / signedCellArea());
  }

  double signedCellArea() {
    return xPerColumn * yPerRow - xPerRow * yPerColumn;
  }

  public Point centre() {
    return placeAt(columns / 2.0, rows / 2.0);
  }

  /** Converts a place on the {@link #grid} to the file's coordinate system. */
  Point toSystem(Point onGrid) {
    return isRotated()
        ? placeAt(
            (onGrid.x() - originX) / Math.hypot(xPerColumn, yPerColumn),
            (originY - onGrid.y()) / Math.hypot(xPerRow, yPerRow))
        : onGrid;
  }

  Point toGrid(Point inSystem) {
    if (!isRotated()) {
      return inSystem;
    }
    Point cells = columnAndRowAt(inSystem);
    return new Point(
        originX + cells.x() * Math.hypot(xPerColumn, yPerColumn),
        originY - cells.y() * Math.hypot(xPerRow, yPerRow));
  }

  /** True if each cell of the two grids lies at the same place, to a hundredth of a cell. */
  public boolean hasSameCellsAs(GeoTransform other) {
    Grid grid = grid();
    Grid otherGrid = other.grid();
    return columns == other.columns
        && rows == other.rows
        && IntStream.of(0, columns - 1, grid.cellCount() - 1)
            .allMatch(
                cell ->
                    toSystem(grid.centreOf(cell))
                            .distanceMetres(other.toSystem(otherGrid.centreOf(cell)))
                        < grid.cellWidth() / 100);
  }

  /**
   * Lays values in the stored order on the {@link #grid}. It may change and keep both arguments.
   */
  Raster raster(float[] values, BitSet masked) {
    if (isRotated() || (xPerColumn > 0 && yPerRow < 0)) {
      return new Raster(grid(), values, masked, null);
    }
    for (int cell = 0; cell < values.length; cell++) {
      int mirrored = mirrored(cell);
      if (mirrored > cell) {
        float value = values[cell];
        values[cell] = values[mirrored];
        values[mirrored] = value;
      }
    }
    BitSet mirroredMask = new BitSet();
    masked.stream().map(this::mirrored).forEach(mirroredMask::set);
    return new Raster(grid(), values, mirroredMask, null);
  }

  private int mirrored(int cell) {
    int row = cell / columns;
    int column = cell % columns;
    return (yPerRow > 0 ? rows - 1 - row : row) * columns
        + (xPerColumn < 0 ? columns - 1 - column : column);
  }
}
