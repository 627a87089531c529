package highground.formats.netcdf;

import java.util.List;
import java.util.Map;

/**
 * An array in a NetCDF file.
 *
 * @param attributes by their names in lower case; of several numbers, the first
 */
public record Variable(
    String name, List<String> dimensions, List<Integer> shape, Map<String, String> attributes) {
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public double number(String key, double otherwise) {
    return NetCdfFile.number(attributes, key, otherwise);
  }

  /**
   * How many values it has from this dimension on. Too many to hold count as the most that a long
   * can.
   */
  long size(int fromDimension) {
    return (long)
        shape.stream().skip(fromDimension).mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
  }
}
