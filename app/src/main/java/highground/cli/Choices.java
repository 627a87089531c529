package highground.cli;

import highground.formats.vector.FieldNames;
import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import highground.rendering.text.Words;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the words that flags take. */
final class Choices {
  private Choices() {}

  /** Letter case and hyphens do not matter. */
  static <T> T of(String flag, String given, List<T> choices, Function<T, String> key) {
    return choices.stream()
        .filter(choice -> FieldNames.plain(key.apply(choice)).equals(FieldNames.plain(given)))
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

  static <T> T or(@Nullable T given, T saved) {
    return given == null ? saved : given;
  }

  static <T> @Nullable T orSaved(@Nullable T given, @Nullable T saved) {
    return given == null ? saved : given;
  }

  /** One of an enum's constants, or the saved one if the flag is not given. */
  static <T extends Enum<T>> T or(String flag, @Nullable String given, T saved) {
    return given == null
        ? saved
        : of(flag, given, List.of(saved.getDeclaringClass().getEnumConstants()), Words::key);
  }

  /** X,Y in the study's coordinates. */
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
}
