package highground.rendering.plans;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.methods.result.Result;
import highground.methods.result.ResultFigure;
import highground.model.settings.ResultKind;
import highground.rendering.text.Formatting;
import highground.rendering.text.ResultDescriptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two lane plans, two signal plans or two close-ups of one place. Every difference is B less A. */
public record PlanComparison(Result a, Result b, PlanOverview overviewA, PlanOverview overviewB) {
  /** The figures that say what was asked. If they differ, the two did not solve the same task. */
  private static final List<ResultFigure> TASK =
      List.of(
          ResultFigure.CARS,
          ResultFigure.PEOPLE,
          ResultFigure.TIME_WINDOW,
          ResultFigure.VEHICLE_DEMAND,
          ResultFigure.WALKER_DEMAND);

  /** Empty unless the two are traffic results of one kind. */
  public static Optional<PlanComparison> of(Result a, Result b) {
    return a.kind() != b.kind()
        ? Optional.empty()
        : PlanOverview.of(a)
            .flatMap(one -> PlanOverview.of(b).map(other -> new PlanComparison(a, b, one, other)));
  }

  /** The figures that at least one of the two has. */
  public List<ResultFigure> figures() {
    return Stream.of(a, b)
        .flatMap(each -> each.keyFigures().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  public @Nullable Double difference(ResultFigure figure) {
    Double before = a.keyFigures().get(figure);
    Double after = b.keyFigures().get(figure);
    return before == null || after == null ? null : Double.valueOf(after - before);
  }

  private long roundedDifference(ResultFigure figure) {
    return Math.round(Objects.requireNonNullElse(difference(figure), 0.0));
  }

  /** The answer in a sentence, and then what could mislead. */
  public List<String> verdict() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    for (ResultFigure figure : TASK) {
      Double one = a.keyFigures().get(figure);
      Double other = b.keyFigures().get(figure);
      if (!Objects.equals(one, other)) {
        lines.add(
            text(
                "compare.otherTask",
                text("key." + figure.key()),
                ResultDescriptions.figure(figure, one),
                ResultDescriptions.figure(figure, other)));
      }
    }
    if (!Objects.equals(overviewA.map().area(), overviewB.map().area())) {
      lines.add(text("compare.otherOutline"));
    }
    if (Stream.of(a, b)
        .anyMatch(
            each ->
                each.keyFigures().getOrDefault(ResultFigure.CARS_NOT_OUT, 0.0)
                        + each.keyFigures().getOrDefault(ResultFigure.LEFT_INSIDE, 0.0)
                    > 0)) {
      lines.add(text("compare.notAllOut"));
    }
    return lines;
  }

  /** Each side's own answer, with its warnings. */
  public List<String> answers() {
    return List.of(
        text("theme.value", "A", String.join(" ", overviewA.answer())),
        text("theme.value", "B", String.join(" ", overviewB.answer())),
        text(a.kind() == ResultKind.CLOSE_UP ? "compare.chance" : "compare.searchNoise"));
  }

  private String headline() {
    long notOut = roundedDifference(ResultFigure.CARS_NOT_OUT);
    return switch (a.kind()) {
      case LANE_PLAN ->
          notOut != 0
              ? text("compare.carsNotOut", notOut, Math.abs(notOut))
              : time("compare.clears", ResultFigure.CLEARANCE);
      case SIGNAL_PLAN ->
          text(
              "compare.peopleOut",
              roundedDifference(ResultFigure.PEOPLE_OUT),
              Math.abs(roundedDifference(ResultFigure.PEOPLE_OUT)));
      case CLOSE_UP ->
          Stream.of(ResultFigure.VEHICLE_DELAY, ResultFigure.WALKER_DELAY)
              .filter(figure -> difference(figure) != null)
              .map(
                  figure ->
                      time(
                          figure == ResultFigure.VEHICLE_DELAY
                              ? "compare.vehicleDelay"
                              : "compare.walkerDelay",
                          figure))
              .reduce((one, other) -> one + " " + other)
              .orElse(text("compare.nothingShared"));
      case EVACUATION -> throw new IllegalStateException("Evacuations are compared as runs");
    };
  }

  private String time(String key, ResultFigure figure) {
    long seconds = roundedDifference(figure);
    return text(key, seconds, Formatting.duration((double) Math.abs(seconds)));
  }

  /** The figures in words, with their titles in the first row. */
  public List<List<String>> rows() {
    return Stream.concat(
            Stream.of(List.of("", "A", "B", text("column.difference_s"))),
            figures().stream()
                .map(
                    figure ->
                        List.of(
                            text("key." + figure.key()),
                            ResultDescriptions.figure(figure, a.keyFigures().get(figure)),
                            ResultDescriptions.figure(figure, b.keyFigures().get(figure)),
                            ResultDescriptions.difference(figure, difference(figure)))))
        .toList();
  }

  /** The figures as numbers, for a file. */
  public Table table() {
    return new Table(
        "plan-figures",
        Table.GeometryType.NONE,
        List.of(
            Column.text("figure"),
            Column.decimal("a"),
            Column.decimal("b"),
            Column.decimal("difference")),
        figures().stream()
            .map(
                figure ->
                    Table.Row.of(
                        List.of(),
                        figure.key(),
                        a.keyFigures().get(figure),
                        b.keyFigures().get(figure),
                        difference(figure)))
            .toList());
  }
}
