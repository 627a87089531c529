/** Pictures to lay under the map: a GeoTIFF, or tiles from a file or the web. */
@NullMarked
package highground.formats.backdrop;

import org.jspecify.annotations.NullMarked;
