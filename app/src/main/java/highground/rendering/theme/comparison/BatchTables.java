package highground.rendering.theme.comparison;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.scenario.Edit;
import highground.model.scenario.Sweep;
import highground.rendering.text.EditDescriptions;
import highground.rendering.theme.Classification;
import highground.rendering.theme.Theme;
import highground.rendering.theme.ThemeBuilder;
import highground.results.analysis.RunFigure;
import highground.results.analysis.RunFigures;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tables that compare the runs of a batch: a parameter sweep, or trials of single edits. Only the
 * summary figures of these runs are kept.
 */
public final class BatchTables {
  private BatchTables() {}

  /**
   * One row for each value that has been simulated. The keys of {@code results} are indices into
   * the values of the sweep.
   */
  public static Table ofSweep(Sweep sweep, Map<Integer, RunFigures> results) {
    boolean isNumber = sweep.setting().isNumber();
    String field =
        switch (sweep.setting()) {
          case DELAY -> "delay_s";
          case SPEED -> "speed_mps";
          default -> sweep.setting().key();
        };
    return new Table(
        "sweep",
        Table.GeometryType.NONE,
        List.of(
            isNumber ? Column.decimal(field) : Column.text(field),
            Column.integer("safe"),
            Column.integer("caught"),
            Column.integer("stranded"),
            Column.decimal("mean_s"),
            Column.decimal("p90_s"),
            Column.decimal("clearance_s")),
        new TreeMap<>(results)
            .entrySet().stream()
                .map(
                    entry -> {
                      String value = sweep.values().get(entry.getKey());
                      RunFigures figures = entry.getValue();
                      return Table.Row.of(
                          List.of(),
                          isNumber ? (Object) Double.valueOf(value) : value,
                          figures.count(RunFigure.SAFE),
                          figures.count(RunFigure.CAUGHT),
                          figures.count(RunFigure.STRANDED),
                          figures.get(RunFigure.MEAN),
                          figures.get(RunFigure.P90),
                          figures.get(RunFigure.CLEARANCE));
                    })
                .toList());
  }

  /**
   * Ranks trial edits by people saved, and then by time gained. The first column numbers the edits
   * from 1.
   */
  public static Theme ofTrials(
      List<Edit.OfStreet> trials,
      RunFigures before,
      Map<Integer, RunFigures> results,
      String description) {
    List<Theme.LegendClass> legendClasses =
        List.of(
            Theme.LegendClass.of(0x2166ac, text("trial.helps")),
            Theme.LegendClass.of(Classification.UNAFFECTED_COLOUR, text("trial.same")),
            Theme.LegendClass.of(0xe8873a, text("trial.slows")),
            Theme.LegendClass.of(Classification.NOT_SAFE_COLOUR, text("trial.costs")));
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.LINE,
            Column.integer("trial"),
            Column.text("change"),
            Column.integer("saved"),
            Column.decimal("mean_gain_s"),
            Column.decimal("last_gain_s"),
            Column.integer("not_safe"));
    new TreeMap<>(results)
        .forEach(
            (trialIndex, after) -> {
              Edit.OfStreet edit = trials.get(trialIndex);
              int saved = before.notSafe() - after.notSafe();
              Double gain = timeGainSeconds(before, after, RunFigure.MEAN);
              double seconds = Objects.requireNonNullElse(gain, 0.0);
              rows.add(
                  1e6 * saved + seconds,
                  new Theme.Symbol(
                      saved < 0 ? 3 : saved > 0 || seconds >= 1 ? 0 : seconds <= -1 ? 2 : 1,
                      0.8f,
                      edit.place(),
                      String.valueOf(trialIndex + 1),
                      Theme.NONE,
                      Theme.NONE),
                  edit.street().line().points(),
                  trialIndex + 1,
                  EditDescriptions.of(edit),
                  saved,
                  gain,
                  timeGainSeconds(before, after, RunFigure.CLEARANCE),
                  after.notSafe());
            });
    return rows.build("trials", text("trial.title"), description, legendClasses);
  }

  /** The seconds by which a time became shorter; null if either run has no such time. */
  public static @Nullable Double timeGainSeconds(
      RunFigures before, RunFigures after, RunFigure time) {
    Double secondsBefore = before.get(time);
    Double secondsAfter = after.get(time);
    return secondsBefore == null || secondsAfter == null
        ? null
        : Double.valueOf(secondsBefore - secondsAfter);
  }
}
