package highground.model.study;

import highground.model.geometry.Grid;

/** The elevation of the ground in each cell of a grid. It is used only for drawing. */
public final class Terrain {
  private final Grid grid;
  private final float[] elevationMetres;

  /** Keeps the array without copying it. */
  public Terrain(Grid grid, float[] metres) {
    this.grid = grid;
    this.elevationMetres = metres;
  }

  public Grid grid() {
    return grid;
  }

  public float elevationMetres(int cell) {
    return elevationMetres[cell];
  }
}
