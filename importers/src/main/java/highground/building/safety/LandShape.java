package highground.building.safety;

import highground.building.inundation.FloodExtent;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Polyline;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the shape of the ground that a flood does not wet says about it, together with its streets.
 * Land has streets that lead away from the water. The sea has at most a beach road or a pier, and a
 * river is a narrow strip between waters.
 */
final class LandShape {
  /** A street leads inland once it is this far from the water. */
  private static final double INLAND_METRES = 100;

  /** A shorter street may be a pier, unless the town has no longer one. */
  private static final double MIN_INLAND_STREET_METRES = 300;

  /** Streets form a network if they are this many times as long as they are across. */
  private static final double NETWORK_LENGTH_RATIO = 2;

  /** Inland streets speak for the ground this far away, plus that ground's distance from water. */
  private static final double STREET_REACH_METRES = 250;

  /** They speak for more ground where the water's edge is unlike the shore. */
  private static final double LONG_STREET_REACH_METRES = 1_000;

  /** Ground is wide where it is this far from the water. */
  private static final double WIDE_METRES = 60;

  /** Ground is narrow if it is farther than this from wide ground. */
  private static final double WIDE_REACH_METRES = 150;

  private final FloodExtent extent;
  private final Grid grid;
  private final WaterEdge edge;
  private final NearestCells nearestEdge;
  private final BitSet mainland;
  private final BitSet wide;
  private final BitSet nearInlandStreets;

  /** {@code streets} are those that lie on the ground, so neither piers nor bridges. */
  LandShape(FloodExtent extent, WaterEdge edge, NearestCells nearestEdge, List<Polyline> streets) {
    this.extent = extent;
    this.edge = edge;
    this.nearestEdge = nearestEdge;
    grid = extent.series().grid();
    mainland =
        reachedFrom(
            allCells().filter(cell -> Cells.isOnBorder(grid, cell)),
            cell -> Double.POSITIVE_INFINITY);
    // Ground at the border may widen beyond it.
    wide =
        reachedFrom(
            allCells().filter(cell -> Cells.isOnBorder(grid, cell) || isAway(cell, WIDE_METRES)),
            cell -> WIDE_REACH_METRES);
    nearInlandStreets = reachedFrom(inlandStreetCells(streets), this::streetReachMetres);
  }

  private double streetReachMetres(int cell) {
    int edgeCell = nearestEdge.of(cell);
    return nearestEdge.distanceMetres(cell)
        + (edgeCell != Grid.OUTSIDE && edge.isUnlikeShore(edgeCell)
            ? LONG_STREET_REACH_METRES
            : STREET_REACH_METRES);
  }

  private IntStream allCells() {
    return IntStream.range(0, grid.cellCount());
  }

  private boolean isAway(int cell, double metres) {
    // The edge is the first cell outside the water.
    return !extent.isWet(cell) && nearestEdge.distanceMetres(cell) + grid.cellWidth() / 2 >= metres;
  }

  private BitSet reachedFrom(IntStream starts, IntToDoubleFunction longestWalkMetres) {
    return Cells.reachedFrom(
        grid,
        starts.filter(cell -> !extent.isWet(cell)),
        cell -> extent.isWet(cell) ? 0 : longestWalkMetres.applyAsDouble(cell));
  }

  private IntStream inlandStreetCells(List<Polyline> streets) {
    List<List<Integer>> stretches =
        new StreetStretches(grid, streets, cell -> isAway(cell, INLAND_METRES))
            .stretches().stream().filter(stretch -> !mayBeCauseway(stretch)).toList();
    double minCells =
        Math.min(
            MIN_INLAND_STREET_METRES / grid.cellWidth(),
            stretches.stream().mapToInt(List::size).max().orElse(0));
    return stretches.stream()
        .filter(stretch -> stretch.size() >= minCells)
        .flatMapToInt(stretch -> stretch.stream().mapToInt(Integer::intValue));
  }

  /** True for a single road that lies mostly beyond the flood's deepest water. */
  private boolean mayBeCauseway(List<Integer> stretch) {
    Bounds bounds = Bounds.EMPTY;
    int beyondDeepest = 0;
    for (int cell : stretch) {
      bounds = bounds.including(grid.centreOf(cell));
      int edgeCell = nearestEdge.of(cell);
      beyondDeepest += edgeCell != Grid.OUTSIDE && edge.isNearDeepestWater(edgeCell) ? 1 : 0;
    }
    double acrossCells = 1 + Math.hypot(bounds.width(), bounds.height()) / grid.cellWidth();
    return stretch.size() < NETWORK_LENGTH_RATIO * acrossCells
        && 2 * beyondDeepest > stretch.size();
  }

  /** True if the water surrounds this cell on all sides. */
  boolean isIsland(int cell) {
    return !mainland.get(cell);
  }

  /** True for a strip between waters, such as a river that the flood's files leave out. */
  boolean isNarrow(int cell) {
    return !wide.get(cell);
  }

  /** False if all streets stop near the water, as in a network that was cut to the flood. */
  boolean hasInlandStreets() {
    return !nearInlandStreets.isEmpty();
  }

  boolean hasStreetsThatLeadInland(int cell) {
    return nearInlandStreets.get(cell);
  }
}
