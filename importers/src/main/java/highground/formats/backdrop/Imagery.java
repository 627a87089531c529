package highground.formats.backdrop;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Bounds;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** A source of pictures of the ground, in a system of its own. It serves one thread. */
interface Imagery {
  /** A picture, and the ground that it shows. */
  record Sheet(BufferedImage image, Bounds bounds) {}

  CoordinateSystem system();

  /** Whom the map must name. May be empty. */
  String credit();

  /** As much of these bounds as it has, about as sharp as asked for. */
  Optional<Sheet> sheet(Bounds bounds, double unitsPerPixel);
}
