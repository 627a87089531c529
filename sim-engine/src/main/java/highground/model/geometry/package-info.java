/** Points, lines, outlines and raster grids, in a study's metric coordinate system. */
@NullMarked
package highground.model.geometry;

import org.jspecify.annotations.NullMarked;
