/** Reads the variables of NetCDF files, classic or HDF5. */
@NullMarked
package highground.formats.netcdf;

import org.jspecify.annotations.NullMarked;
