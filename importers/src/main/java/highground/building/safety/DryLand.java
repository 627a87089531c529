package highground.building.safety;

import highground.building.inundation.FloodExtent;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.NetworkDraft;
import highground.model.network.StreetKind;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges which of the ground that one flood does not wet is shown to be dry land.
 *
 * <p>Ground takes the verdict of the nearest piece of the water's edge. So a bay stays doubtful
 * even where it joins the inland. Where the edge is unclear, the {@link LandShape} decides. Streets
 * that leave the water only at doubtful edges are doubtful along their whole length, since a long
 * pier may pass nearer to a shallow edge than to its own.
 */
public final class DryLand {
  /** Ground this near to the sea may be a beach that the flood's files leave out. */
  private static final double BEACH_METRES = 150;

  private static final double AROUND_PIER_METRES = 50;

  private final FloodExtent extent;
  private final Grid grid;
  private final WaterEdge edge;
  private final @Nullable Ground ground;
  private final Coastline coastline;
  private final LandShape shape;
  private final BitSet edgesFarFromSea = new BitSet();
  private final Map<Integer, Doubt> doubtsOfStreetCells = new HashMap<>();
  private final NearestCells nearestEdge;
  private final NearestCells nearestVerdict;

  public DryLand(
      FloodExtent extent, NetworkDraft streets, @Nullable Ground ground, Coastline coastline) {
    this.extent = extent;
    this.ground = ground;
    this.coastline = coastline;
    grid = extent.series().grid();
    edge = new WaterEdge(extent);
    nearestEdge = new NearestCells(grid, edge::contains);
    edge.cells().filter(cell -> isFarFromSea(grid.centreOf(cell))).forEach(edgesFarFromSea::set);
    List<Polyline> onLand =
        SafeAreas.shapesOf(streets, kind -> kind != StreetKind.PIER && kind != StreetKind.BRIDGE);
    shape = new LandShape(extent, edge, nearestEdge, onLand);
    judgeStreets(streets.shapes(), onLand);
    BitSet doubtful = new BitSet();
    doubtsOfStreetCells.keySet().forEach(doubtful::set);
    nearestVerdict =
        doubtful.isEmpty()
            ? nearestEdge
            : new NearestCells(grid, cell -> edge.contains(cell) || doubtful.get(cell));
  }

  private void judgeStreets(List<Polyline> streets, List<Polyline> onLand) {
    IntPredicate isNotWet = cell -> !extent.isWet(cell);
    StreetStretches land = new StreetStretches(grid, onLand, isNotWet);
    for (List<Integer> stretch : new StreetStretches(grid, streets, isNotWet).stretches()) {
      Doubt doubt =
          stretch.stream().noneMatch(land::contains)
              ? Doubt.OVER_WATER
              : doubtOfAllEntries(stretch);
      if (doubt != null) {
        stretch.forEach(cell -> doubtsOfStreetCells.put(cell, doubt));
      }
    }
    // The ground around a pier is sea too, however shallow the water beside it is.
    Cells.reachedFrom(
            grid,
            doubtsOfStreetCells.keySet().stream()
                .filter(cell -> doubtsOfStreetCells.get(cell) == Doubt.OVER_WATER)
                .mapToInt(Integer::intValue),
            cell -> extent.isWet(cell) || land.contains(cell) ? 0 : AROUND_PIER_METRES)
        .stream()
        .forEach(cell -> doubtsOfStreetCells.putIfAbsent(cell, Doubt.OVER_WATER));
  }

  /** Null unless the stretch leaves the water, and does so only at doubtful places. */
  private @Nullable Doubt doubtOfAllEntries(List<Integer> stretch) {
    Doubt doubt = null;
    for (int cell : stretch) {
      if (edge.contains(cell)) {
        doubt = isAtSeaLevel(cell) ? Doubt.SEA_LEVEL : doubtBeyond(cell, cell);
        if (doubt == null) {
          return null;
        }
      }
    }
    return doubt;
  }

