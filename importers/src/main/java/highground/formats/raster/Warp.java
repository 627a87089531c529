package highground.formats.raster;

import highground.formats.coordinates.Reprojection;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A nearest-neighbour resampling of a raster. It holds a grid in the study's coordinate system, and
 * maps each cell of that grid to a cell of the file's grid.
 */
public record Warp(Grid grid, IntUnaryOperator toSourceCell) {
  private static final int MAX_WARPED_CELLS = 20_000_000;

  public int sourceCell(int cell) {
    return toSourceCell.applyAsInt(cell);
  }

  /** Crops or resamples the file's grid to the area. Returns empty if the two do not overlap. */
  static Optional<Warp> of(Grid fileGrid, Reprojection reprojection, Bounds area) {
    return reprojection.isIdentity()
        ? cropped(fileGrid, area)
        : resampled(fileGrid, reprojection, area);
  }

  private static Optional<Warp> cropped(Grid fileGrid, Bounds area) {
    int firstColumn = (int) Math.max(0, (area.west() - fileGrid.west()) / fileGrid.cellWidth());
    int firstRow = (int) Math.max(0, (fileGrid.north() - area.north()) / fileGrid.cellHeight());
    int columns =
        (int)
            (Math.min(
                    fileGrid.columns(),
                    Math.ceil((area.east() - fileGrid.west()) / fileGrid.cellWidth()))
                - firstColumn);
    int rows =
        (int)
            (Math.min(
                    fileGrid.rows(),
                    Math.ceil((fileGrid.north() - area.south()) / fileGrid.cellHeight()))
                - firstRow);
    if (columns <= 0 || rows <= 0) {
      return Optional.empty();
    }
    Grid grid =
        new Grid(
            fileGrid.west() + firstColumn * fileGrid.cellWidth(),
            fileGrid.north() - firstRow * fileGrid.cellHeight(),
            fileGrid.cellWidth(),
            fileGrid.cellHeight(),
            columns,
            rows);
    return Optional.of(
        new Warp(
            grid,
            columns == fileGrid.columns()
                ? cell -> cell + firstRow * columns
                : cell ->
                    (firstRow + cell / columns) * fileGrid.columns()
                        + firstColumn
                        + cell % columns));
  }

  /**
   * Resamples to cells of a third of the size where memory allows, so that the water's edge stays
   * in place.
   */
  private static Optional<Warp> resampled(Grid fileGrid, Reprojection reprojection, Bounds area) {
    Reprojection toFile = reprojection.inverse();
    Bounds overlap = reprojectBounds(area, toFile).intersection(fileGrid.bounds());
    Bounds bounds =
        overlap.isEmpty() ? overlap : reprojectBounds(overlap, reprojection).intersection(area);
    if (bounds.isEmpty()) {
      return Optional.empty();
    }
    Point middle = overlap.centre();
    double cellMetres =
        Math.min(
            reprojection
                .apply(new Point(middle.x() + fileGrid.cellWidth(), middle.y()))
                .distanceMetres(reprojection.apply(middle)),
            reprojection
                .apply(new Point(middle.x(), middle.y() + fileGrid.cellHeight()))
                .distanceMetres(reprojection.apply(middle)));
    double squareMetres = bounds.width() * bounds.height();
    return Optional.of(
        onto(
            Grid.covering(
                bounds,
                Math.min(cellMetres, Math.max(cellMetres / 3, Math.sqrt(squareMetres / 2e6))),
                MAX_WARPED_CELLS),
            fileGrid,
            toFile));
  }

  /** Resamples onto a given grid. {@code toFile} converts the study's coordinates to the file's. */
  static Warp onto(Grid grid, Grid fileGrid, Reprojection toFile) {
    int[] source = new int[grid.cellCount()];
    Arrays.parallelSetAll(
        source,
        cell -> {
          Point there = toFile.apply(grid.centreOf(cell));
          return fileGrid.cellAt(there.x(), there.y());
        });
    return new Warp(grid, cell -> source[cell]);
  }

  /** The bounding box of these bounds after reprojection. */
  public static Bounds reprojectBounds(Bounds bounds, Reprojection reprojection) {
    Bounds moved = Bounds.EMPTY;
    for (int column = 0; column <= 8; column++) {
      for (int row = 0; row <= 8; row++) {
        Point place =
            reprojection.apply(
                new Point(
                    bounds.west() + bounds.width() * column / 8,
                    bounds.south() + bounds.height() * row / 8));
        moved = Double.isFinite(place.x() + place.y()) ? moved.including(place) : moved;
      }
    }
    return moved;
  }
}
