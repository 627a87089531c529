package highground.formats.netcdf;

/** The type of a variable's numbers. */
public record NumberType(int bytes, boolean isInteger, boolean isSigned) {
  /** How many different integers the type can hold. */
  double span() {
    return Math.pow(256, bytes);
  }

  /**
   * What NetCDF stores where nothing was written. For bytes it is a valid number, so this is NaN.
   */
  double defaultFill() {
    if (!isInteger) {
      return 0x1.ep122;
    }
    return bytes == 1 ? Double.NaN : isSigned ? 1 - span() / 2 : span() - 1;
  }
}
