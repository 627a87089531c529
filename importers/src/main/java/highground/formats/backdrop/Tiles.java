package highground.formats.backdrop;

import java.util.Optional;

/** Square pictures of the world in Web Mercator, numbered from the north-west. */
interface Tiles {
  int leastZoom();

  int mostZoom();

  String credit();

  /** A PNG or JPEG file; empty if there is none. */
  Optional<byte[]> tile(int zoom, int column, int row);
}
