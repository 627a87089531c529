package highground.building.safety;

import static java.util.Objects.requireNonNull;

import highground.formats.geometry.Shapes;
import highground.formats.raster.RasterOutlines;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.NetworkDraft;
import highground.model.network.StreetKind;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The ground that is safe because it stays dry: every flood shows it to be dry land, or the user
 * has confirmed it. It keeps a distance from the water.
 */
public final class DryGround {
  /** Confirming a street confirms the doubtful ground up to this far from it. */
  private static final double CONFIRMED_METRES = 300;

  /** Keeps the junctions at the edge of safe ground out of the wet cells. */
  private static final double MIN_BUFFER_METRES = 0.1;

  /** A larger island is high ground in its own right. */
  private static final double MAX_ISLAND_SQUARE_METRES = 1_000_000;

  private final List<DryLand> floods;
  private final Grid grid;
  private final Geometry nearWater;
  private final BitSet safeCells = new BitSet();
  private final BitSet unconfirmedCells = new BitSet();
  private final List<DoubtfulGround> doubts = new ArrayList<>();

  /**
   * Judges the ground on the finest grid of the floods.
   *
   * @param confirmed points in doubtful ground that the user knows to be safe
   */
  public DryGround(
      List<DryLand> floods, NetworkDraft streets, double bufferMetres, List<Point> confirmed) {
    this.floods = floods;
    grid =
        floods.stream()
            .map(flood -> flood.extent().series().grid())
            .min(Comparator.comparingDouble(Grid::cellWidth))
            .orElseThrow();
    nearWater =
        OverlayNGRobust.union(
            floods.stream()
                .map(
                    flood ->
                        flood
                            .extent()
                            .wetGround()
                            .buffer(Math.max(MIN_BUFFER_METRES, bufferMetres), 4))
                .toList());
    BitSet doubtfulCells = new BitSet();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      Point place = grid.centreOf(cell);
      if (mayBeDry(place)) {
        (doubtAt(place) == null ? safeCells : doubtfulCells).set(cell);
      }
    }
    Cancellation.check();
    if (!doubtfulCells.isEmpty()) {
      findDoubts(
          new StreetStretches(
              grid,
              SafeAreas.shapesOf(streets, kind -> kind != StreetKind.TUNNEL),
              doubtfulCells::get),
          doubtfulCells,
          confirmed);
    }
  }

  private boolean mayBeDry(Point place) {
    for (DryLand flood : floods) {
      if (!flood.mayBeDry(place)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Doubt doubtAt(Point place) {
    for (DryLand flood : floods) {
      Doubt doubt = flood.doubtAt(place);
      if (doubt != null) {
        return doubt;
      }
    }
    return null;
  }

  /**
   * The doubtful cells around each stretch of street. The stretches spread at one pace, and never
   * across water, so each cell goes to the nearest stretch on its own side of the water.
   */
  private Map<Integer, BitSet> cellsAround(StreetStretches streets, BitSet doubtfulCells) {
    Map<Integer, BitSet> cellsOfStretch = new LinkedHashMap<>();
    Map<Integer, List<Integer>> fronts = new HashMap<>();
    BitSet free = (BitSet) doubtfulCells.clone();
    for (List<Integer> stretch : streets.stretches()) {
      fronts.put(stretch.get(0), stretch);
      cellsOfStretch.put(stretch.get(0), new BitSet());
      stretch.forEach(free::clear);
    }
    for (int step = 0; step * grid.cellWidth() <= CONFIRMED_METRES; step++) {
      cellsOfStretch.forEach(
          (stretch, cells) -> {
            List<Integer> front = requireNonNull(fronts.get(stretch));
            front.forEach(cells::set);
            fronts.put(stretch, takeNeighbours(front, free));
          });
    }
    return cellsOfStretch;
  }

  /** Takes the free cells that touch these cells. */
  private List<Integer> takeNeighbours(List<Integer> cells, BitSet free) {
    List<Integer> taken = new ArrayList<>();
    for (int cell : cells) {
      Cells.forEachAround(
          grid,
          cell,
          1,
          other -> {
            if (free.get(other)) {
              free.clear(other);
              taken.add(other);
            }
          });
    }
    return taken;
  }

  private void findDoubts(StreetStretches streets, BitSet doubtfulCells, List<Point> confirmed) {
    Map<Integer, BitSet> cellsOfStretch = cellsAround(streets, doubtfulCells);
    PreparedGeometry tooNear = PreparedGeometryFactory.prepare(nearWater);
    for (List<Integer> stretch : streets.stretches()) {
      BitSet cells = requireNonNull(cellsOfStretch.get(stretch.get(0)));
      Optional<Integer> entry =
          stretch.stream()
              .sorted(
                  Comparator.comparingDouble(cell -> distanceToWaterMetres(grid.centreOf(cell))))
              .filter(cell -> !tooNear.intersects(Shapes.geometry(streets.pointIn(cell))))
              .findFirst();
      if (entry.isPresent()
          && cells.cardinality() * grid.cellWidth() * grid.cellHeight()
              >= SafeAreas.MIN_PATCH_SQUARE_METRES) {
        Point place = streets.pointIn(entry.get());
        // A note gives the place in whole metres, which may fall into the next cell.
        Predicate<Point> contains =
            point ->
                point.distanceMetres(place) < 1
                    || (grid.cellAt(point.x(), point.y()) != Grid.OUTSIDE
                        && cells.get(grid.cellAt(point.x(), point.y())));
        DoubtfulGround doubt =
            new DoubtfulGround(
                place,
                requireNonNull(doubtAt(grid.centreOf(entry.get()))),
                confirmed.stream().filter(contains).toList(),
                contains);
        doubts.add(doubt);
        (doubt.isConfirmed() ? safeCells : unconfirmedCells).or(cells);
      }
    }
  }

  private double distanceToWaterMetres(Point place) {
    return floods.stream()
        .mapToDouble(flood -> flood.distanceToWaterMetres(place))
        .min()
        .orElseThrow();
  }

  public Geometry safeGround() {
    return awayFromWater(safeCells);
  }

  /** The outlines of the doubtful ground that the user has not confirmed. */
  public List<Polyline> unconfirmedOutlines() {
    return unconfirmedCells.isEmpty() ? List.of() : Shapes.lines(awayFromWater(unconfirmedCells));
  }

  /** Cuts the streets where they enter unconfirmed ground, to count who would go there. */
  public void cutAtDoubts(NetworkDraft streets) {
    SafeAreas.cutAt(
        streets,
        unconfirmedOutlines().stream()
            .map(outline -> PreparedGeometryFactory.prepare(Shapes.geometry(outline)))
            .toList());
  }

  private Geometry awayFromWater(BitSet cells) {
    return OverlayNGRobust.overlay(
        RasterOutlines.exact(grid, cells::get), nearWater, OverlayNG.DIFFERENCE);
  }

  public List<DoubtfulGround> doubts() {
    return List.copyOf(doubts);
  }

  /** True if a patch of safe ground is small, and the water of a flood surrounds it. */
  public boolean isIsland(Geometry patch) {
    Point inside = Shapes.point(patch.getInteriorPoint().getCoordinate());
    return patch.getArea() < MAX_ISLAND_SQUARE_METRES
        && floods.stream().anyMatch(flood -> flood.isIsland(inside));
  }

  public double cellMetres() {
    return grid.cellWidth();
  }
}
