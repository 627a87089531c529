package highground.formats.raster;

import highground.formats.geometry.Shapes;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Vectorises a raster: it turns a set of cells into polygons. */
public final class RasterOutlines {
  private RasterOutlines() {}

  /**
   * The polygons that the selected cells cover. Their stepped edges are smoothed by less than one
   * cell.
   */
  public static Geometry of(Grid grid, IntPredicate isSelected) {
    return outlines(grid, isSelected, 0.7);
  }

  /** The polygons that the selected cells cover, and no part of any other cell. */
  public static Geometry exact(Grid grid, IntPredicate isSelected) {
    return outlines(grid, isSelected, 0);
  }

  private static Geometry outlines(Grid grid, IntPredicate isSelected, double toleranceCells) {
    BitSet cells = new BitSet(grid.cellCount());
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (isSelected.test(cell)) {
        cells.set(cell);
      }
    }
    // Work in units of cells, so that every corner has exact coordinates.
    LineMerger edges = new LineMerger();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      int column = cell % grid.columns();
      int row = cell / grid.columns();
      if (column == 0 || !cells.get(cell - 1)) {
        edges.add(edge(column, row, 0, 1));
      }
      if (column == grid.columns() - 1 || !cells.get(cell + 1)) {
        edges.add(edge(column + 1, row, 0, 1));
      }
      if (row == 0 || !cells.get(cell - grid.columns())) {
        edges.add(edge(column, row, 1, 0));
      }
      if (!cells.get(cell + grid.columns())) {
        edges.add(edge(column, row + 1, 1, 0));
      }
    }
    Cancellation.check();
    Polygonizer faces = new Polygonizer();
    for (Object line : edges.getMergedLineStrings()) {
      faces.add((Geometry) line);
    }
    List<Polygon> kept = new ArrayList<>();
    for (Object face : faces.getPolygons()) {
      Coordinate inside = ((Polygon) face).getInteriorPoint().getCoordinate();
      if (cells.get(((int) inside.y) * grid.columns() + (int) inside.x)) {
        kept.add((Polygon) face);
      }
    }
    Geometry smooth =
        TopologyPreservingSimplifier.simplify(
            new GeometryFactory().createMultiPolygon(kept.toArray(Polygon[]::new)), toleranceCells);
    return GeometryFixer.fix(
        new AffineTransformation(
                grid.cellWidth(), 0, grid.west(), 0, -grid.cellHeight(), grid.north())
            .transform(smooth));
  }

  private static LineString edge(int column, int row, int across, int down) {
    return Shapes.geometry(
        Polyline.between(new Point(column, row), new Point(column + across, row + down)));
  }
}
