package highground.formats.netcdf;

import java.util.List;
import java.util.Map;

/**
 * The description of one array in a NetCDF file.
 *
 * @param attributes keyed by name in lower case; several numbers are parted by spaces, and only
 *     floating-point numbers have a decimal point
 */
public record Variable(
    String name,
    List<String> dimensions,
    List<Integer> shape,
    NumberType type,
    Map<String, String> attributes) {
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public double number(String key, double otherwise) {
    return NetCdfFile.number(attributes, key, otherwise);
  }

  /** All numbers of an attribute. There are none if it is missing or holds words. */
  public double[] numbers(String key) {
    return NetCdfFile.numbers(attribute(key));
  }

  /**
   * The product of the lengths of this dimension and all later ones, capped at {@code
   * Long.MAX_VALUE}.
   */
  long size(int fromDimension) {
    return (long)
        shape.stream().skip(fromDimension).mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
  }
}
