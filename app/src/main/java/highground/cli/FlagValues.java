package highground.cli;

import highground.formats.layer.FieldNames;
import highground.model.geometry.Point;
import highground.model.population.DelayKind;
import highground.model.population.DepartureDelay;
import highground.model.population.WalkerGroup;
import highground.model.validation.BadInputException;
import highground.model.validation.Durations;
import highground.model.validation.Ranges;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  static void requireCellSize(double metres) {
    Ranges.require("The cell size", metres, 10, 100_000, " m");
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
    List<String> parts = List.of(given.split(":", -1));
    if (parts.size() < 2 || parts.size() > 3 || !parts.stream().allMatch(FlagValues::isNumber)) {
      throw new BadInputException(
          flag
              + " is \""
              + given
              + "\". Write SHARE:SPEED or SHARE:SPEED:SPREAD, such as 0.2:0.89.");
    }
    List<Double> values = parts.stream().map(Double::valueOf).toList();
    return new WalkerGroup(
        Ranges.plain(values.get(1)) + " m/s",
        values.get(0),
        values.get(1),
        values.size() > 2 ? values.get(2) : 0);
  }

  /** Parses a time, or a distribution's name and parameters with colons between them. */
  static DepartureDelay delay(String flag, String given) {
    int colon = given.indexOf(':');
    DelayKind kind =
        colon < 0
            ? DelayKind.FIXED
            : choice(flag, given.substring(0, colon), List.of(DelayKind.values()), DelayKind::key);
    List<String> names = kind.parameters();
    List<String> parts = List.of(given.substring(colon + 1).split(":", -1));
    List<Double> values =
        IntStream.range(0, Math.min(parts.size(), names.size()))
            .filter(i -> names.get(i).matches("(?i).*seconds") || isNumber(parts.get(i)))
            .boxed()
            .flatMap(i -> Durations.seconds(parts.get(i)).stream().boxed())
            .toList();
    if (parts.size() != names.size() || values.size() != names.size()) {
      throw new BadInputException(
          flag
              + " is \""
              + given
              + "\". Write "
              + (colon < 0 ? Durations.ADVICE : kind.key() + ":" + String.join(":", names))
              + ".");
    }
    return kind.with(values);
  }
}
