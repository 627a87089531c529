/**
 * Reads shapefiles, GeoPackages and GeoJSON as layers. {@code LayerFiles} picks the reader for any
 * file that holds a layer, including tables and OpenStreetMap.
 */
@NullMarked
package highground.formats.vector;

import org.jspecify.annotations.NullMarked;
