package highground.building.inundation;

import highground.model.flood.DisplayDepths;
import highground.model.geometry.Grid;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** Downsamples the depth frames, so that the map can keep all of them in memory. */
final class DepthPictureBuilder {
  private static final double MAX_CELLS_PER_FRAME = 500_000;
  private static final double MAX_CELLS = 50_000_000;

  private final Grid source;
  private final int downsampleFactor;
  private final Grid grid;
  private final byte[] levels;
  private final BitSet openWater = new BitSet();

  DepthPictureBuilder(Grid source, int frameCount) {
    this.source = source;
    grid = source.coarsened(Math.min(MAX_CELLS_PER_FRAME, MAX_CELLS / frameCount));
    downsampleFactor = (int) Math.round(grid.cellWidth() / source.cellWidth());
    levels = new byte[grid.cellCount() * frameCount];
  }

  void add(int frame, IntToDoubleFunction metres) {
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      int row =
          Math.min(
              source.rows() - 1, cell / grid.columns() * downsampleFactor + downsampleFactor / 2);
      int column =
          Math.min(
              source.columns() - 1,
              cell % grid.columns() * downsampleFactor + downsampleFactor / 2);
      double depth = metres.applyAsDouble(row * source.columns() + column);
      levels[frame * grid.cellCount() + cell] = DisplayDepths.level(depth);
      // A negative depth marks the sea or a river below its usual level. Far lower values are
      // no-data marks.
      if (depth < 0 && depth > -50) {
        openWater.set(cell);
      }
    }
  }

  DisplayDepths pictures() {
    return new DisplayDepths(grid, levels, openWater);
  }
}
