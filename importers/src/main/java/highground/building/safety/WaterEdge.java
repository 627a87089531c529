package highground.building.safety;

import static java.util.Objects.requireNonNull;

import highground.building.inundation.FloodExtent;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Judges the edge of one flood. Where a flood runs out on land, its edge is shallow and late. Where
 * its files stop at the shore or at the end of the model, its edge is deep and early.
 */
final class WaterEdge {
  /** What the water at a piece of edge says about the ground beyond it. */
  enum Kind {
    /** The water runs out on land. */
    RUNS_OUT,
    /** The water alone cannot tell. A hillside looks like a shore that resampling has smoothed. */
    UNCLEAR,
    /** The files stop here, at the shore or at the end of the model. */
    CUT_OFF
  }

  private static final double DEEP_METRES = 2;

  /** Water is among a flood's deepest if it is this many times as deep as the mean. */
  private static final double DEEPER_THAN_MEAN = 1.25;

  /** Water up to this depth never raises a doubt. */
  private static final double SHALLOW_METRES = 0.5;

  /** A cut-off edge goes on while its water is this deep, so that a dip in it opens no gap. */
  private static final double STILL_DEEP_METRES = 1.5;

  /** The ground rises if the water at the edge has less than this share of the depth behind it. */
  private static final double RISING_GROUND_SHARE = 0.6;

  /** The ground is flat if the water at the edge has this share of the depth behind it. */
  private static final double FLAT_GROUND_SHARE = 0.85;

  /** Without depths, an edge is cut off in this first share of the flood's time. */
  private static final double EARLY_SHARE = 0.1;

  /** Without depths, the water runs out only after this share of the flood's time. */
  private static final double LATE_SHARE = 0.5;

  /** The depth is averaged along this much edge to each side, so that one cell decides nothing. */
  private static final double AVERAGED_METRES = 30;

  /** The water behind the edge is that within this distance, or within two cells. */
  private static final double BEHIND_METRES = 60;

  /** The far side of a flood is looked for up to this distance. */
  private static final double ACROSS_METRES = 300;

  /** On a fine grid, no more cells than this are looked at in each direction. */
  private static final int MAX_SAMPLED_CELLS = 6;

  /**
   * The water at a piece of edge, as depths in metres. A flood without depths has arrival times in
   * seconds instead.
   *
   * @param beside the mean along the edge
   * @param behind the upper quartile of the water near the edge
   */
  private record Water(double beside, double behind) {}

  private final FloodExtent extent;
  private final Grid grid;
  private final DoubleSummaryStatistics wholeFlood = new DoubleSummaryStatistics();

  /** The cells that are not wet but touch the water, each with its deepest wet neighbour. */
  private final Map<Integer, Integer> wetNeighbours = new HashMap<>();

  private final Map<Integer, Water> waters = new HashMap<>();
  private final BitSet cells = new BitSet();
  private final BitSet cutOffCells = new BitSet();
  private final BitSet unclearCells = new BitSet();
  private final BitSet unlikeShoreCells = new BitSet();
  private final boolean showsOpenSea;

