package highground.rendering.map.scene;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;

/**
 * The part of the study that a picture shows. It converts between coordinates of the study and
 * pixels (column and row).
 *
 * @param metresPerPixel metres per pixel of the picture
 * @param pixelRatio pixels of the picture per layout unit; 2 on a HiDPI screen
 */
public record Viewport(
    Point centre, double metresPerPixel, int width, int height, double pixelRatio) {
  /** A fitted view is this many times as large as the bounds that it is fitted to. */
  public static final double FIT_MARGIN = 1.08;

  private static final double MIN_METRES_PER_PIXEL = 0.02;
  private static final double MAX_METRES_PER_PIXEL = 2_000;

  public static Viewport fitting(Bounds bounds, int width, int height, double pixelRatio) {
    double metresPerPixel =
        Math.max(Math.max(bounds.width(), 100) / width, Math.max(bounds.height(), 100) / height)
            * FIT_MARGIN;
    return new Viewport(
        bounds.isEmpty() ? new Point(0, 0) : bounds.centre(),
        metresPerPixel,
        width,
        height,
        pixelRatio);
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
    return new Viewport(place, metresPerPixel, width, height, pixelRatio);
  }

  public Viewport panned(double columns, double rows) {
    return centredOn(place(width / 2.0 - columns, height / 2.0 - rows));
  }

  /** Zooms in by a factor, and keeps the place under one pixel where it is. */
  public Viewport zoomed(double factor, double column, double row) {
    double newMetresPerPixel =
        Math.max(MIN_METRES_PER_PIXEL, Math.min(MAX_METRES_PER_PIXEL, metresPerPixel / factor));
    return new Viewport(
        place(column, row).towards(centre, newMetresPerPixel / metresPerPixel),
        newMetresPerPixel,
        width,
        height,
        pixelRatio);
  }

  public Viewport resized(int newWidth, int newHeight, double newPixelRatio) {
    return new Viewport(
        centre, metresPerPixel * pixelRatio / newPixelRatio, newWidth, newHeight, newPixelRatio);
  }

  /** The longest round distance that fits into this many pixels. */
  public double roundMetresWithin(double pixels) {
    double maxMetres = pixels * metresPerPixel;
    double power = Math.pow(10, Math.floor(Math.log10(maxMetres)));
    return power * (maxMetres >= 5 * power ? 5 : maxMetres >= 2 * power ? 2 : 1);
  }
}
