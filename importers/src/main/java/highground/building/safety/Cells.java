package highground.building.safety;

import highground.model.geometry.Grid;
import highground.model.validation.Cancellation;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Walks over the cells of a grid. */
final class Cells {
  private Cells() {}

  /** Visits the square of cells around a cell, and the cell itself. */
  static void forEachAround(Grid grid, int cell, int radiusCells, IntConsumer action) {
    forEachAround(grid, cell, radiusCells, 1, action);
  }

  /** Visits only every {@code stride}th row and column of the square. */
  static void forEachAround(Grid grid, int cell, int radiusCells, int stride, IntConsumer action) {
    int column = cell % grid.columns();
    int row = cell / grid.columns();
    for (int y = Math.max(0, row - radiusCells);
        y <= Math.min(grid.rows() - 1, row + radiusCells);
        y += stride) {
      for (int x = Math.max(0, column - radiusCells);
          x <= Math.min(grid.columns() - 1, column + radiusCells);
          x += stride) {
        action.accept(y * grid.columns() + x);
      }
    }
  }

  static boolean isOnBorder(Grid grid, int cell) {
    int column = cell % grid.columns();
    return column == 0
        || column == grid.columns() - 1
        || cell < grid.columns()
        || cell >= grid.cellCount() - grid.columns();
  }

  /**
   * The cells that a walk from some starts reaches, in steps along rows and columns.
   *
   * @param longestWalkMetres the longest walk that may enter each cell; 0 closes the cell
   */
  static BitSet reachedFrom(Grid grid, IntStream starts, IntToDoubleFunction longestWalkMetres) {
    BitSet reached = new BitSet(grid.cellCount());
    int[] front = starts.toArray();
    IntStream.of(front).forEach(reached::set);
    for (int steps = 1; front.length > 0; steps++) {
      Cancellation.check();
      IntStream.Builder next = IntStream.builder();
      for (int cell : front) {
        int column = cell % grid.columns();
        for (int other :
            new int[] {
              column > 0 ? cell - 1 : Grid.OUTSIDE,
              column + 1 < grid.columns() ? cell + 1 : Grid.OUTSIDE,
              cell - grid.columns(),
              cell + grid.columns()
            }) {
          if (other >= 0
              && other < grid.cellCount()
              && !reached.get(other)
              && steps * grid.cellWidth() <= longestWalkMetres.applyAsDouble(other)) {
            reached.set(other);
            next.add(other);
          }
        }
      }
      front = next.build().toArray();
    }
    return reached;
  }
}
