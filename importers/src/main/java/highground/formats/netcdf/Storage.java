package highground.formats.netcdf;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** One of the two ways in which NetCDF lays a file out. It holds no file open. */
interface Storage {
  int WHOLE = -1;

  List<Variable> variables();

  Map<String, String> attributes();

  /** The values as stored: at one index of the first dimension, or {@link #WHOLE}. */
  double[] read(Variable variable, int index) throws IOException;
}
