package highground.formats.netcdf;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The reader of one NetCDF file layout, classic or HDF5. It keeps no file open between reads. */
interface Storage {
  int ALL_INDICES = -1;

  List<Variable> variables();

  Map<String, String> attributes();

  /**
   * Reads the values as stored, at one index of the first dimension. {@link #ALL_INDICES} reads the
   * whole variable. Parts that were never written are masked.
   */
  Values read(Variable variable, int index) throws IOException;
}
