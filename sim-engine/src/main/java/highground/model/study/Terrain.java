package highground.model.study;

import highground.model.geometry.Grid;

/** The elevation of the ground in each cell of a grid. It is used only for drawing. */
public final class Terrain {
  private final Grid grid;
  private final float[] metres;

  /** Keeps the array without copying it. */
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
