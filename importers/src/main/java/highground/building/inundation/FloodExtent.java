package highground.building.inundation;

import highground.formats.raster.RasterOutlines;
import highground.model.flood.Depth;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The greatest extent of a flood: each cell's maximum depth over all frames, and whether the cell
 * ever has data.
 */
public final class FloodExtent {
  /** What a flood's files say about a cell. */
  public enum CellState {
    WET,
    /** The files give a depth of 0. */
    DRY,
    /** The files give no depth, in a flood that leaves its dry land empty. It may also be sea. */
    EMPTY,
    /** The files hide the cell. See {@link DepthSeries#isMasked}. */
    MASKED,
    /** The flood was not modelled here. */
    UNCOVERED
  }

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

  /** A cell that is always negative is sea in some files and dry land in others. */
  private final BitSet cellsWithDepth = new BitSet();

  private @Nullable Boolean noDataMeansDry;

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
    if (metres >= 0 && !cellsWithDepth.get(cell)) {
      cellsWithDepth.set(cell);
    }
  }

  public DepthSeries series() {
    return series;
  }

  /** Ask only after all frames have been added. */
  public CellState stateOf(int cell) {
    if (isWet(cell)) {
      return CellState.WET;
    } else if (!series.covers(cell)) {
      return CellState.UNCOVERED;
    } else if (series.isMasked(cell)) {
      return CellState.MASKED;
    } else if (cellsWithDepth.get(cell)) {
      // A flood without depths gives 0 for all that it does not flood, also for the sea.
      return series.detail() == FloodDepths.Detail.NONE ? CellState.EMPTY : CellState.DRY;
    }
    return hasData(cell) || noDataMeansDry() ? CellState.EMPTY : CellState.UNCOVERED;
  }

  public double maxDepthMetres(int cell) {
    return maxDepthMillimetres[cell] / 1000.0;
  }

  public boolean isWet(int cell) {
    return maxDepthMillimetres[cell] >= WET_MILLIMETRES;
  }

  boolean hasData(int cell) {
    return cellsWithData.get(cell);
  }

  /**
   * True if cells without data are dry land. Some models write no data on dry land. Other models
   * write 0 on dry land, and no data outside the modelled area.
   */
  private boolean noDataMeansDry() {
    if (noDataMeansDry == null) {
      noDataMeansDry =
          cellsWithData.stream().filter(cell -> maxDepthMillimetres[cell] == 0).count()
              < EDGE_ZERO_SHARE * cellsWithData.cardinality();
    }
    return noDataMeansDry;
  }

  /**
   * The lowest tenth of the depths at the water's edge, or the least depth if there is no edge.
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
            ? edge[edge.length / 10]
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

  public Geometry wetGround() {
    return RasterOutlines.exact(grid, this::isWet);
  }
}
