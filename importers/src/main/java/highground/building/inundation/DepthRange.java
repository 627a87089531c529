package highground.building.inundation;

import highground.formats.layer.Words;
import highground.formats.source.LengthUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A depth as a map's legend gives it: "2", "0.5-1.0 m", "0.3m以上1m未満" or "over 5 m".
 *
 * @param highMetres infinite if the range has no upper end
 */
record DepthRange(double lowMetres, double highMetres) {
  static final DepthRange DRY = exactly(0);
  static final DepthRange UNKNOWN = atLeast(0);

  /** A range without an upper end is at least this deep, so that it stalls cars too. */
  private static final double OPEN_END_METRES = 1;

  /** "Under 0.5 m" ends this far below 0.5 m, and so does not close a street at that depth. */
  private static final double EXCLUDED_END_METRES = 0.001;

  private static final Pattern LENGTH =
      Pattern.compile(
          "(\\d+(?:[.,]\\d+)?|\\.\\d+)"
              + " ?(?:((?:centi|milli)?met(?:er|re|ro)s?|[cdm]?m|ft|feet|foot)(?![a-z/\\d]))?");
  private static final String OVER =
      ">=?|[≥≧]|over|above|(more|greater|deeper) than|at least|lebih dari|di ?atas|ma(i)?s de"
          + "|ma[yi]or( (a|de|que))?|superi(or|eure?) a|acima de|plus de";
  private static final String AND_OVER =
      "[+~〜–-]|<=? ?[a-z]?|以上|超|超過|(or|and) (more|over|above|deeper)|atau lebih|ke atas|o mas|ou"
          + " mais|(et|ou) plus";
  private static final String UNDER =
      "<|under|below|less than|kurang dari|di ?bawah|menos de|menor( (a|de|que))?|inferi(or|eure?)"
          + " a|abaixo de|moins de";
  private static final String UP_TO = "<=|[≤≦~〜]|up to|sampai|hingga|hasta|ate|jusqu.a";
  private static final String BETWEEN =
      "([-–—~〜;/<=≤≦\\s]|\\.\\.|to|and|sampai|hingga|s[./]?d\\.?|et|[ayehd]|以上|から)+";

  static DepthRange exactly(double metres) {
    return new DepthRange(metres, metres);
  }

  static DepthRange atLeast(double metres) {
    return new DepthRange(metres, Double.POSITIVE_INFINITY);
  }

  /** The range that a text gives, or empty if it gives none. */
  static Optional<DepthRange> parse(String text, double metresPerBareUnit) {
    String plain = plain(text);
    List<MatchResult> lengths = LENGTH.matcher(plain).results().toList();
    // 1,200 could be either of two numbers.
    if (lengths.isEmpty()
        || lengths.size() > 2
        || lengths.stream().anyMatch(length -> length.group(1).matches("[1-9]\\d{0,2},\\d{3}"))) {
      return Optional.empty();
    }
    MatchResult first = lengths.get(0);
    MatchResult last = lengths.get(lengths.size() - 1);
    double unit = metresPerUnit(last, metresPerUnit(first, metresPerBareUnit));
    double low = number(first) * metresPerUnit(first, unit);
    double high = number(last) * unit;
    String before = plain.substring(0, first.start()).replaceFirst("^[hd] ?(?=[<>≤≥])", "").strip();
    String after = plain.substring(last.end()).strip();
    if (lengths.size() == 1) {
      return withOneEnd(before, high, after);
    }
    String between = plain.substring(first.end(), last.start()).strip();
    boolean isRange =
        low <= high
            && between.matches(BETWEEN)
            && (hasUnit(text)
                || (before.matches("[\\[\\]>=]*|de|from|entre") && after.matches("[\\[\\]]?")));
    return isRange
        ? Optional.of(
            between.endsWith("<") || after.equals("未満")
                ? below(low, high)
                : new DepthRange(low, high))
        : Optional.empty();
  }

  private static Optional<DepthRange> withOneEnd(String before, double metres, String after) {
    if (before.matches(OVER) || after.matches(AND_OVER)) {
      return Optional.of(atLeast(metres));
    }
    if ((before.matches(UNDER) && after.isEmpty()) || after.equals("未満")) {
      return Optional.of(below(0, metres));
    }
    if ((before.matches(UP_TO) && after.isEmpty()) || after.matches("以下|or less")) {
      return Optional.of(new DepthRange(0, metres));
    }
    return before.isEmpty() && after.isEmpty() ? Optional.of(exactly(metres)) : Optional.empty();
  }

  private static DepthRange below(double lowMetres, double metres) {
    return new DepthRange(lowMetres, Math.max(lowMetres, metres - EXCLUDED_END_METRES));
  }

  static boolean hasUnit(String text) {
    return LENGTH.matcher(plain(text)).results().anyMatch(length -> length.group(2) != null);
  }

  /** The text in lower case and without accents. Of "High (over 3 m)", only the brackets count. */
  private static String plain(String text) {
    return Words.plain(text).replaceFirst("^(?:[^()\\d]*|\\d+ ?)\\(([^()]*\\d[^()]*)\\)$", "$1");
  }

  private static double number(MatchResult length) {
    return Double.parseDouble(length.group(1).replace(',', '.'));
  }

  private static double metresPerUnit(MatchResult length, double otherwise) {
    String unit = length.group(2);
    return unit == null
        ? otherwise
        : LengthUnit.named(unit.replace("metro", "metre"))
            .map(LengthUnit::metres)
            .orElse(otherwise);
  }

  /** The depth to simulate: the upper end, or else a depth that stops everyone. */
  double metres(double closingDepthMetres) {
    return Double.isFinite(highMetres)
        ? highMetres
        : Math.max(lowMetres, Math.max(closingDepthMetres, OPEN_END_METRES));
  }

  /** True if the range leaves open whether its water reaches this depth. */
  boolean straddles(double metres) {
    return lowMetres < metres && metres <= highMetres;
  }
}
