package highground.cli;

import highground.formats.layer.FieldNames;
import highground.model.geometry.Point;
import highground.model.population.DelayKind;
import highground.model.population.DepartureDelay;
import highground.model.population.WalkerGroup;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the values of flags, and refuses a wrong value with a message that names its flag. */
final class FlagValues {
  private FlagValues() {}

  /** The choice whose key was given. Letter case and hyphens do not matter. */
  static <T> T choice(String flag, String given, List<T> choices, Function<T, String> key) {
    return choices.stream()
        .filter(
            choice -> FieldNames.normalise(key.apply(choice)).equals(FieldNames.normalise(given)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    flag
                        + " has no \""
                        + given
                        + "\". Give one of: "
                        + choices.stream().map(key).collect(Collectors.joining(", "))
                        + "."));
  }

  static boolean isNumber(String given) {
    return given.matches("-?(\\d+\\.?\\d*|\\.\\d+)");
  }

  static <T> T givenOr(@Nullable T given, T saved) {
    return given == null ? saved : given;
  }

  static <T> @Nullable T givenOrNullable(@Nullable T given, @Nullable T saved) {
    return given == null ? saved : given;
  }

  /** Parses X,Y in the study's coordinates. */
  static Point place(String flag, String given) {
    List<String> parts = Stream.of(given.split(",", -1)).map(String::strip).toList();
    if (parts.size() != 2
        || !parts.stream()
            .allMatch(part -> isNumber(part) && Math.abs(Double.parseDouble(part)) < 1e9)) {
      throw new BadInputException(
          flag
              + " is \""
              + given
              + "\". Write X,Y in the project's coordinates, such as 427500,5093000.");
    }
    return new Point(Double.parseDouble(parts.get(0)), Double.parseDouble(parts.get(1)));
  }

  /** Parses SHARE:SPEED or SHARE:SPEED:SPREAD. */
  static WalkerGroup group(String flag, String given) {
    List<Double> values =
        numbers(flag, given, given, 2, 3, "SHARE:SPEED or SHARE:SPEED:SPREAD, such as 0.2:0.89");
    return new WalkerGroup(
        Ranges.plain(values.get(1)) + " m/s",
        values.get(0),
        values.get(1),
        values.size() > 2 ? values.get(2) : 0);
  }

  /**
   * Parses a number of seconds, or a distribution's name and parameters with colons between them.
   */
  static DepartureDelay delay(String flag, String given) {
    int colon = given.indexOf(':');
    DelayKind kind =
        colon < 0
            ? DelayKind.FIXED
            : choice(flag, given.substring(0, colon), List.of(DelayKind.values()), DelayKind::key);
    int count = kind.parameters().size();
    return kind.with(
        numbers(
            flag,
            given,
            given.substring(colon + 1),
            count,
            count,
            colon < 0
                ? "a number of seconds"
                : kind.key() + ":" + String.join(":", kind.parameters())));
  }

  private static List<Double> numbers(
      String flag, String given, String numbers, int minCount, int maxCount, String form) {
    List<String> parts = List.of(numbers.split(":", -1));
    if (parts.size() < minCount
        || parts.size() > maxCount
        || !parts.stream().allMatch(FlagValues::isNumber)) {
      throw new BadInputException(flag + " is \"" + given + "\". Write " + form + ".");
    }
    return parts.stream().map(Double::valueOf).toList();
  }
}
