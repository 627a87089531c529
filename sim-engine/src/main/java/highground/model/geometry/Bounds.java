package highground.model.geometry;

/** A bounding box: a rectangle whose sides run east and north, in metres. */
public record Bounds(double west, double south, double east, double north) {
  public static final Bounds EMPTY =
      new Bounds(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  public boolean isEmpty() {
    return west > east || south > north;
  }

  public double width() {
    return east - west;
  }

  public double height() {
    return north - south;
  }

  public Point centre() {
    return new Point((west + east) / 2, (south + north) / 2);
  }

  public Bounds including(Point point) {
    return including(new Bounds(point.x(), point.y(), point.x(), point.y()));
  }

  public Bounds including(Bounds other) {
    return new Bounds(
        Math.min(west, other.west),
        Math.min(south, other.south),
        Math.max(east, other.east),
        Math.max(north, other.north));
  }

  /** The part that both rectangles cover. */
  public Bounds intersection(Bounds other) {
    return new Bounds(
        Math.max(west, other.west),
        Math.max(south, other.south),
        Math.min(east, other.east),
        Math.min(north, other.north));
  }

  public Bounds grownBy(double margin) {
    return new Bounds(west - margin, south - margin, east + margin, north + margin);
  }

  public boolean contains(Point point) {
    return point.x() >= west && point.x() <= east && point.y() >= south && point.y() <= north;
  }

  public boolean overlaps(Bounds other) {
    return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
  }
}
