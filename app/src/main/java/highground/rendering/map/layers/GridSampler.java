package highground.rendering.map.layers;

import highground.model.geometry.Grid;
import highground.rendering.map.scene.Viewport;
import java.util.Arrays;

/** Reads a grid smoothly along the rows of a picture. Beyond the grid, its edge carries on. */
final class GridSampler {
  private final Grid grid;
  private final Viewport view;
  private final int[] cellColumn;
  private final float[] eastShare;
  private final float[] blendedRow;
  private final int inset;

  GridSampler(Grid grid, Viewport view) {
    this.grid = grid;
    this.view = view;
    // The outermost cells of model output are often empty, and would smear that outwards.
    inset = Math.min(grid.columns(), grid.rows()) > 20 ? 1 : 0;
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
    return Math.max(inset, Math.min(count - 1 - inset, cells - 0.5));
  }

  /** Fills one value per pixel of a row. Returns false, and fills nothing, if all would be 0. */
  boolean read(float[] cells, int row, float[] values) {
    double position =
        clamp((grid.north() - view.place(0, row + 0.5).y()) / grid.cellHeight(), grid.rows());
    int north = ((int) position) * grid.columns();
    int south = Math.min(grid.rows() - 1, (int) position + 1) * grid.columns();
    float southShare = (float) (position - (int) position);
    boolean any = false;
    for (int i = cellColumn[0];
        i <= Math.min(grid.columns() - 1, cellColumn[cellColumn.length - 1] + 1);
        i++) {
      blendedRow[i] = cells[north + i] + (cells[south + i] - cells[north + i]) * southShare;
      any |= blendedRow[i] != 0;
    }
    for (int column = 0; any && column < values.length; column++) {
      float west = blendedRow[cellColumn[column]];
      values[column] = west + (blendedRow[cellColumn[column] + 1] - west) * eastShare[column];
    }
    return any;
  }

  /** As {@link #read}, but always fills. */
  void readAll(float[] cells, int row, float[] values) {
    if (!read(cells, row, values)) {
      Arrays.fill(values, 0);
    }
  }
}
