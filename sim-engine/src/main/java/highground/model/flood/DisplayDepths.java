package highground.model.flood;

import highground.model.geometry.Grid;
import java.util.BitSet;

/** The flood's depth frames at a resolution that suits drawing. No result depends on them. */
public final class DisplayDepths {
  private static final double LEVELS_PER_ROOT_METRE = 50;

  private final Grid grid;
  private final byte[] levels;
  private final BitSet openWater;

  /**
   * Keeps its arguments without copying them.
   *
   * @param levels the encoded depth of each cell, frame by frame
   * @param openWater the cells that are sea or river before the flood comes
   */
  public DisplayDepths(Grid grid, byte[] levels, BitSet openWater) {
    this.grid = grid;
    this.levels = levels;
    this.openWater = openWater;
  }

  /** Encodes a depth of up to 26 m in one byte. The steps are finest where the water is shallow. */
  public static byte level(double metres) {
    return metres > 0
        ? (byte) Math.min(255, Math.round(Math.sqrt(metres) * LEVELS_PER_ROOT_METRE))
        : 0;
  }

  /** Decodes a level into a depth. */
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
