/**
 * Reads rasters from ESRI ASCII, GeoTIFF and NetCDF files, and resamples them into the study's
 * coordinate system.
 */
@NullMarked
package highground.formats.raster;

import org.jspecify.annotations.NullMarked;
