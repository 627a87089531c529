/** Grids of numbers, from ESRI ASCII and GeoTIFF files. */
@NullMarked
package highground.formats.raster;

import org.jspecify.annotations.NullMarked;
