package highground.model.validation;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Checks that a numeric setting lies in its allowed range, with one form of message for all
 * settings.
 */
public final class Ranges {
  private Ranges() {}

  /**
   * Throws a {@link BadInputException} unless the value lies in the range, both ends included.
   *
   * @param what the name of the setting, as the start of a sentence
   * @param unit the unit with a leading space, or an empty string
   */
  public static void require(
      String what, double value, double minimum, double maximum, String unit) {
    if (!(value >= minimum && value <= maximum)) {
      throw new BadInputException(
          what
              + " is "
              + plain(value)
              + unit
              + ". Give a value from "
              + plain(minimum)
              + " to "
              + plain(maximum)
              + unit
              + ".");
    }
  }

  /** A number without an exponent or needless zeros. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
