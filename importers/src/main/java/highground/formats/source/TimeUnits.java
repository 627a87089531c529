package highground.formats.source;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses units of time, and times in the names of files and bands. */
public final class TimeUnits {
  private static final Pattern TIME_IN_NAME =
      Pattern.compile(
          "\\D*(\\d{1,8})(?:\\.0+)?["
              + " _-]?(s|secs?|seconds?|mins?|minutes?|menit|分|h|hrs?|hours?)?(?:[ _-]\\D*)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern UNIT_BEFORE_TIME =
      Pattern.compile("(?i)(?<![a-z])(mins?|minutes?|hrs?|hours?)[ _-]?\\d+$");
  private static final Map<String, Double> SECONDS =
      Map.of(
          "ms|milliseconds?",
          0.001,
          "s|secs?|seconds?",
          1.0,
          "mins?|minutes?|menit|分",
          60.0,
          "h|hrs?|hours?",
          3600.0,
          "d|days?",
          86_400.0);

  private TimeUnits() {}

  /** The length in seconds of a unit such as "min" or "hours since 2011-03-11". */
  public static OptionalDouble secondsPerUnit(String unit) {
    String word = unit.strip().toLowerCase(Locale.ROOT).replaceFirst("(?s)\\s.*", "");
    return SECONDS.entrySet().stream()
        .filter(each -> word.matches(each.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * The time in seconds in a name such as depth_600 or 10min. Empty unless the name has exactly one
   * number.
   */
  public static OptionalDouble secondsInName(String name, double secondsPerBareUnit) {
    Matcher time = TIME_IN_NAME.matcher(name);
    return time.matches()
        ? OptionalDouble.of(
            Long.parseLong(time.group(1))
                * secondsPerUnit(String.valueOf(time.group(2))).orElse(secondsPerBareUnit))
        : OptionalDouble.empty();
  }

  /** True for a name such as min_10, where "min" could mean minutes or minimum. */
  public static boolean hasAmbiguousUnit(String name) {
    return UNIT_BEFORE_TIME.matcher(name).find();
  }
}
