package highground.building.safety;

import static java.util.Objects.requireNonNull;

import highground.building.inundation.FloodExtent;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Judges the edge of one flood. Where a flood runs out on land, its edge is shallow and late. Where
 * its files stop at the shore or at the end of the model, its edge is deep and early.
 */
final class WaterEdge {
  /** An edge beside a cell without a depth is doubtful above this depth. */
  private static final double DEEP_METRES = 2;

  /** Any edge is doubtful if it is this many times as deep as the flood's mean depth. */
  private static final double DEEPER_THAN_MEAN = 1.25;

  /** An edge is never doubtful up to this depth. */
  private static final double SHALLOW_METRES = 0.5;

  /** Without depths, an edge is doubtful in this first share of the flood's time. */
  private static final double EARLY_SHARE = 0.1;

  /**
   * The depth is averaged along this much of the edge to each side, so that one cell decides
   * nothing.
   */
  private static final double AVERAGED_METRES = 30;

  private static final int MAX_AVERAGED_CELLS = 6;

  private final FloodExtent extent;
  private final Grid grid;

  /** The cells that are not wet but touch the water, each with its deepest wet neighbour. */
  private final Map<Integer, Integer> wetNeighbours = new HashMap<>();

  private final BitSet cells = new BitSet();
  private final BitSet doubtfulCells = new BitSet();

  WaterEdge(FloodExtent extent) {
    this.extent = extent;
    grid = extent.series().grid();
    DoubleSummaryStatistics wet = new DoubleSummaryStatistics();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (extent.stateOf(cell) == FloodExtent.CellState.WET) {
        wet.accept(measure(cell));
        markNeighbours(cell);
      }
    }
    cells.stream().filter(cell -> looksCutOff(cell, wet)).forEach(doubtfulCells::set);
  }

  private void markNeighbours(int wetCell) {
    forCellsAround(
        grid,
        wetCell,
        1,
        cell -> {
          if (extent.stateOf(cell) != FloodExtent.CellState.WET) {
            cells.set(cell);
            wetNeighbours.merge(
                cell,
                wetCell,
                (one, other) ->
                    extent.maxDepthMetres(one) >= extent.maxDepthMetres(other) ? one : other);
          }
        });
  }

  static void forCellsAround(Grid grid, int cell, int radiusCells, IntConsumer action) {
    int column = cell % grid.columns();
    int row = cell / grid.columns();
    for (int y = Math.max(0, row - radiusCells);
        y <= Math.min(grid.rows() - 1, row + radiusCells);
        y++) {
      for (int x = Math.max(0, column - radiusCells);
          x <= Math.min(grid.columns() - 1, column + radiusCells);
          x++) {
        action.accept(y * grid.columns() + x);
      }
    }
  }

  boolean hasDepths() {
    return extent.series().detail() != FloodDepths.Detail.NONE;
  }

  /** The depth of a wet cell in metres; in a flood without depths, its arrival time in seconds. */
  private double measure(int wetCell) {
    return hasDepths()
        ? extent.maxDepthMetres(wetCell)
        : extent.series().arrivalSeconds(0, wetCell);
  }

  private boolean looksCutOff(int cell, DoubleSummaryStatistics wet) {
    DoubleSummaryStatistics nearby = new DoubleSummaryStatistics();
    int radiusCells =
        (int) Math.max(1, Math.min(MAX_AVERAGED_CELLS, AVERAGED_METRES / grid.cellWidth()));
    forCellsAround(
        grid,
        cell,
        radiusCells,
        other -> {
          if (cells.get(other)) {
            nearby.accept(measure(wetNeighbour(other)));
          }
        });
    double beside = nearby.getAverage();
    if (!hasDepths()) {
      return beside < wet.getMin() + EARLY_SHARE * (wet.getMax() - wet.getMin()) - 1;
    }
    return beside > Math.max(SHALLOW_METRES, DEEPER_THAN_MEAN * wet.getAverage())
        || (beside > DEEP_METRES + 1e-6 && extent.stateOf(cell) != FloodExtent.CellState.DRY);
  }

  /** True for a cell that is not wet, but touches the water. */
  boolean contains(int cell) {
    return cells.get(cell);
  }

  boolean isDoubtful(int edgeCell) {
    return doubtfulCells.get(edgeCell);
  }

  int wetNeighbour(int edgeCell) {
    return requireNonNull(wetNeighbours.get(edgeCell));
  }

  boolean hasDoubtfulCells() {
    return !doubtfulCells.isEmpty();
  }
}
