package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.scenario.Edit;
import highground.model.scenario.Sweep;
import highground.rendering.text.EditWords;
import highground.results.analysis.Figure;
import highground.results.analysis.Figures;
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
  public static Table ofSweep(Sweep sweep, Map<Integer, Figures> results) {
    boolean isNumber = sweep.setting().isNumber();
    String field =
        switch (sweep.setting()) {
          case DELAY -> "delay_s";
          case SPEED -> "speed_mps";
          default -> sweep.setting().key();
        };
    return new Table(
        "sweep",
        Table.Form.NONE,
        List.of(
            isNumber ? Column.decimal(field) : Column.text(field),
            Column.whole("safe"),
            Column.whole("caught"),
            Column.whole("stranded"),
            Column.decimal("mean_s"),
            Column.decimal("p90_s"),
            Column.decimal("clearance_s")),
        new TreeMap<>(results)
            .entrySet().stream()
                .map(
                    entry -> {
                      String value = sweep.values().get(entry.getKey());
                      Figures figures = entry.getValue();
                      return Table.Row.of(
                          List.of(),
                          isNumber ? (Object) Double.valueOf(value) : value,
                          figures.count(Figure.SAFE),
                          figures.count(Figure.CAUGHT),
                          figures.count(Figure.STRANDED),
                          figures.get(Figure.MEAN),
                          figures.get(Figure.P90),
                          figures.get(Figure.CLEARANCE));
                    })
                .toList());
  }

  /**
   * Ranks trial edits by people saved, and then by time gained. The first column numbers the edits
   * from 1.
   */
  public static Theme ofTrials(
      List<Edit.OfStreet> trials,
      Figures before,
      Map<Integer, Figures> results,
      String description) {
    List<Theme.Shade> legendClasses =
        List.of(
            Theme.Shade.of(0x2166ac, text("trial.helps")),
            Theme.Shade.of(Scale.PLAIN, text("trial.same")),
            Theme.Shade.of(0xe8873a, text("trial.slows")),
            Theme.Shade.of(Scale.NOT_SAFE, text("trial.costs")));
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.whole("trial"),
            Column.text("change"),
            Column.whole("saved"),
            Column.decimal("mean_gain_s"),
            Column.decimal("last_gain_s"),
            Column.whole("not_safe"));
    new TreeMap<>(results)
        .forEach(
            (trialIndex, after) -> {
              Edit.OfStreet edit = trials.get(trialIndex);
              int saved = before.notSafe() - after.notSafe();
              Double gain = gain(before, after, Figure.MEAN);
              double seconds = Objects.requireNonNullElse(gain, 0.0);
              rows.add(
                  1e6 * saved + seconds,
                  new Theme.Mark(
                      saved < 0 ? 3 : saved > 0 || seconds >= 1 ? 0 : seconds <= -1 ? 2 : 1,
                      0.8f,
                      edit.place(),
                      String.valueOf(trialIndex + 1),
                      Theme.NONE,
                      Theme.NONE),
                  edit.street().line().points(),
                  trialIndex + 1,
                  EditWords.of(edit),
                  saved,
                  gain,
                  gain(before, after, Figure.CLEARANCE),
                  after.notSafe());
            });
    return rows.theme("trials", text("trial.title"), description, legendClasses);
  }

  /** The seconds by which a time became shorter; null if either run has no such time. */
  public static @Nullable Double gain(Figures before, Figures after, Figure time) {
    Double secondsBefore = before.get(time);
    Double secondsAfter = after.get(time);
    return secondsBefore == null || secondsAfter == null
        ? null
        : Double.valueOf(secondsBefore - secondsAfter);
  }
}
