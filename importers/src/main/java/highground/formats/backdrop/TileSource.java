package highground.formats.backdrop;

import java.util.Optional;

/**
 * A source of map tiles: square pictures of the world in Web Mercator, numbered from the
 * north-west.
 */
interface TileSource {
  int minZoom();

  int maxZoom();

  String credit();

  /** The bytes of a PNG or JPEG tile, or empty if there is no such tile. */
  Optional<byte[]> tile(int zoom, int column, int row);
}
