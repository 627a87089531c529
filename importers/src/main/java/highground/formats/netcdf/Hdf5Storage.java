package highground.formats.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.object.datatype.FixedPoint;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads NetCDF-4 files, which are HDF5 files, through jHDF. */
final class Hdf5Storage implements Storage {
  private static final String BARE_DIMENSION =
      "This is a netCDF dimension but not a netCDF variable";

  private final Path file;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, String> attributes;

  Hdf5Storage(Path file) throws IOException {
    this.file = file;
    try (HdfFile hdf = new HdfFile(file)) {
      attributes = attributes(hdf);
      Map<Long, String> names = new HashMap<>();
      // An HDF5 link may lead to another file, so links are never followed.
      List<Node> nodes =
          hdf.getChildren().values().stream().filter(node -> !node.isLink()).toList();
      nodes.forEach(node -> names.put(node.getAddress(), node.getName()));
      for (Node node : nodes) {
        if (node instanceof Dataset data
            && !attributes(data).getOrDefault("name", "").startsWith(BARE_DIMENSION)) {
          Attribute list = data.getAttribute("DIMENSION_LIST");
          List<Integer> shape = Arrays.stream(data.getDimensions()).boxed().toList();
          variables.add(
              new Variable(
                  data.getName(),
                  list == null
                      ? Collections.nCopies(shape.size(), data.getName())
                      : Stream.of((Object[]) list.getData())
                          .map(address -> names.getOrDefault(((long[]) address)[0], ""))
                          .toList(),
                  shape,
                  new NumberType(
                      data.getDataType().getSize(),
                      data.getDataType() instanceof FixedPoint,
                      !(data.getDataType() instanceof FixedPoint integer) || integer.isSigned()),
                  attributes(data)));
        }
      }
    }
  }

  private static Map<String, String> attributes(Node node) {
    Map<String, String> found = new HashMap<>();
    node.getAttributes()
        .forEach(
            (name, attribute) -> {
              if (!name.endsWith("_LIST") && !attribute.isEmpty()) {
                found.put(name.toLowerCase(Locale.ROOT), asText(attribute.getData()));
              }
            });
    return found;
  }

  private static String asText(Object value) {
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> asText(Array.get(value, i)))
            .collect(Collectors.joining(" "))
        : String.valueOf(value instanceof Float number ? Double.valueOf(number) : value).trim();
  }

  @Override
  public List<Variable> variables() {
    return List.copyOf(variables);
  }

  @Override
  public Map<String, String> attributes() {
    return attributes;
  }

  /**
   * Opens the file for each read, because an open jHDF file keeps every frame that it has unpacked.
   */
  @Override
  public Values read(Variable variable, int index) {
    try (HdfFile hdf = new HdfFile(file)) {
      Dataset data = hdf.getDatasetByPath(variable.name());
      double[] values = new double[(int) variable.size(index == ALL_INDICES ? 0 : 1)];
      BitSet unwritten = new BitSet();
      if (values.length == 0 || data.isEmpty()) {
        unwritten.set(0, values.length);
        return new Values(values, unwritten);
      }
      long[] from = new long[variable.shape().size()];
      int[] size = data.getDimensions().clone();
      if (index != ALL_INDICES) {
        from[0] = index;
        size[0] = 1;
      }
      flatten(index == ALL_INDICES ? data.getData() : data.getData(from, size), values, 0);
      return new Values(
          values,
          data instanceof ChunkedDataset chunked
              ? UnwrittenChunks.cellsIn(chunked, from, size)
              : unwritten);
    }
  }

  /**
   * Copies a nested array into {@code values} from {@code start} on, and returns the next free
   * index.
   */
  private static int flatten(Object nested, double[] values, int start) {
    int at = start;
    if (nested instanceof Number number) {
      values[at++] = number.doubleValue();
    } else if (nested instanceof Object[] rows) {
      for (Object row : rows) {
        at = flatten(row, values, at);
      }
    } else if (nested instanceof float[] row) {
      // Floats are the most common type, so they are copied without reflection.
      for (float value : row) {
        values[at++] = value;
      }
    } else {
      for (int i = 0; i < Array.getLength(nested); i++) {
        values[at++] = Array.getDouble(nested, i);
      }
    }
    return at;
  }
}
