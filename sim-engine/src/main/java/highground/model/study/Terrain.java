package highground.model.study;

import highground.model.geometry.Grid;

/** Ground heights, for drawing only. */
public final class Terrain {
  private final Grid grid;
  private final float[] metres;

  /** Takes over the array. */
  public Terrain(Grid grid, float[] metres) {
    this.grid = grid;
    this.metres = metres;
  }

  public Grid grid() {
    return grid;
  }

  public float metres(int cell) {
    return metres[cell];
  }
}
