package highground.building.safety;

import highground.building.inundation.FloodExtent;
import highground.model.geometry.Grid;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;

/** Tells whether a flood's files show the sea as water. Their cells of depth 0 are then land. */
final class OpenSea {
  /** A headland may take up the rest of the side. */
  private static final double MIN_WET_SHARE = 0.85;

  /** A side that runs from the shore to the inland is about as deep as the mean. */
  private static final double DEEPER_THAN_MEAN = 1.05;

  private OpenSea() {}

  /** True if deep water lies along nearly one whole side of the files. */
  static boolean isShownIn(FloodExtent extent, double meanDepthMetres) {
    Grid grid = extent.series().grid();
    int columns = grid.columns();
    int rows = grid.rows();
    return Stream.of(
            new Side(0, 1, columns, columns, rows),
            new Side(grid.cellCount() - columns, 1, columns, -columns, rows),
            new Side(0, columns, rows, 1, columns),
            new Side(columns - 1, columns, rows, -1, columns))
        .anyMatch(side -> side.isSea(extent, meanDepthMetres));
  }

  /** One side of the grid. The steps are differences between the numbers of cells. */
  private record Side(
      int firstCell, int stepAlong, int cellsAlong, int stepInwards, int cellsInwards) {
    boolean isSea(FloodExtent extent, double meanDepthMetres) {
      DoubleSummaryStatistics wet = new DoubleSummaryStatistics();
      for (int along = 0; along < cellsAlong; along++) {
        int cell = firstCell + along * stepAlong;
        // Reprojecting leaves a thin margin without data.
        for (int inwards = 0;
            inwards < cellsInwards / 20 && extent.stateOf(cell) == FloodExtent.CellState.UNCOVERED;
            inwards++) {
          cell += stepInwards;
        }
        if (extent.isWet(cell)) {
          wet.accept(extent.maxDepthMetres(cell));
        }
      }
      return (double) wet.getCount() >= MIN_WET_SHARE * cellsAlong
          && wet.getAverage() > DEEPER_THAN_MEAN * meanDepthMetres;
    }
  }
}
