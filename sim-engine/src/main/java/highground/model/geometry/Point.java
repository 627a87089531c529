package highground.model.geometry;

/** A place, in metres east and north. */
public record Point(double x, double y) {
  public double distanceMetres(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The place that lies this fraction of the way to the other. */
  public Point towards(Point other, double fraction) {
    return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  /** As a message names it. */
  public String inWords() {
    return "(" + Math.round(x) + ", " + Math.round(y) + ")";
  }
}
