package highground.cli;

import highground.input.BadInputException;
import highground.layer.FieldNames;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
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
}
