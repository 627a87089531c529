package highground.inundation;

/** The unit of a depth raster. */
public enum DepthUnit {
  M(1),
  CM(0.01),
  FT(0.3048);

  private final double metres;

  DepthUnit(double metres) {
    this.metres = metres;
  }

  public double metres() {
    return metres;
  }
}
