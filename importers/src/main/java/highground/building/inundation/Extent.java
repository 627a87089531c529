package highground.building.inundation;

import highground.formats.raster.Outlines;
import highground.model.flood.Depth;
import highground.model.geometry.Grid;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Where a flood ever is, and how deep it gets there. */
final class Extent {
  /** Models leave a film of water on ground that they call dry. */
  private static final int WET_MILLIMETRES = 10;

  /** Even a file that leaves dry land empty has a few cells of 0 at the water's edge. */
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
   * Some programs write no data on dry land. Others write 0 there, and no data where they did not
   * look.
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
   * How deep the water is where it ends, by the lower quartile; the shallowest cell if it ends
   * nowhere. True depths run out to nothing there, and levels do not.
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

  /** Where the flood's files say whether it is wet. */
  Geometry surveyedGround(boolean noDataMeansDry) {
    return Outlines.of(grid, cell -> series.covers(cell) && (noDataMeansDry || isKnown(cell)));
  }
}
