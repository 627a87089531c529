package highground.ui.settings;

import static highground.rendering.text.Texts.text;

import highground.model.population.DepartureDelay;
import highground.rendering.chart.Charts;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** The form for the distribution of departure delays, with a preview of its curve. */
final class DelayForm extends VBox {
  /** The initial values of each distribution. Each has a median of about five minutes. */
  private static final List<DepartureDelay> DEFAULTS =
      List.of(
          new DepartureDelay.Fixed(300),
          new DepartureDelay.Rayleigh(120, 150),
          new DepartureDelay.Gamma(2, 180),
          new DepartureDelay.LogNormal(300, 900));

  private final ComboBox<DepartureDelay> kind =
      Controls.comboBox(
          "delay-kind",
          Stream.concat(Stream.of(DepartureDelay.NONE), DEFAULTS.stream()).toList(),
          delay ->
              text(
                  delay.equals(DepartureDelay.NONE)
                      ? "delay.none"
                      : "delay." + delay.kind().key()));
  private final VBox rows = new VBox(6);
  private final Runnable changed;
  private List<NumberField> fields = List.of();

  DelayForm(Session session, Runnable changed) {
    super(6);
    this.changed = changed;
    DepartureDelay saved = session.scenario().get().behaviour().delay();
    kind.setValue(
        saved.equals(DepartureDelay.NONE)
            ? saved
            : DEFAULTS.stream()
                .filter(preset -> preset.kind() == saved.kind())
                .findFirst()
                .orElseThrow());
    kind.setMaxWidth(Double.MAX_VALUE);
    show(saved);
    kind.valueProperty()
        .addListener(
            (property, before, preset) -> {
              show(preset);
              changed.run();
            });
    ChartView preview =
        new ChartView(
            "departures",
            "",
            () -> {
              DepartureDelay delay = session.scenario().get().behaviour().delay();
              Charts charts = new Charts(session.palette().get());
              return () -> charts.departureCurve(delay);
            },
            List.of(session.scenario(), session.palette()));
    preview.setMinHeight(110);
    getChildren()
        .addAll(
            kind,
            rows,
            Controls.shownWhile(preview, kind.valueProperty().isNotEqualTo(DepartureDelay.NONE)));
  }

  private void show(DepartureDelay delay) {
    List<String> names = delay.equals(DepartureDelay.NONE) ? List.of() : delay.kind().parameters();
    fields =
        IntStream.range(0, names.size())
            .mapToObj(
                i -> {
                  boolean isTime = !names.get(i).equals("shape");
                  return new NumberField(
                      "delay." + names.get(i),
                      isTime ? text("unit.minutes") : "",
                      isTime ? 60 : 1,
                      delay.values().get(i),
                      changed);
                })
            .toList();
    rows.getChildren().setAll(fields.stream().map(NumberField::row).toList());
  }

  DepartureDelay delay() {
    return fields.isEmpty()
        ? DepartureDelay.NONE
        : kind.getValue().kind().with(fields.stream().map(NumberField::value).toList());
  }
}
