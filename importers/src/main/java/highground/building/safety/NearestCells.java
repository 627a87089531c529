package highground.building.safety;

import highground.model.geometry.Grid;
import highground.model.validation.Cancellation;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds for every cell of a grid the nearest of some chosen cells, in two sweeps over the grid. */
final class NearestCells {
  private final Grid grid;
  private final int[] nearest;

  NearestCells(Grid grid, IntPredicate isChosen) {
    this.grid = grid;
    nearest = new int[grid.cellCount()];
    Arrays.setAll(nearest, cell -> isChosen.test(cell) ? cell : Grid.OUTSIDE);
    for (int row = 0; row < grid.rows(); row++) {
      sweep(row, row - 1);
    }
    Cancellation.check();
    for (int row = grid.rows() - 1; row >= 0; row--) {
      sweep(row, row + 1);
    }
  }

  /** The nearest chosen cell, or {@link Grid#OUTSIDE} if no cell was chosen. */
  int of(int cell) {
    return nearest[cell];
  }

  double distanceMetres(int cell) {
    return nearest[cell] == Grid.OUTSIDE
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(squaredDistance(cell % grid.columns(), cell / grid.columns(), nearest[cell]));
  }

  private void sweep(int row, int rowBefore) {
    for (int column = 0; column < grid.columns(); column++) {
      offer(column, row, column - 1, row);
      for (int step = -1; step <= 1; step++) {
        offer(column, row, column + step, rowBefore);
      }
    }
    for (int column = grid.columns() - 1; column >= 0; column--) {
      offer(column, row, column + 1, row);
    }
  }

  /** Gives a cell its neighbour's nearest cell, if that is nearer than its own. */
  private void offer(int column, int row, int neighbourColumn, int neighbourRow) {
    if (neighbourColumn >= 0
        && neighbourColumn < grid.columns()
        && neighbourRow >= 0
        && neighbourRow < grid.rows()) {
      int cell = row * grid.columns() + column;
      int own = nearest[cell];
      int other = nearest[neighbourRow * grid.columns() + neighbourColumn];
      if (other != own
          && other != Grid.OUTSIDE
          && (own == Grid.OUTSIDE
              || squaredDistance(column, row, other) < squaredDistance(column, row, own))) {
        nearest[cell] = other;
      }
    }
  }

  private double squaredDistance(int column, int row, int other) {
    int otherRow = other / grid.columns();
    double east = (other % grid.columns() - column) * grid.cellWidth();
    double south = (otherRow - row) * grid.cellHeight();
    return east * east + south * south;
  }
}
