/** Grids of numbers, from ESRI ASCII and GeoTIFF files. */
@NullMarked
package highground.raster;

import org.jspecify.annotations.NullMarked;
