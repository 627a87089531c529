package highground.formats.backdrop;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import java.awt.image.BufferedImage;
import java.util.Optional;

/**
 * A source of pictures of the ground, in its own coordinate system. An instance is not thread-safe.
 */
interface Imagery {
  /** A picture, and the ground that it shows. */
  record GeoreferencedImage(BufferedImage image, Bounds bounds) {}

  CoordinateSystem coordinateSystem();

  /** Converts a place in the coordinate system to the axes of the pictures and their bounds. */
  default Point onPictureAxes(Point place) {
    return place;
  }

  /** The attribution that the map must show. It may be empty. */
  String credit();

  /** A picture of as much of the bounds as the source covers, at about the resolution asked for. */
  Optional<GeoreferencedImage> imageOf(Bounds bounds, double unitsPerPixel);
}
