package highground.building.inundation;

import highground.formats.raster.RasterOutlines;
import highground.model.flood.Depth;
import highground.model.geometry.Grid;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/**
 * The greatest extent of a flood: each cell's maximum depth over all frames, and whether the cell
 * ever has data.
 */
final class FloodExtent {
  /** Models leave a film of water on ground that they call dry. */
  private static final int WET_MILLIMETRES = 10;

  /**
   * A file that writes no data on dry land may still have this share of zeros, at the water's edge.
   */
  private static final double EDGE_ZERO_SHARE = 0.05;

  private final DepthSeries series;
  private final Grid grid;
  private final char[] maxDepthMillimetres;
  private final BitSet cellsWithData = new BitSet();

  FloodExtent(DepthSeries series) {
    this.series = series;
    grid = series.grid();
    maxDepthMillimetres = new char[grid.cellCount()];
  }

  void add(int cell, double metres) {
    if (metres > 0) {
      maxDepthMillimetres[cell] =
          (char) Math.max(maxDepthMillimetres[cell], Depth.millimetres(metres));
    }
    if (!Double.isNaN(metres) && !cellsWithData.get(cell)) {
      cellsWithData.set(cell);
    }
  }

  boolean isWet(int cell) {
    return maxDepthMillimetres[cell] >= WET_MILLIMETRES;
  }

  boolean hasData(int cell) {
    return cellsWithData.get(cell);
  }

  /**
   * True if cells without data are dry land. Some models write no data on dry land. Other models
   * write 0 on dry land, and no data outside the modelled area.
   */
  boolean noDataMeansDry() {
    return cellsWithData.stream().filter(cell -> maxDepthMillimetres[cell] == 0).count()
        < EDGE_ZERO_SHARE * cellsWithData.cardinality();
  }

  boolean hasCellsWithoutData() {
    return IntStream.range(0, maxDepthMillimetres.length)
        .anyMatch(cell -> !hasData(cell) && series.covers(cell));
  }

  boolean isBinaryMask() {
    return IntStream.range(0, maxDepthMillimetres.length)
        .allMatch(cell -> maxDepthMillimetres[cell] == 0 || maxDepthMillimetres[cell] == 1000);
  }

  /**
   * The lower quartile of the depths at the water's edge, or the least depth if there is no edge.
   * Real depths fall to 0 at the edge, but water levels that are mistaken for depths do not.
   */
  double edgeDepthMetres() {
    int columns = grid.columns();
    int[] edge =
        IntStream.range(0, maxDepthMillimetres.length)
            .filter(
                cell ->
                    isWet(cell)
                        && (isDry(cell - columns)
                            || isDry(cell + columns)
                            || (cell % columns > 0 && isDry(cell - 1))
                            || ((cell + 1) % columns > 0 && isDry(cell + 1))))
            .map(cell -> maxDepthMillimetres[cell])
            .sorted()
            .toArray();
    return (edge.length > 0
            ? edge[edge.length / 4]
            : IntStream.range(0, maxDepthMillimetres.length)
                .filter(this::isWet)
                .map(cell -> maxDepthMillimetres[cell])
                .min()
                .orElse(0))
        / 1000.0;
  }

  private boolean isDry(int cell) {
    return cell >= 0 && cell < maxDepthMillimetres.length && !isWet(cell) && series.covers(cell);
  }

  Geometry wetGround() {
    return RasterOutlines.of(grid, this::isWet);
  }

  /** The ground for which the flood's files say whether it is wet or dry. */
  Geometry coveredGround(boolean noDataMeansDry) {
    return RasterOutlines.of(
        grid, cell -> series.covers(cell) && (noDataMeansDry || hasData(cell)));
  }
}
