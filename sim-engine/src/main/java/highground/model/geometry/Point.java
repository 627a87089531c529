package highground.model.geometry;

/** A place, in metres east and north. */
public record Point(double x, double y) {
  public double distanceMetres(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point at this fraction of the way to the other point. */
  public Point towards(Point other, double fraction) {
    return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }

  /** The rounded coordinates, for a message to the user. */
  public String inWords() {
    return "(" + Math.round(x) + ", " + Math.round(y) + ")";
  }
}
