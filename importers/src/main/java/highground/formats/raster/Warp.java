package highground.formats.raster;

import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.util.Arrays;
import java.util.List;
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
  static Optional<Warp> of(GridProjection projection, Bounds area) {
    return projection.isIdentity() ? cropped(projection.grid(), area) : resampled(projection, area);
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
  private static Optional<Warp> resampled(GridProjection projection, Bounds area) {
    Grid fileGrid = projection.grid();
    List<Bounds> parts = projection.partsUnder(area);
    Bounds bounds =
        parts.stream()
            .map(part -> GridProjection.boundsAfter(projection::toStudy, part))
            .reduce(Bounds::including)
            .orElse(Bounds.EMPTY)
            .intersection(area);
    if (bounds.isEmpty()) {
      return Optional.empty();
    }
    Point middle = parts.get(0).centre();
    double cellMetres =
        Math.min(
            projection
                .toStudy(new Point(middle.x() + fileGrid.cellWidth(), middle.y()))
                .distanceMetres(projection.toStudy(middle)),
            projection
                .toStudy(new Point(middle.x(), middle.y() + fileGrid.cellHeight()))
                .distanceMetres(projection.toStudy(middle)));
    if (!(cellMetres > 0)) {
      return Optional.empty();
    }
    double squareMetres = bounds.width() * bounds.height();
    return Optional.of(
        onto(
            Grid.covering(
                bounds,
                Math.min(cellMetres, Math.max(cellMetres / 3, Math.sqrt(squareMetres / 2e6))),
                MAX_WARPED_CELLS),
            projection));
  }

  /** Resamples onto a given grid of the study. */
  static Warp onto(Grid grid, GridProjection projection) {
    Grid fileGrid = projection.grid();
    int[] source = new int[grid.cellCount()];
    Arrays.parallelSetAll(
        source,
        cell -> {
          Point there = projection.toGrid(grid.centreOf(cell));
          return fileGrid.cellAt(there.x(), there.y());
        });
    return new Warp(grid, cell -> source[cell]);
  }
}
