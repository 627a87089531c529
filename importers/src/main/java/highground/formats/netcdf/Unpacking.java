package highground.formats.netcdf;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Turns a variable's stored numbers into values, by the NetCDF and CF conventions: the sign, the
 * missing values, the valid range, and the scale and offset.
 */
final class Unpacking {
  private final Variable variable;
  private final NumberType type;
  private final boolean isSigned;

  Unpacking(Variable variable) {
    this.variable = variable;
    type = variable.type();
    String unsigned = variable.attribute("_unsigned");
    double[] range = variable.numbers("valid_range");
    // Older files mark unsigned bytes by a valid range that goes beyond 127.
    boolean rangeIsUnsigned =
        type.bytes() == 1 && range.length == 2 && range[0] == 0 && range[1] == 255;
    isSigned =
        unsigned.isEmpty()
            ? type.isSigned() && !rangeIsUnsigned
            : !unsigned.equalsIgnoreCase("true");
  }

  /** Unpacks in place. Missing and masked values become NaN. */
  void apply(Values stored) {
    double[] values = stored.values();
    double[] missing =
        Stream.of("_fillvalue", "missing_value")
            .map(variable::numbers)
            .flatMapToDouble(Arrays::stream)
            .map(this::withRightSign)
            .toArray();
    double unwritten =
        variable.attribute("_fillvalue").isEmpty() ? withRightSign(type.defaultFill()) : Double.NaN;
    double scale = variable.number("scale_factor", 1);
    double offset = variable.number("add_offset", 0);
    // Limits count stored numbers. But some programs give the limits of packed integers as values.
    boolean limitsAreValues =
        type.isInteger()
            && (scale != 1 || offset != 0)
            && Stream.of("valid_range", "valid_min", "valid_max")
                .anyMatch(key -> variable.attribute(key).contains("."));
    double least = limit("valid_min", 0, limitsAreValues);
    double greatest = limit("valid_max", 1, limitsAreValues);
    // A limit that is a value may be off by the rounding of the packing.
    double slack = limitsAreValues ? Math.abs(scale) / 2 : 0;
    // The limits of an axis are often a template's, such as -180 to 180 for longitudes of 0 to 360.
    boolean hasLimits = variable.shape().size() > 1 && !(least > greatest);
    for (int i = 0; i < values.length; i++) {
      double number = withRightSign(values[i]);
      double value = number * scale + offset;
      double limited = limitsAreValues ? value : rounded(number);
      if (isAmong(missing, number)) {
        value = Double.NaN;
      } else if (rounded(number) == rounded(unwritten)
          || (hasLimits && (limited < least - slack || limited > greatest + slack))) {
        stored.masked().set(i);
      } else if (number >= type.defaultFill() && !type.isInteger()) {
        value = Double.NaN;
      }
      values[i] = value;
    }
    stored.masked().stream().forEach(i -> values[i] = Double.NaN);
  }

  /** One end of the valid range, or NaN if there is none. */
  private double limit(String key, int end, boolean isValue) {
    double[] range = variable.numbers("valid_range");
    double limit = range.length == 2 ? range[end] : variable.number(key, Double.NaN);
    return isValue ? limit : rounded(withRightSign(limit));
  }

  private boolean isAmong(double[] marks, double number) {
    for (double mark : marks) {
      if (rounded(mark) == rounded(number)) {
        return true;
      }
    }
    return false;
  }

  /** An attribute may be in single precision and its variable in double, or the other way round. */
  private double rounded(double number) {
    return type.isInteger() ? number : (float) number;
  }

  private double withRightSign(double number) {
    if (!type.isInteger() || isSigned == type.isSigned()) {
      return number;
    }
    if (isSigned) {
      return number >= type.span() / 2 ? number - type.span() : number;
    }
    return number < 0 ? number + type.span() : number;
  }
}
