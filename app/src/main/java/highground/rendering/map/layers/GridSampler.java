package highground.rendering.map.layers;

import highground.model.geometry.Grid;
import highground.rendering.map.scene.Viewport;
import java.util.Arrays;

/**
 * Samples a grid at the pixels of a picture, row by row, by bilinear interpolation. A pixel outside
 * the grid gets the value at the edge of the grid.
 */
final class GridSampler {
  private final Grid grid;
  private final Viewport view;
  private final int[] cellColumn;
  private final float[] eastShare;
  private final float[] blendedRow;
  private final int skippedEdgeCells;

  GridSampler(Grid grid, Viewport view) {
    this.grid = grid;
    this.view = view;
    // The outermost cells of a flood model's output are often empty. They are skipped, because
    // their value would be repeated over everything outside the grid.
    skippedEdgeCells = Math.min(grid.columns(), grid.rows()) > 20 ? 1 : 0;
    cellColumn = new int[view.width()];
    eastShare = new float[view.width()];
    blendedRow = new float[grid.columns() + 1];
    for (int column = 0; column < view.width(); column++) {
      double position =
          clamp((view.place(column + 0.5, 0).x() - grid.west()) / grid.cellWidth(), grid.columns());
      cellColumn[column] = (int) position;
      eastShare[column] = (float) (position - cellColumn[column]);
    }
  }

  private double clamp(double cells, int count) {
    return Math.max(skippedEdgeCells, Math.min(count - 1 - skippedEdgeCells, cells - 0.5));
  }

  /**
   * Fills {@code values} with one value for each pixel of a row. If all values would be 0, it fills
   * nothing and returns false.
   */
  boolean sampleRowIfNonZero(float[] cells, int row, float[] values) {
    double position =
        clamp((grid.north() - view.place(0, row + 0.5).y()) / grid.cellHeight(), grid.rows());
    int north = ((int) position) * grid.columns();
    int south = Math.min(grid.rows() - 1, (int) position + 1) * grid.columns();
    float southShare = (float) (position - (int) position);
    boolean anyNonZero = false;
    for (int i = cellColumn[0];
        i <= Math.min(grid.columns() - 1, cellColumn[cellColumn.length - 1] + 1);
        i++) {
      blendedRow[i] = cells[north + i] + (cells[south + i] - cells[north + i]) * southShare;
      anyNonZero |= blendedRow[i] != 0;
    }
    for (int column = 0; anyNonZero && column < values.length; column++) {
      float west = blendedRow[cellColumn[column]];
      values[column] = west + (blendedRow[cellColumn[column] + 1] - west) * eastShare[column];
    }
    return anyNonZero;
  }

  /** Like {@link #sampleRowIfNonZero}, but also fills a row of zeros. */
  void sampleRow(float[] cells, int row, float[] values) {
    if (!sampleRowIfNonZero(cells, row, values)) {
      Arrays.fill(values, 0);
    }
  }
}
