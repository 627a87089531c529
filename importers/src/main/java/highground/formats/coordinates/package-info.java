/** Coordinate systems. Only this package and the raster readers know Apache SIS. */
@NullMarked
package highground.formats.coordinates;

import org.jspecify.annotations.NullMarked;
