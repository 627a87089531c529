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
public record Warp(Grid grid, IntUnaryOperator source) {
  private static final int MOST_WARPED_CELLS = 20_000_000;

  public int sourceCell(int cell) {
    return source.applyAsInt(cell);
  }

  /** Crops or resamples the file's grid to the area. Returns empty if the two do not overlap. */
  static Optional<Warp> of(Grid file, Reprojection reprojection, Bounds area) {
    return reprojection.changesNothing()
        ? cropped(file, area)
        : resampled(file, reprojection, area);
  }

  private static Optional<Warp> cropped(Grid file, Bounds area) {
    int firstColumn = (int) Math.max(0, (area.west() - file.west()) / file.cellWidth());
    int firstRow = (int) Math.max(0, (file.north() - area.north()) / file.cellHeight());
    int columns =
        (int)
            (Math.min(file.columns(), Math.ceil((area.east() - file.west()) / file.cellWidth()))
                - firstColumn);
    int rows =
        (int)
            (Math.min(file.rows(), Math.ceil((file.north() - area.south()) / file.cellHeight()))
                - firstRow);
    if (columns <= 0 || rows <= 0) {
      return Optional.empty();
    }
    Grid grid =
        new Grid(
            file.west() + firstColumn * file.cellWidth(),
            file.north() - firstRow * file.cellHeight(),
            file.cellWidth(),
            file.cellHeight(),
            columns,
            rows);
    return Optional.of(
        new Warp(
            grid,
            columns == file.columns()
                ? cell -> cell + firstRow * columns
                : cell ->
                    (firstRow + cell / columns) * file.columns() + firstColumn + cell % columns));
  }

  /**
   * Resamples to cells of a third of the size where memory allows, so that the water's edge stays
   * in place.
   */
  private static Optional<Warp> resampled(Grid file, Reprojection reprojection, Bounds area) {
    Reprojection back = reprojection.inverse();
    Bounds shared = moved(area, back).within(file.bounds());
    Bounds bounds = shared.isEmpty() ? shared : moved(shared, reprojection).within(area);
    if (bounds.isEmpty()) {
      return Optional.empty();
    }
    Point middle = shared.centre();
    double cellMetres =
        Math.min(
            reprojection
                .apply(new Point(middle.x() + file.cellWidth(), middle.y()))
                .distanceMetres(reprojection.apply(middle)),
            reprojection
                .apply(new Point(middle.x(), middle.y() + file.cellHeight()))
                .distanceMetres(reprojection.apply(middle)));
    double squareMetres = bounds.width() * bounds.height();
    return Optional.of(
        onto(
            Grid.over(
                bounds,
                Math.min(cellMetres, Math.max(cellMetres / 3, Math.sqrt(squareMetres / 2e6))),
                MOST_WARPED_CELLS),
            file,
            back));
  }

  /** Resamples onto a given grid. {@code toFile} converts the study's coordinates to the file's. */
  static Warp onto(Grid grid, Grid file, Reprojection back) {
    int[] source = new int[grid.cellCount()];
    Arrays.parallelSetAll(
        source,
        cell -> {
          Point there = back.apply(grid.centreOf(cell));
          return file.cellAt(there.x(), there.y());
        });
    return new Warp(grid, cell -> source[cell]);
  }

  /** The bounding box of these bounds after reprojection. */
  public static Bounds moved(Bounds bounds, Reprojection reprojection) {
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
