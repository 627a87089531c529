package highground.ui.editor;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.model.flood.Flood;
import highground.model.network.ChangeEvent;
import highground.model.network.LinkState;
import highground.model.network.Passage;
import highground.model.network.WholeStreet;
import highground.model.scenario.Edit;
import highground.model.study.Study;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The form for a street's change events, with one row for each event. */
final class StepsForm extends VBox {
  /** The fields of one event. Speed and flow are shares of the dry street's values. */
  private record Row(
      NumberField seconds, ComboBox<Boolean> flooded, NumberField speed, NumberField flow) {
    Edit.Step step() {
      return flooded.getValue()
          ? new Edit.Step(seconds.intValue(), true, 1, 1)
          : new Edit.Step(seconds.intValue(), false, speed.value(), flow.value());
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final VBox list = new VBox(4);

  StepsForm(List<Edit.Step> steps) {
    super(6);
    steps.forEach(this::add);
    ScrollPane scroll = Controls.scrollPane(list);
    scroll.setPrefHeight(170);
    getChildren()
        .addAll(
            scroll,
            Controls.button(
                "add-event",
                text("form.addEvent"),
                Feather.PLUS,
                () -> add(new Edit.Step(600, true, 1, 1))));
  }

  /**
   * Merges the flood's events on a street's links into events for the whole street. The street is
   * flooded while any link is flooded. Otherwise it has the lowest shares of speed and flow of its
   * links.
   */
  static List<Edit.Step> of(Study study, WholeStreet street) {
    Flood flood = study.flood();
    List<Edit.Step> steps = new ArrayList<>();
    int[] links = street.linksOfBothDirections(study.network()).toArray();
    for (int seconds :
        flood == null
            ? new int[0]
            : Arrays.stream(links)
                .flatMap(link -> flood.events().of(link).stream().mapToInt(ChangeEvent::seconds))
                .sorted()
                .distinct()
                .toArray()) {
      boolean flooded = false;
      double speed = Double.POSITIVE_INFINITY;
      double flow = Double.POSITIVE_INFINITY;
      for (int link : links) {
        LinkState dry = study.network().link(link).state();
        LinkState state = requireNonNull(flood).events().stateAt(link, seconds, dry);
        flooded |= state.passage() == Passage.FLOODED;
        speed = Math.min(speed, state.freeSpeedMetresPerSecond() / dry.freeSpeedMetresPerSecond());
        flow =
            Math.min(
                flow,
                dry.flowCapacityPerSecond() == 0
                    ? 1
                    : state.flowCapacityPerSecond() / dry.flowCapacityPerSecond());
      }
      Edit.Step last =
          steps.isEmpty() ? new Edit.Step(0, false, 1, 1) : steps.get(steps.size() - 1);
      Edit.Step step =
          flooded
              ? new Edit.Step(seconds, true, 1, 1)
              : new Edit.Step(
                  seconds, false, Math.max(0.001, Math.min(10, speed)), Math.min(10, flow));
      if (!step.equals(
          new Edit.Step(seconds, last.flooded(), last.speedShare(), last.flowShare()))) {
        steps.add(step);
      }
    }
    return steps;
  }

  private void add(Edit.Step step) {
    Row row =
        new Row(
            new NumberField("form.eventTime", "", 60, step.seconds(), () -> {}),
            Controls.comboBox(
                "form-flooded",
                List.of(true, false),
                flooded -> text(flooded ? "change.flooded" : "form.open")),
            new NumberField("form.speedShare", "", 0.01, step.speedShare(), () -> {}),
            new NumberField("form.flowShare", "", 0.01, step.flowShare(), () -> {}));
    row.flooded().setValue(step.flooded());
    row.flooded().setMinWidth(92);
    HBox shares =
        Controls.row(
            row.speed(),
            Controls.label(text("form.speedUnit")),
            row.flow(),
            Controls.label(text("form.flowUnit")));
    shares.visibleProperty().bind(row.flooded().valueProperty().map(flooded -> !flooded));
    HBox line =
        Controls.row(
            row.seconds(),
            Controls.label(text("unit.minutes")),
            row.flooded(),
            shares,
            Controls.spacer());
    Button remove =
        Controls.iconButton(
            "remove-event",
            text("form.removeEvent"),
            Feather.X,
            () -> {
              rows.remove(row);
              list.getChildren().remove(line);
            });
    remove.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    line.getChildren().add(remove);
    rows.add(row);
    list.getChildren().add(line);
  }

  List<Edit.Step> steps() {
    return rows.stream().map(Row::step).toList();
  }
}
