package highground.building.example;

import java.util.SplittableRandom;

/**
 * Smooth value noise between -1 and 1, fixed by a seed. It makes invented terrain and streets
 * irregular.
 */
record ValueNoise(long seed) {
  double at(double x, double y, double wavelengthMetres) {
    return octave(x / wavelengthMetres, y / wavelengthMetres) * 0.7
        + octave(x * 2.3 / wavelengthMetres + 17, y * 2.3 / wavelengthMetres - 5) * 0.3;
  }

  static double smoothStep(double from, double to, double value) {
    double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
    return t * t * (3 - 2 * t);
  }

  private double octave(double x, double y) {
    long column = (long) Math.floor(x);
    long row = (long) Math.floor(y);
    double east = smoothStep(0, 1, x - column);
    double north = smoothStep(0, 1, y - row);
    return (corner(column, row) * (1 - east) + corner(column + 1, row) * east) * (1 - north)
        + (corner(column, row + 1) * (1 - east) + corner(column + 1, row + 1) * east) * north;
  }

  private double corner(long column, long row) {
    return new SplittableRandom(seed * 1_000_003 + column * 7919 + row * 104_729).nextDouble(-1, 1);
  }
}
