package highground.building.inundation;

import highground.formats.raster.Outlines;
import highground.model.flood.Depth;
import highground.model.geometry.Grid;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/**
 * The greatest extent of a flood: each cell's maximum depth over all frames, and whether the cell
 * ever has data.
 */
final class Extent {
  /** Models leave a film of water on ground that they call dry. */
  private static final int WET_MILLIMETRES = 10;

  /**
   * A file that writes no data on dry land may still have this share of zeros, at the water's edge.
   */
  private static final double STRAY_SHARE = 0.05;

  private final DepthSeries series;
  private final Grid grid;
  private final char[] deepest;
  private final BitSet known = new BitSet();

  Extent(DepthSeries series) {
    this.series = series;
    grid = series.grid();
    deepest = new char[grid.cellCount()];
  }

  void add(int cell, double metres) {
    if (metres > 0) {
      deepest[cell] = (char) Math.max(deepest[cell], Depth.millimetres(metres));
    }
    if (!Double.isNaN(metres) && !known.get(cell)) {
      known.set(cell);
    }
  }

  boolean isWet(int cell) {
    return deepest[cell] >= WET_MILLIMETRES;
  }

  boolean isKnown(int cell) {
    return known.get(cell);
  }

  /**
   * True if cells without data are dry land. Some models write no data on dry land. Other models
   * write 0 on dry land, and no data outside the modelled area.
   */
  boolean noDataMeansDry() {
    return known.stream().filter(cell -> deepest[cell] == 0).count()
        < STRAY_SHARE * known.cardinality();
  }

  boolean hasNoData() {
    return IntStream.range(0, deepest.length)
        .anyMatch(cell -> !isKnown(cell) && series.covers(cell));
  }

  boolean isAllOfOneMetre() {
    return IntStream.range(0, deepest.length)
        .allMatch(cell -> deepest[cell] == 0 || deepest[cell] == 1000);
  }

  /**
   * The lower quartile of the depths at the water's edge, or the least depth if there is no edge.
   * Real depths fall to 0 at the edge, but water levels that are mistaken for depths do not.
   */
  double edgeMetres() {
    int columns = grid.columns();
    int[] edge =
        IntStream.range(0, deepest.length)
            .filter(
                cell ->
                    isWet(cell)
                        && (isDry(cell - columns)
                            || isDry(cell + columns)
                            || (cell % columns > 0 && isDry(cell - 1))
                            || ((cell + 1) % columns > 0 && isDry(cell + 1))))
            .map(cell -> deepest[cell])
            .sorted()
            .toArray();
    return (edge.length > 0
            ? edge[edge.length / 4]
            : IntStream.range(0, deepest.length)
                .filter(this::isWet)
                .map(cell -> deepest[cell])
                .min()
                .orElse(0))
        / 1000.0;
  }

  private boolean isDry(int cell) {
    return cell >= 0 && cell < deepest.length && !isWet(cell) && series.covers(cell);
  }

  Geometry wetGround() {
    return Outlines.of(grid, this::isWet);
  }

  /** The ground for which the flood's files say whether it is wet or dry. */
  Geometry surveyedGround(boolean noDataMeansDry) {
    return Outlines.of(grid, cell -> series.covers(cell) && (noDataMeansDry || isKnown(cell)));
  }
}
