package highground.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A latitude or longitude that is written with minutes and seconds, or with its hemisphere.
 *
 * @param degrees negative in the south and the west
 * @param hemisphere null if the text names none
 */
record Angle(double degrees, @Nullable Hemisphere hemisphere) {
  /** The hemispheres, with their letters and names in the languages that are read. */
  enum Hemisphere {
    NORTH("n lu u north utara norte nord 北緯 北"),
    SOUTH("s ls south selatan sur sul sud 南緯 南"),
    EAST("e bt t l east timur este leste est 東経 東"),
    WEST("w o bb b west barat oeste ouest 西経 西");

    private final String names;

    Hemisphere(String names) {
      this.names = " " + names + " ";
    }

    static Optional<Hemisphere> named(String word) {
      return Stream.of(values()).filter(each -> each.names.contains(" " + word + " ")).findFirst();
    }

    boolean isNegative() {
      return this == SOUTH || this == WEST;
    }

    boolean isOfLatitude() {
      return this == NORTH || this == SOUTH;
    }
  }

  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";

  /** As in 6d12m30s. A small s after the seconds is their unit, and a capital S is south. */
  private static final Pattern LETTER_UNITS =
      Pattern.compile("(\\d) ?(?:deg|[do]) ?(\\d[\\d.,]*)(?: ?m ?(?:(\\d[\\d.,]*)s?)?)?");

  private static final Pattern UNIT_SIGN = Pattern.compile("[°º˚⁰'’‘′´`＇\"”“″＂:度分秒]");
  private static final Pattern PARTS =
      Pattern.compile(
          "(\\p{L}*) *([-+]?) *%1$s(?: +%1$s)?(?: +%1$s)? *(\\p{L}*)\\.?".formatted(NUMBER));

  /** Empty if the text is no such angle. */
  static Optional<Angle> parse(String text) {
    String plain =
        Normalizer.normalize(UNIT_SIGN.matcher(text).replaceAll(" "), Normalizer.Form.NFKC)
            .replaceAll("[−–]", "-");
    Matcher parts =
        PARTS.matcher(
            LETTER_UNITS.matcher(plain).replaceAll("$1 $2 $3").toLowerCase(Locale.ROOT).strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    double degrees = 0;
    for (int i = 0; i < 3 && parts.group(3 + i) != null; i++) {
      double value = Double.parseDouble(parts.group(3 + i).replace(',', '.'));
      boolean isLast = i == 2 || parts.group(4 + i) == null;
      if (value > (i == 0 ? 360 : 60) || (!isLast && value != Math.rint(value))) {
        return Optional.empty();
      }
      degrees += value / Math.pow(60, i);
    }
    String word = parts.group(1) + parts.group(6);
    Hemisphere hemisphere = Hemisphere.named(word).orElse(null);
    boolean hasMinus = parts.group(2).equals("-");
    if (hemisphere == null ? !word.isEmpty() : hasMinus && !hemisphere.isNegative()) {
      return Optional.empty();
    }
    boolean isNegative = hasMinus || (hemisphere != null && hemisphere.isNegative());
    return Optional.of(new Angle(isNegative ? -degrees : degrees, hemisphere));
  }

  boolean isLatitude() {
    return hemisphere != null && hemisphere.isOfLatitude();
  }

  boolean isLongitude() {
    return hemisphere != null && !hemisphere.isOfLatitude();
  }
}
