package highground.formats.source;

import highground.model.validation.Durations;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds times and units of time in the names of files, bands and columns. */
public final class TimeUnits {
  /** One number, the word after it, and no other digit. */
  private static final Pattern TIME_IN_NAME =
      Pattern.compile("\\D*(\\d{1,8}(?:\\.\\d{1,8})?)(?:([ _-]?)(\\p{L}+?)後?)?(?:[ _-]\\D*)?");

  private static final Pattern COMPOUND_TIME_IN_NAME =
      Pattern.compile(
          "(?i)\\D*(\\d+(?:h|min|時間|分)(?:[ _]?\\d+(?:min|m|s|分|秒)){1,2})(?:[ _-]\\D*)?");
  private static final Pattern UNIT_BEFORE_TIME =
      Pattern.compile("(?i)(?<![a-z])(mins?|minutes?|hrs?|hours?)[ _-]?\\d+$");

  /** A word that follows no number. The "h" of storm_24h is part of a duration, and no unit. */
  private static final Pattern WORD_ON_ITS_OWN =
      Pattern.compile("(?<![a-z\\d])(?<!\\d[ -])[a-z]+|(?<!\\d)[分秒](?![布類析])|(?<=\\()時間");

  private TimeUnits() {}

  /** The length in seconds of a unit such as "min" or "hours since 2011-03-11". */
  public static OptionalDouble secondsPerUnit(String unit) {
    return Durations.secondsPerUnit(unit.strip().replaceFirst("(?s)\\s.*", ""));
  }

  /**
   * The time in seconds in a name such as depth_600, 10min, 1.5h or 1h30min. Empty unless the name
   * has exactly one time.
   */
  public static OptionalDouble secondsInName(String name, double secondsPerBareUnit) {
    Matcher compound = COMPOUND_TIME_IN_NAME.matcher(name);
    if (compound.matches()) {
      return Durations.secondsWithUnit(compound.group(1).replace('_', ' '));
    }
    Matcher time = TIME_IN_NAME.matcher(name);
    if (!time.matches()) {
      return OptionalDouble.empty();
    }
    double number = Double.parseDouble(time.group(1));
    String word = time.group(3);
    // The "d" of 600_d or model_2d is no unit.
    OptionalDouble unit =
        word == null || word.matches("(?i)d|ms")
            ? OptionalDouble.empty()
            : Durations.secondsPerUnit(word);
    if (unit.isPresent()) {
      return OptionalDouble.of(number * unit.getAsDouble());
    }
    boolean standsApart = word == null || !time.group(2).isEmpty();
    return standsApart && number == Math.rint(number)
        ? OptionalDouble.of(number * secondsPerBareUnit)
        : OptionalDouble.empty();
  }

  /** True for a name such as depth_10min, whose time does not depend on an assumed unit. */
  public static boolean hasTimeWithUnit(String name) {
    return secondsInName(name, 1).equals(secondsInName(name, 60));
  }

  /**
   * The unit in the name of a raster or column of times, such as "Arrival Time (0.1ft hrs)". A
   * short word such as "h" or "min" has other meanings too, so it counts only at the end.
   */
  public static OptionalDouble secondsPerUnitInName(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
            .toLowerCase(Locale.ROOT);
    double[] units =
        WORD_ON_ITS_OWN
            .matcher(plain)
            .results()
            .filter(word -> !word.group().matches("d|ms"))
            .filter(word -> !word.group().matches("[hs]|min") || endsName(word, plain))
            .flatMapToDouble(word -> Durations.secondsPerUnit(word.group()).stream())
            .distinct()
            .toArray();
    return units.length == 1 ? OptionalDouble.of(units[0]) : OptionalDouble.empty();
  }

  private static boolean endsName(MatchResult word, String name) {
    return name.substring(word.end()).matches("[)\\]].*|\\W*");
  }

  /** True for a name such as min_10, where "min" could mean minutes or minimum. */
  public static boolean hasAmbiguousUnit(String name) {
    return UNIT_BEFORE_TIME.matcher(name).find();
  }
}
