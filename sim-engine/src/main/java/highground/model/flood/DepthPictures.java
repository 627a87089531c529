package highground.model.flood;

import highground.model.geometry.Grid;
import java.util.BitSet;

/** The depth frames at a size fit for drawing. No result depends on them. */
public final class DepthPictures {
  private static final double LEVELS_PER_ROOT_METRE = 50;

  private final Grid grid;
  private final byte[] levels;
  private final BitSet openWater;

  /**
   * Takes over its arguments.
   *
   * @param levels {@link #level} of each cell, frame by frame
   * @param openWater the cells that are sea or river before the flood comes
   */
  public DepthPictures(Grid grid, byte[] levels, BitSet openWater) {
    this.grid = grid;
    this.levels = levels;
    this.openWater = openWater;
  }

  /** A depth in one byte, finest where the water is shallow; it reaches 26 m. */
  public static byte level(double metres) {
    return metres > 0
        ? (byte) Math.min(255, Math.round(Math.sqrt(metres) * LEVELS_PER_ROOT_METRE))
        : 0;
  }

  public static double metres(double level) {
    return level * level / (LEVELS_PER_ROOT_METRE * LEVELS_PER_ROOT_METRE);
  }

  public Grid grid() {
    return grid;
  }

  public int level(int frame, int cell) {
    return levels[frame * grid.cellCount() + cell] & 0xff;
  }

  public boolean isOpenWater(int cell) {
    return openWater.get(cell);
  }
}
