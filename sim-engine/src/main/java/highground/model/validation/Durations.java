package highground.model.validation;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses lengths of time as people write them: 90s, 20min, 1.5h or 1h30min. */
public final class Durations {
  /** How to write a time, for the end of a message. */
  public static final String ADVICE =
      "a number of seconds, or a time such as 90s, 20min or 1h30min";

  private static final String NUMBER = "(\\d{1,15}(?:\\.\\d{0,15})?|\\.\\d{1,15})";
  private static final Pattern PART = Pattern.compile(NUMBER + " *(\\p{L}+) *");

  private record TimeUnit(BigDecimal seconds, String spellings) {}

  private static final List<TimeUnit> UNITS =
      List.of(
          new TimeUnit(new BigDecimal("0.001"), "ms|milliseconds?"),
          new TimeUnit(BigDecimal.ONE, "s|secs?|seconde?s?|seg|segundos?|detik|dtk|秒"),
          new TimeUnit(BigDecimal.valueOf(60), "mins?|minut[eo]s?|menit|mnt|分"),
          new TimeUnit(BigDecimal.valueOf(3600), "h|hrs?|hours?|horas?|heures?|jam|時間"),
          new TimeUnit(BigDecimal.valueOf(86_400), "d|days?"));

  private Durations() {}

  /** The length of a unit such as "min". */
  public static OptionalDouble secondsPerUnit(String word) {
    return unit(word.toLowerCase(Locale.ROOT)).stream()
        .mapToDouble(BigDecimal::doubleValue)
        .findFirst();
  }

  private static Optional<BigDecimal> unit(String word) {
    return UNITS.stream()
        .filter(unit -> word.matches(unit.spellings()))
        .map(TimeUnit::seconds)
        .findFirst();
  }

  /** The seconds in a time with units, or in a bare number of seconds. Empty for any other text. */
  public static OptionalDouble seconds(String text) {
    return text.strip().matches("-?" + NUMBER)
        ? OptionalDouble.of(Double.parseDouble(text))
        : secondsWithUnit(text);
  }

  /** The seconds in a time whose numbers all have a unit, the largest unit first. */
  public static OptionalDouble secondsWithUnit(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    boolean isNegative = plain.startsWith("-");
    Matcher part = PART.matcher(plain);
    BigDecimal sum = BigDecimal.ZERO;
    double previousUnit = Double.POSITIVE_INFINITY;
    int start = isNegative ? 1 : 0;
    while (part.region(start, plain.length()).lookingAt()) {
      // Where only a time can be meant, "m" is minutes.
      Optional<BigDecimal> unit = unit(part.group(2).equals("m") ? "min" : part.group(2));
      if (unit.isEmpty() || unit.get().doubleValue() >= previousUnit) {
        break;
      }
      previousUnit = unit.get().doubleValue();
      sum = sum.add(new BigDecimal(part.group(1)).multiply(unit.get()));
      start = part.end();
      if (start == plain.length()) {
        return OptionalDouble.of((isNegative ? sum.negate() : sum).doubleValue());
      }
    }
    return OptionalDouble.empty();
  }
}
