package highground.ui.sweep;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.formats.writing.Table;
import highground.model.scenario.Scenario;
import highground.model.scenario.Sweep;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.project.storage.UserSettings;
import highground.rendering.chart.Charts;
import highground.rendering.theme.comparison.BatchTables;
import highground.results.analysis.RunFigures;
import highground.ui.controls.Controls;
import highground.ui.controls.ErrorMessages;
import highground.ui.controls.Layouts;
import highground.ui.forms.NumberField;
import highground.ui.jobs.JobQueue;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import highground.usecases.BatchRunner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Runs the open scenario at many values of one setting, and charts who is caught. */
public final class SweepView extends BorderPane {
  private final Session session;
  private final ComboBox<Sweep.SweptSetting> setting;
  private final ObjectProperty<@Nullable Table> result = new SimpleObjectProperty<>();
  private final VBox range = new VBox(6);
  private final Label problem = Controls.paragraph("", Styles.DANGER);
  private final Label heading = Controls.paragraph("", "heading");
  private List<NumberField> fields = List.of();

  public SweepView(Session session, UserSettings settings) {
    this.session = session;
    Study study = session.study();
    setting =
        Controls.comboBox(
            "sweep-setting",
            Stream.of(Sweep.SweptSetting.values())
                .filter(
                    each ->
                        each.isNumber()
                            || (each == Sweep.SweptSetting.FLOOD
                                        ? study.floods()
                                        : study.populations())
                                    .size()
                                > 1)
                .toList(),
            each -> text("sweep." + each.key()));
    setting.setMaxWidth(Double.MAX_VALUE);
    setting.valueProperty().subscribe(this::offerRange);
    range.getStyleClass().add("form");
    Button start = Controls.button("start-sweep", text("sweep.start"), Feather.PLAY, this::start);
    start.getStyleClass().add(Styles.ACCENT);
    start
        .disableProperty()
        .bind(session.jobs().batches().busy().or(session.settingsError().isNotEmpty()));
    DataTable table = new DataTable("sweep", (row, zoom) -> {});
    result.subscribe(table::show);
    ChartView chart =
        new ChartView(
            "sweep-chart",
            "",
            () -> {
              Table values = result.get();
              Charts charts = new Charts(session.palette().get());
              return values == null ? null : () -> charts.sweep(values);
            },
            List.of(result, session.palette()));
    setCenter(
        Layouts.contentOrHint(
            Layouts.verticalSplit(chart, table, 0.62, settings, "sweep"),
            result.isNotNull(),
            "empty.sweep"));
    setRight(
        Layouts.sidePanel(
            Controls.label(text("sweep.title"), Styles.TITLE_4),
            Controls.paragraph(text("sweep.about")),
            setting,
            range,
            start,
            problem,
            heading));
  }

  private void offerRange(Sweep.SweptSetting swept) {
    fields =
        switch (swept) {
          case DELAY -> fields(text("unit.minutes"), 60, 0, 1800, 300);
          case SPEED -> fields(text("groups.speedUnit"), 1, 0.6, 1.8, 0.2);
          case SEED -> fields("", 1, 1, 10, 1);
          case FLOOD, POPULATION -> List.of();
        };
    range.getChildren().setAll(fields.stream().map(NumberField::row).toList());
  }

  private static List<NumberField> fields(
      String unit, double scale, double from, double to, double step) {
    return List.of(
        new NumberField("sweep.from", unit, scale, from, () -> {}),
        new NumberField("sweep.to", unit, scale, to, () -> {}),
        new NumberField("sweep.step", unit, scale, step, () -> {}));
  }

  private void start() {
    try {
      Sweep sweep =
          fields.isEmpty()
              ? Sweep.overAll(setting.getValue(), session.study())
              : Sweep.over(
                  setting.getValue(),
                  fields.get(0).value(),
                  fields.get(1).value(),
                  fields.get(2).value());
      List<Scenario> scenarios = sweep.scenarios(session.scenario().get());
      Map<Integer, RunFigures> results = new HashMap<>();
      BatchRunner batch = session.batch();
      JobQueue jobs = session.jobs().batches();
      problem.setText("");
      heading.setText(text("sweep.of", session.scenario().get().name()));
      result.set(BatchTables.ofSweep(sweep, results));
      jobs.start(
          text("sweep.title"),
          listener ->
              batch.run(
                  scenarios,
                  (index, figures, fromBefore) ->
                      jobs.runLaterUnlessCancelled(
                          () -> {
                            results.put(index, figures);
                            jobs.showCount(text("sweep.title"), results.size(), scenarios.size());
                            result.set(BatchTables.ofSweep(sweep, results));
                          })),
          all -> jobs.showMessage(text("status.batchDone", all.size())));
    } catch (BadInputException e) {
      problem.setText(ErrorMessages.describe(e));
    }
  }
}
