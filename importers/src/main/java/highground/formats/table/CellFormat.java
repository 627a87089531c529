package highground.formats.table;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What the number in an Excel cell stands for. Excel stores dates and times as days, and only the
 * cell's format tells them from amounts. It also turns a typed range such as 10-20 into a date.
 */
enum CellFormat {
  NUMBER,
  DATE,
  /** A time, or an angle whose degrees are stored as hours. */
  TIME;

  /** Quoted text, escaped letters, and colours or locales in brackets. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]]*]");

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  /** Days outside 1954 to 2173 are rather amounts that were given a date's format by mistake. */
  private static final int FIRST_DAY = 20_000;

  private static final int LAST_DAY = 100_000;

  /** {@code code} is empty for the formats that are built in, which are known by their id. */
  static CellFormat of(int id, String code) {
    if (code.isEmpty()) {
      if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
        return TIME;
      }
      return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
          ? DATE
          : NUMBER;
    }
    String letters = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (letters.contains("0") && !letters.contains("ss")) {
      return NUMBER;
    }
    return letters.matches(".*(yy|d).*") && !letters.contains("standard")
        ? DATE
        : letters.matches(".*(h|ss).*") ? TIME : NUMBER;
  }

  /** The number itself, or the date or time as text. */
  Object value(double number) {
    if (this == DATE && number >= FIRST_DAY && number <= LAST_DAY) {
      return DAY_ZERO.plusDays((long) number).toString();
    }
    if (this == TIME) {
      long millis = Math.round(Math.abs(number) * 86_400_000);
      return String.format(
              Locale.ROOT,
              "%s%d:%02d:%06.3f",
              number < 0 ? "-" : "",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis % 60_000 / 1000.0)
          .replace(".000", "");
    }
    return number;
  }
}
