package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.source.Notes;
import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Bounds;
import highground.model.validation.BadInputException;
import highground.rendering.text.Words;
import highground.results.analysis.Figure;
import highground.results.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two runs of one place. Every difference is B less A. */
public record Comparison(Run a, Run b) {
  /** Slow if the two name their systems in other words. */
  public static Comparison of(Run a, Run b) {
    CoordinateSystem one = CoordinateSystem.of(a.study().coordinateSystem());
    CoordinateSystem other = CoordinateSystem.of(b.study().coordinateSystem());
    Bounds bounds = a.study().bounds();
    if (one.isLocal() != other.isLocal()
        || !bounds.overlaps(b.study().bounds())
        || !Reprojection.of(Path.of("Run A"), one, other, bounds.centre(), new Notes())
            .changesNothing()) {
      throw new BadInputException(
          "The runs of "
              + a.study().name()
              + " and "
              + b.study().name()
              + " are not of one place in one coordinate system. Compare runs of the same town,"
              + " imported from streets in the same system.");
    }
    return new Comparison(a, b);
  }

  public OptionalDouble difference(Figure figure) {
    OptionalDouble before = figure.of(a.curve());
    OptionalDouble after = figure.of(b.curve());
    return before.isPresent() && after.isPresent()
        ? OptionalDouble.of(after.getAsDouble() - before.getAsDouble())
        : OptionalDouble.empty();
  }

  /** The answer in a sentence, and then what could mislead. */
  public List<String> verdict() {
    int lost = b.curve().notSafe() - a.curve().notSafe();
    List<String> lines =
        new ArrayList<>(
            List.of(
                text(
                    lost == 0
                        ? (a.curve().notSafe() == 0 ? "compare.allSafe" : "compare.sameSafe")
                        : lost > 0 ? "compare.moreLost" : "compare.fewerLost",
                    Math.abs(lost))));
    // Beside a change in who is safe, a change in their time would mislead.
    difference(Figure.MEAN).stream()
        .filter(seconds -> lost == 0)
        .forEach(
            seconds ->
                lines.set(
                    0,
                    lines.get(0)
                        + " "
                        + text(
                            Math.abs(seconds) < 0.5
                                ? "compare.sameTime"
                                : seconds > 0 ? "compare.later" : "compare.sooner",
                            Words.duration(Math.abs(seconds)))));
    if (a.curve().people() != b.curve().people()) {
      lines.add(text("compare.otherPeople", a.curve().people(), b.curve().people()));
    }
    if (lost != 0) {
      lines.add(text("compare.survivors", lost > 0 ? "B" : "A"));
    }
    return lines;
  }

  public Table figures() {
    return new Table(
        "figures",
        Table.Form.NONE,
        List.of(
            Column.text("figure"),
            Column.decimal("a"),
            Column.decimal("b"),
            Column.decimal("difference")),
        Stream.concat(
                Stream.of(
                    Table.Row.of(
                        List.of(),
                        "people",
                        (double) a.curve().people(),
                        (double) b.curve().people(),
                        (double) b.curve().people() - a.curve().people())),
                Stream.of(Figure.values())
                    .map(
                        figure ->
                            Table.Row.of(
                                List.of(),
                                figure.key(),
                                orNull(figure.of(a.curve())),
                                orNull(figure.of(b.curve())),
                                orNull(difference(figure)))))
            .toList());
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
  }

  public Table curves() {
    return new Table(
        "curves",
        Table.Form.NONE,
        Stream.of("seconds", "safe_a", "safe_b", "caught_a", "caught_b")
            .map(Column::whole)
            .toList(),
        IntStream.rangeClosed(0, Math.max(a.curve().endSeconds(), b.curve().endSeconds()))
            .mapToObj(
                at ->
                    Table.Row.of(
                        List.of(),
                        at,
                        a.curve().safeBy(at),
                        b.curve().safeBy(at),
                        a.curve().caughtBy(at),
                        b.curve().caughtBy(at)))
            .toList());
  }
}
