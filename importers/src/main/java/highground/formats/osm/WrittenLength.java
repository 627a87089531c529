package highground.formats.osm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a length as mappers write it: 2.5 m, 2,5, 250 cm, 10 ft, 3' or 6'6". */
public final class WrittenLength {
  private static final double METRES_PER_INCH = 0.0254;
  private static final String NUMBER = "(\\d+(?:[.,]\\d{1,2}|\\.\\d+)?|\\.\\d+)";
  private static final String FEET = "(?:['′’]|ft\\.?|feet|foot)";
  private static final String INCHES = "(?:[\"″”]|''|in\\.?|inch|inches)";
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile(NUMBER + " ?" + FEET + "[ -]*" + NUMBER + " ?" + INCHES + "?");

  /** Of a range such as 2-3 m, the first number counts. */
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(?:~|ca?\\.?|approx\\.?)? ?" + NUMBER + "(?: ?[-–] ?[\\d.,]+)? ?(.*)");

  private WrittenLength() {}

  /**
   * The length in metres, or NaN if the text is no length.
   *
   * @param text in lower case
   * @param metresPerUnit the unit of a number that names none
   */
  public static double metres(String text, double metresPerUnit) {
    Matcher both = FEET_AND_INCHES.matcher(text);
    if (both.matches()) {
      return (12 * number(both.group(1)) + number(both.group(2))) * METRES_PER_INCH;
    }
    Matcher one = NUMBER_AND_UNIT.matcher(text);
    return one.matches()
        ? number(one.group(1)) * metresOfUnit(one.group(2), metresPerUnit)
        : Double.NaN;
  }

  private static double metresOfUnit(String unit, double unnamed) {
    return switch (unit) {
      case "" -> unnamed;
      case "m", "m.", "ｍ", "meter", "meters", "metre", "metres", "metros" -> 1;
      case "cm" -> 0.01;
      case "mm" -> 0.001;
      case "yd" -> 36 * METRES_PER_INCH;
      default ->
          unit.matches(FEET)
              ? 12 * METRES_PER_INCH
              : unit.matches(INCHES) ? METRES_PER_INCH : Double.NaN;
    };
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
