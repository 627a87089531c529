/** Reads the variables of NetCDF files, in the classic formats or in NetCDF-4 (HDF5). */
@NullMarked
package highground.formats.netcdf;

import org.jspecify.annotations.NullMarked;