  WaterEdge(FloodExtent extent) {
    this.extent = extent;
    grid = extent.series().grid();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (extent.isWet(cell)) {
        wholeFlood.accept(measure(cell));
        markNeighbours(cell);
      }
    }
    showsOpenSea = hasDepths() && OpenSea.isShownIn(extent, wholeFlood.getAverage());
    cells.stream().forEach(this::judge);
    if (hasDepths()) {
      extendCutOffEdges();
      cells.stream().filter(this::looksUnlikeShore).forEach(unlikeShoreCells::set);
    }
  }

  private void markNeighbours(int wetCell) {
    Cells.forEachAround(
        grid,
        wetCell,
        1,
        cell -> {
          if (!extent.isWet(cell)) {
            cells.set(cell);
            wetNeighbours.merge(
                cell,
                wetCell,
                (one, other) ->
                    extent.maxDepthMetres(one) >= extent.maxDepthMetres(other) ? one : other);
          }
        });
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

  private void judge(int cell) {
    double beside = measureBeside(cell);
    Water water = new Water(beside, hasDepths() ? measureBehind(cell) : beside);
    waters.put(cell, water);
    if (hasDepths()) {
      cutOffCells.set(cell, isAmongDeepest(beside) || endsInNoData(cell, DEEP_METRES));

      unclearCells.set(
          cell,
          !isShownAsLand(cell)
              && (isDeep(Math.max(beside, water.behind())) || isAmongDeepest(water.behind())));
    } else {
      double spanSeconds = wholeFlood.getMax() - wholeFlood.getMin();
      cutOffCells.set(cell, beside < wholeFlood.getMin() + EARLY_SHARE * spanSeconds - 1);
      unclearCells.set(cell, beside < wholeFlood.getMin() + LATE_SHARE * spanSeconds + 1);
    }
  }

  private double measureBeside(int cell) {
    DoubleSummaryStatistics along = new DoubleSummaryStatistics();
    Cells.forEachAround(
        grid,
        cell,
        (int) Math.max(1, Math.min(MAX_SAMPLED_CELLS, AVERAGED_METRES / grid.cellWidth())),
        other -> {
          if (cells.get(other)) {
            along.accept(measure(wetNeighbour(other)));
          }
        });
    return along.getAverage();
  }

  private double measureBehind(int cell) {
    int radiusCells = (int) Math.max(2, Math.round(BEHIND_METRES / grid.cellWidth()));
    DoubleStream.Builder near = DoubleStream.builder().add(measure(wetNeighbour(cell)));
    Cells.forEachAround(
        grid,
        cell,
        radiusCells,
        (radiusCells + MAX_SAMPLED_CELLS - 1) / MAX_SAMPLED_CELLS,
        other -> {
          if (extent.isWet(other)) {
            near.accept(measure(other));
          }
        });
    double[] depths = near.build().toArray();
    Arrays.sort(depths);
    return depths[depths.length * 3 / 4];
  }

  private void extendCutOffEdges() {
    Deque<Integer> queue = new ArrayDeque<>(cutOffCells.stream().boxed().toList());
    while (!queue.isEmpty()) {
      Cells.forEachAround(
          grid,
          queue.remove(),
          1,
          cell -> {
            if (cells.get(cell)
                && !cutOffCells.get(cell)
                && endsInNoData(cell, STILL_DEEP_METRES)) {
              cutOffCells.set(cell);
              queue.add(cell);
            }
          });
    }
  }

  private boolean endsInNoData(int cell, double metres) {
    Water water = waterAt(cell);
    return extent.stateOf(cell) != FloodExtent.CellState.DRY
        && water.beside() > metres + 1e-6
        && water.beside() >= RISING_GROUND_SHARE * water.behind();
  }

  /** True if deep water ends at this cell, and hardly grows shallower towards it. */
  boolean endsAbruptly(int edgeCell) {
    Water water = waterAt(edgeCell);
    return hasDepths()
        && isDeep(water.beside())
        && water.beside() >= FLAT_GROUND_SHARE * water.behind();
  }

  private static boolean isDeep(double metres) {
    return metres > DEEP_METRES + 1e-6;
  }

  private boolean isAmongDeepest(double metres) {
    return metres > Math.max(SHALLOW_METRES, DEEPER_THAN_MEAN * wholeFlood.getAverage());
  }

  /** True if the flood's deepest water lies just behind this edge, as it does at the shore. */
  boolean isNearDeepestWater(int edgeCell) {
    return hasDepths() && isAmongDeepest(waterAt(edgeCell).behind()) && !isUnlikeShore(edgeCell);
  }

  /**
   * True if the water behind this edge is not deep, or is clearly shallower than the mean, or has
   * its shore on the far side.
   */
  boolean isUnlikeShore(int edgeCell) {
    return unlikeShoreCells.get(edgeCell);
  }

  private boolean looksUnlikeShore(int cell) {
    double behind = waterAt(cell).behind();
    return !isDeep(behind)
        || behind * DEEPER_THAN_MEAN < wholeFlood.getAverage()
        || (unclearCells.get(cell) && facesDeeperCutOffEdge(cell));
  }

  /** Looks straight across the water, towards the middle of the wet cells nearby. */
  private boolean facesDeeperCutOffEdge(int cell) {
    Point from = grid.centreOf(cell);
    double[] eastAndNorth = new double[2];
    Cells.forEachAround(
        grid,
        cell,
        2,
        other -> {
          if (extent.isWet(other)) {
            eastAndNorth[0] += grid.centreOf(other).x() - from.x();
            eastAndNorth[1] += grid.centreOf(other).y() - from.y();
          }
        });
    double bearing = Math.atan2(eastAndNorth[0], eastAndNorth[1]);
    boolean isInWater = false;
    for (int step = 1; step * grid.cellWidth() <= ACROSS_METRES; step++) {
      double metres = step * grid.cellWidth();
      int other =
          grid.cellAt(from.x() + metres * Math.sin(bearing), from.y() + metres * Math.cos(bearing));
      if (other == Grid.OUTSIDE) {
        return false;
      } else if (extent.isWet(other)) {
        isInWater = true;
      } else if (isInWater) {
        return cutOffCells.get(other) && waterAt(other).beside() > waterAt(cell).beside();
      }
    }
    return false;
  }

  /** False beside shallow water, and where the files would show a river as water. */
  boolean mayBeRiverBank(int edgeCell) {
    return !hasDepths()
        || (waterAt(edgeCell).beside() > SHALLOW_METRES && !isShownAsLand(edgeCell));
  }

  private boolean isShownAsLand(int cell) {
    return showsOpenSea && extent.stateOf(cell) == FloodExtent.CellState.DRY;
  }

  private Water waterAt(int edgeCell) {
    return requireNonNull(waters.get(edgeCell));
  }

  /** True for a cell that is not wet, but touches the water. */
  boolean contains(int cell) {
    return cells.get(cell);
  }

  IntStream cells() {
    return cells.stream();
  }

  Kind kindOf(int edgeCell) {
    return cutOffCells.get(edgeCell)
        ? Kind.CUT_OFF
        : unclearCells.get(edgeCell) ? Kind.UNCLEAR : Kind.RUNS_OUT;
  }

  int wetNeighbour(int edgeCell) {
    return requireNonNull(wetNeighbours.get(edgeCell));
  }

  boolean isCutOffAnywhere() {
    return !cutOffCells.isEmpty();
  }
}
