package highground.building.safety;

import highground.building.inundation.FloodExtent;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.network.NetworkDraft;
import highground.model.network.StreetKind;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Judges which of the ground that one flood does not wet is shown to be dry land.
 *
 * <p>Ground takes the verdict of the nearest piece of the water's edge. So a bay stays doubtful
 * even where it joins the inland. Streets that leave the water only at doubtful edges are doubtful
 * along their whole length, since a long pier may pass nearer to a shallow edge than to its own.
 */
public final class DryLand {
  private final FloodExtent extent;
  private final Grid grid;
  private final WaterEdge edge;
  private final @Nullable Ground ground;
  private final Coastline coastline;
  private final BitSet doubtfulStreetCells = new BitSet();
  private final BitSet overWaterCells = new BitSet();
  private final NearestCells nearestEdge;
  private final NearestCells nearestVerdict;
  private @Nullable BitSet mainland;

  public DryLand(
      FloodExtent extent, NetworkDraft streets, @Nullable Ground ground, Coastline coastline) {
    this.extent = extent;
    this.ground = ground;
    this.coastline = coastline;
    grid = extent.series().grid();
    edge = new WaterEdge(extent);
    nearestEdge = new NearestCells(grid, edge::contains);
    judgeStreets(streets);
    nearestVerdict =
        doubtfulStreetCells.isEmpty()
            ? nearestEdge
            : new NearestCells(grid, cell -> edge.contains(cell) || doubtfulStreetCells.get(cell));
  }

  private void judgeStreets(NetworkDraft streets) {
    IntPredicate isNotWet = cell -> extent.stateOf(cell) != FloodExtent.CellState.WET;
    StreetStretches onLand =
        new StreetStretches(
            grid,
            SafeAreas.shapesOf(
                streets, kind -> kind != StreetKind.PIER && kind != StreetKind.BRIDGE),
            isNotWet);
    for (List<Integer> stretch :
        new StreetStretches(grid, streets.shapes(), isNotWet).stretches()) {
      List<Integer> entries = stretch.stream().filter(edge::contains).toList();
      boolean isOverWater = stretch.stream().noneMatch(onLand::contains);
      if (isOverWater) {
        stretch.forEach(overWaterCells::set);
      }
      if (isOverWater
          || (!entries.isEmpty()
              && entries.stream().allMatch(cell -> edge.isDoubtful(cell) || isAtSeaLevel(cell)))) {
        stretch.forEach(doubtfulStreetCells::set);
      }
    }
  }

  FloodExtent extent() {
    return extent;
  }

  /** False where the ground is wet, is sea by the coastline, or lies beyond the flood's files. */
  boolean mayBeDry(Point place) {
    int cell = grid.cellAt(place.x(), place.y());
    if (cell == Grid.OUTSIDE) {
      return false;
    }
    FloodExtent.CellState state = extent.stateOf(cell);
    return state != FloodExtent.CellState.WET
        && state != FloodExtent.CellState.UNCOVERED
        && !coastline.isSea(place);
  }

  /** The doubt about a place that {@link #mayBeDry}; null if it is shown to be dry land. */
  @Nullable Doubt doubtAt(Point place) {
    int cell = grid.cellAt(place.x(), place.y());
    FloodExtent.CellState state = extent.stateOf(cell);
    int verdictCell = nearestVerdict.of(cell);
    if (isAboveTheWater(place, cell)) {
      return null;
    } else if (state == FloodExtent.CellState.MASKED) {
      return Doubt.MASKED;
    } else if (isAtSeaLevel(cell)
        || (verdictCell != Grid.OUTSIDE && isAtSeaLevel(verdictCell) && !isGroundKnown(place))) {
      return Doubt.SEA_LEVEL;
    } else if (verdictCell == Grid.OUTSIDE) {
      return null;
    } else if (overWaterCells.get(verdictCell)) {
      return Doubt.OVER_WATER;
    } else if (doubtfulStreetCells.get(verdictCell) || edge.isDoubtful(verdictCell)) {
      return edge.hasDepths() ? Doubt.DEEP_WATER : Doubt.EARLY_WATER;
    }
    return null;
  }

  private boolean isAtSeaLevel(int cell) {
    return ground != null
        && extent.stateOf(cell) == FloodExtent.CellState.EMPTY
        && ground.mayBeSea(grid.centreOf(cell));
  }

  private boolean isGroundKnown(Point place) {
    return ground != null && !Double.isNaN(ground.elevationMetres(place));
  }

  /** True for a place beyond the water's edge where that edge looks like the shore. */
  public boolean isBeyondShore(Point place) {
    int cell = grid.cellAt(place.x(), place.y());
    return cell != Grid.OUTSIDE
        && extent.stateOf(cell) != FloodExtent.CellState.WET
        && doubtAt(place) == Doubt.DEEP_WATER;
  }

  double distanceToWaterMetres(Point place) {
    return nearestEdge.distanceMetres(grid.cellAt(place.x(), place.y()));
  }

  /** True if the ground is known to lie as high as the surface of the nearest water. */
  private boolean isAboveTheWater(Point place, int cell) {
    if (ground == null || !edge.hasDepths() || nearestEdge.of(cell) == Grid.OUTSIDE) {
      return false;
    }
    int wetCell = edge.wetNeighbour(nearestEdge.of(cell));
    return ground.elevationMetres(place)
        >= ground.elevationMetres(grid.centreOf(wetCell)) + extent.maxDepthMetres(wetCell);
  }

  /** True if neither the flood, the ground nor a coastline tells whether a place is sea or land. */
  public boolean cannotTellSeaFromLand(Point place) {
    return !edge.hasDepths()
        && !edge.hasDoubtfulCells()
        && !isGroundKnown(place)
        && !coastline.isKnown();
  }

  /** True if the water surrounds this place on all sides. */
  boolean isIsland(Point place) {
    return mayBeDry(place) && !mainland().get(grid.cellAt(place.x(), place.y()));
  }

  /** The cells that are joined to the border of the grid by ground that is not wet. */
  private BitSet mainland() {
    if (mainland == null) {
      BitSet reached = new BitSet(grid.cellCount());
      Deque<Integer> queue = new ArrayDeque<>();
      IntConsumer reach =
          cell -> {
            if (!reached.get(cell) && extent.stateOf(cell) != FloodExtent.CellState.WET) {
              reached.set(cell);
              queue.add(cell);
            }
          };
      for (int cell = 0; cell < grid.cellCount(); cell++) {
        int column = cell % grid.columns();
        if (column == 0
            || column == grid.columns() - 1
            || cell < grid.columns()
            || cell >= grid.cellCount() - grid.columns()) {
          reach.accept(cell);
        }
      }
      while (!queue.isEmpty()) {
        WaterEdge.forCellsAround(grid, queue.remove(), 1, reach);
      }
      mainland = reached;
    }
    return mainland;
  }
}
