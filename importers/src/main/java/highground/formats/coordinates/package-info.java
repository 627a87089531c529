/**
 * Coordinate reference systems, and reprojection between them. Only this package and the raster
 * readers use Apache SIS.
 */
@NullMarked
package highground.formats.coordinates;

import org.jspecify.annotations.NullMarked;
