package highground.rendering.map.scene;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;

/**
 * What part of the study a picture shows.
 *
 * @param metresPerPixel per pixel of the picture
 * @param density pixels of the picture per unit of the layout; 2 on a HiDPI screen
 */
public record Viewport(Point centre, double metresPerPixel, int width, int height, double density) {
  /** A fitted view is this many times as large as what it is fitted to. */
  public static final double MARGIN = 1.08;

  private static final double CLOSEST_METRES_PER_PIXEL = 0.02;
  private static final double FARTHEST_METRES_PER_PIXEL = 2_000;

  public static Viewport fitting(Bounds bounds, int width, int height, double density) {
    double metresPerPixel =
        Math.max(Math.max(bounds.width(), 100) / width, Math.max(bounds.height(), 100) / height)
            * MARGIN;
    return new Viewport(
        bounds.isEmpty() ? new Point(0, 0) : bounds.centre(),
        metresPerPixel,
        width,
        height,
        density);
  }

  public double column(double x) {
    return (x - centre.x()) / metresPerPixel + width / 2.0;
  }

  public double row(double y) {
    return (centre.y() - y) / metresPerPixel + height / 2.0;
  }

  public Point place(double column, double row) {
    return new Point(
        centre.x() + (column - width / 2.0) * metresPerPixel,
        centre.y() - (row - height / 2.0) * metresPerPixel);
  }

  public boolean shows(Point place) {
    return new Bounds(0, 0, width, height).contains(new Point(column(place.x()), row(place.y())));
  }

  public Viewport centredOn(Point place) {
    return new Viewport(place, metresPerPixel, width, height, density);
  }

  public Viewport panned(double columns, double rows) {
    return centredOn(place(width / 2.0 - columns, height / 2.0 - rows));
  }

  /** Zooms in by a factor, and keeps the place under one pixel where it is. */
  public Viewport zoomed(double factor, double column, double row) {
    double scale =
        Math.max(
            CLOSEST_METRES_PER_PIXEL, Math.min(FARTHEST_METRES_PER_PIXEL, metresPerPixel / factor));
    return new Viewport(
        place(column, row).towards(centre, scale / metresPerPixel), scale, width, height, density);
  }

  public Viewport resized(int newWidth, int newHeight, double newDensity) {
    return new Viewport(
        centre, metresPerPixel * density / newDensity, newWidth, newHeight, newDensity);
  }

  /** The longest round distance that fits into this many pixels. */
  public double roundMetresWithin(double pixels) {
    double most = pixels * metresPerPixel;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }
}
