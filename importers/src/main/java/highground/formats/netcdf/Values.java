package highground.formats.netcdf;

import java.util.BitSet;

/** The numbers of a variable, or of one slice of it. The array is shared, and not copied. */
public final class Values {
  private final double[] values;
  private final BitSet masked;

  Values(double[] values, BitSet masked) {
    this.values = values;
    this.masked = masked;
  }

  public double[] values() {
    return values;
  }

  /** The indices whose value is unknown, because it was never written or is not valid. */
  public BitSet masked() {
    return masked;
  }
}
