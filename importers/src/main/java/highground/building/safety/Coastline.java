package highground.building.safety;

import static java.util.Objects.requireNonNull;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Tells the sea from the land, by the side of the nearest piece of coastline. */
public final class Coastline {
  public static final Coastline NONE = new Coastline(List.of(), true, List.of());

  private static final double CELL_METRES = 5;
  private static final double MAX_CELLS = 2_000_000;
  private static final double MARGIN_METRES = 1_000;

  private final List<Polyline> lines;
  private final boolean landIsOnTheLeft;
  private final List<Polyline> streets;
  private @Nullable Sides sides;

  /** The cells just beside the lines. {@code seaCells} are those on the side of the sea. */
  private record Sides(Grid grid, NearestCells nearest, BitSet seaCells) {}

  private Coastline(List<Polyline> lines, boolean landIsOnTheLeft, List<Polyline> streets) {
    this.lines = lines;
    this.landIsOnTheLeft = landIsOnTheLeft;
    this.streets = streets;
  }

  /** OpenStreetMap's coastlines, which are drawn with the land on their left. */
  public static Coastline ofOpenStreetMap(List<LineString> lines, List<Polyline> streets) {
    return new Coastline(
        lines.stream().flatMap(line -> Shapes.lines(line).stream()).toList(), true, streets);
  }

  /**
   * A layer of coastlines, or of polygons of land or of sea. The land is the side of each line that
   * has more of the streets.
   */
  public static Coastline of(Layer layer, List<Polyline> streets) {
    List<Geometry> shapes =
        layer.features().stream().map(Feature::geometry).filter(Objects::nonNull).toList();
    LineMerger merger = new LineMerger();
    shapes.stream().filter(shape -> shape.getDimension() == 1).forEach(merger::add);
    List<Geometry> polygons =
        shapes.stream().filter(shape -> shape.getDimension() == 2).map(GeometryFixer::fix).toList();
    if (!polygons.isEmpty()) {
      merger.add(OverlayNGRobust.union(polygons));
    }
    List<Polyline> lines = new ArrayList<>();
    for (Object line : merger.getMergedLineStrings()) {
      lines.addAll(Shapes.lines((Geometry) line));
    }
    Coastline coast = new Coastline(lines, false, streets);
    if (!coast.isKnown()) {
      throw SourceFiles.badInput(
          layer.file(),
          "has no line or outline within "
              + Notes.distance(MARGIN_METRES)
              + " of the streets. Give this town's coastline, or polygons of its land or sea.");
    }
    return coast;
  }

  /** True if a piece of coastline lies near the streets. */
  boolean isKnown() {
    return !lines.isEmpty() && sides().nearest().of(0) != Grid.OUTSIDE;
  }

  public boolean isSea(Point place) {
    if (!isKnown()) {
      return false;
    }
    Bounds bounds = sides().grid().bounds().grownBy(-1);
    int cell =
        sides()
            .grid()
            .cellAt(
                Math.max(bounds.west(), Math.min(bounds.east(), place.x())),
                Math.max(bounds.south(), Math.min(bounds.north(), place.y())));
    return sides().seaCells().get(sides().nearest().of(cell));
  }

  private Sides sides() {
    if (sides == null) {
      Grid grid =
          Grid.covering(
              streets.stream()
                  .map(Polyline::bounds)
                  .reduce(Bounds.EMPTY, Bounds::including)
                  .grownBy(MARGIN_METRES),
              CELL_METRES,
              MAX_CELLS);
      // Side 2n is the left of line n, and side 2n + 1 is its right.
      List<Set<Integer>> cellsOfSide = new ArrayList<>();
      Map<Integer, Integer> sideOfCell = new HashMap<>();
      for (Polyline line : lines) {
        for (int left : new int[] {1, -1}) {
          Set<Integer> cells = cellsBeside(line, left * grid.cellWidth(), grid);
          cells.forEach(cell -> sideOfCell.put(cell, cellsOfSide.size()));
          cellsOfSide.add(cells);
        }
      }
      BitSet beside = new BitSet();
      sideOfCell.keySet().forEach(beside::set);
      NearestCells nearest = new NearestCells(grid, beside::get);
      double[] streetMetres = new double[cellsOfSide.size()];
      if (!landIsOnTheLeft && !beside.isEmpty()) {
        streets.forEach(
            street ->
                grid.trace(
                    street,
                    (cell, from, to) ->
                        streetMetres[requireNonNull(sideOfCell.get(nearest.of(cell)))] +=
                            to - from));
      }
      BitSet sea = new BitSet();
      for (int side = 0; side < cellsOfSide.size(); side++) {
        if (landIsOnTheLeft ? side % 2 == 1 : streetMetres[side] < streetMetres[side ^ 1]) {
          cellsOfSide.get(side).forEach(sea::set);
        }
      }
      sides = new Sides(grid, nearest, sea);
    }
    return sides;
  }

  private static Set<Integer> cellsBeside(Polyline line, double leftMetres, Grid grid) {
    Set<Integer> cells = new HashSet<>();
    for (int i = 1; i < line.size(); i++) {
      Point from = line.point(i - 1);
      Point to = line.point(i);
      double length = from.distanceMetres(to);
      if (length > 0 && Bounds.EMPTY.including(from).including(to).overlaps(grid.bounds())) {
        double east = (from.y() - to.y()) / length * leftMetres;
        double north = (to.x() - from.x()) / length * leftMetres;
        grid.trace(
            Polyline.between(
                new Point(from.x() + east, from.y() + north),
                new Point(to.x() + east, to.y() + north)),
            (cell, start, end) -> cells.add(cell));
      }
    }
    cells.remove(Grid.OUTSIDE);
    return cells;
  }
}