  /** The doubt about a cell that takes its verdict from this piece of the water's edge. */
  private @Nullable Doubt doubtBeyond(int edgeCell, int cell) {
    WaterEdge.Kind kind = edge.kindOf(edgeCell);
    if (kind == WaterEdge.Kind.CUT_OFF) {
      return !edge.hasDepths()
          ? Doubt.EARLY_WATER
          : shape.isIsland(cell) ? Doubt.ISLAND : Doubt.DEEP_WATER;
    } else if (shape.isIsland(cell)) {
      // An island has a warning of its own.
      return null;
    } else if (shape.isNarrow(cell) && edge.mayBeRiverBank(edgeCell)) {
      return Doubt.NARROW;
    }
    if (shape.hasInlandStreets()
        ? shape.hasStreetsThatLeadInland(cell)
        : !edge.isNearDeepestWater(edgeCell)) {
      return null;
    }
    boolean mayBeShore =
        (ground != null && ground.mayBeSea(grid.centreOf(cell)))
            || (kind == WaterEdge.Kind.UNCLEAR && !edgesFarFromSea.get(edgeCell));
    return mayBeShore ? Doubt.NO_WAY_INLAND : null;
  }

  /** True if a coastline or the ground shows land all around a place. */
  private boolean isFarFromSea(Point place) {
    return isShoreKnown(place)
        && IntStream.range(0, 8)
            .mapToObj(
                eighth ->
                    new Point(
                        place.x() + BEACH_METRES * Math.cos(eighth * Math.PI / 4),
                        place.y() + BEACH_METRES * Math.sin(eighth * Math.PI / 4)))
            .noneMatch(near -> coastline.isSea(near) || (ground != null && ground.mayBeSea(near)));
  }

  FloodExtent extent() {
    return extent;
  }

  /** False where the ground is wet, is sea by the coastline, or lies beyond the flood's files. */
  boolean mayBeDry(Point place) {
    int cell = grid.cellAt(place.x(), place.y());
    return cell != Grid.OUTSIDE
        && !extent.isWet(cell)
        && extent.series().covers(cell)
        && !coastline.isSea(place);
  }

  /** The doubt about a place that {@link #mayBeDry}; null if it is shown to be dry land. */
  @Nullable Doubt doubtAt(Point place) {
    int cell = grid.cellAt(place.x(), place.y());
    return extent.stateOf(cell) == FloodExtent.CellState.UNCOVERED
        ? Doubt.NOT_MODELLED
        : doubtOfModelled(place, cell);
  }

  private @Nullable Doubt doubtOfModelled(Point place, int cell) {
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
    }
    Doubt ofStreet = doubtsOfStreetCells.get(verdictCell);
    return ofStreet != null ? ofStreet : doubtBeyond(verdictCell, cell);
  }

  private boolean isShoreKnown(Point place) {
    return isGroundKnown(place) || coastline.isKnown();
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
    if (cell == Grid.OUTSIDE || extent.isWet(cell)) {
      return false;
    }
    Doubt doubt = doubtOfModelled(place, cell);
    return doubt == Doubt.DEEP_WATER || doubt == Doubt.ISLAND;
  }

  /** True if only the files' zeros say that the deep water next to this place goes no farther. */
  public boolean isBeyondAbruptEdge(Point place) {
    int cell = grid.cellAt(place.x(), place.y());
    return cell != Grid.OUTSIDE
        && nearestEdge.of(cell) != Grid.OUTSIDE
        && edge.endsAbruptly(nearestEdge.of(cell))
        && !shape.isIsland(cell)
        && !isAboveTheWater(place, cell)
        && doubtAt(place) == null;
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
    return !edge.hasDepths() && !edge.isCutOffAnywhere() && !isShoreKnown(place);
  }

  /** True if the water surrounds this place on all sides. */
  boolean isIsland(Point place) {
    return mayBeDry(place) && shape.isIsland(grid.cellAt(place.x(), place.y()));
  }
}
