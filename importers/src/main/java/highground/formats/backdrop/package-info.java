/** Pictures that are drawn under the map: a GeoTIFF, or map tiles from a file or from the web. */
@NullMarked
package highground.formats.backdrop;

import org.jspecify.annotations.NullMarked;
