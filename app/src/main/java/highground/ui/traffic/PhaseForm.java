package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.junction.Approaches;
import highground.model.junction.Phasing;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalTiming;
import highground.rendering.text.TrafficDescriptions;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The form for a signal's phases. For a signal plan it asks for the minimum and maximum green
 * times. For a close-up it asks for the green times themselves.
 */
final class PhaseForm extends VBox {
  private static final int MAX_GREEN_SECONDS = 600;

  /**
   * The fields of one phase. For a close-up, {@code minGreen} holds the green time and {@code
   * maxGreen} is hidden.
   */
  private record PhaseRow(
      MenuButton movements,
      NumberField barrier,
      NumberField ring,
      NumberField minGreen,
      NumberField maxGreen,
      NumberField clearance) {
    List<Movement> chosenMovements() {
      return movements.getItems().stream()
          .filter(item -> ((CheckMenuItem) item).isSelected())
          .map(item -> (Movement) item.getUserData())
          .toList();
    }
  }

  private final Signal signal;
  private final Approaches junction;
  private final List<Phase> proposed;
  private final boolean leftHandTraffic;
  private final boolean hasGreens;
  private final TextField name;
  private final NumberField minCycle;
  private final NumberField maxCycle;
  private final GridPane grid = new GridPane();
  private final List<PhaseRow> rows = new ArrayList<>();

  private PhaseForm(
      Signal signal,
      Approaches junction,
      List<Phase> proposed,
      boolean leftHandTraffic,
      @Nullable List<Integer> greens) {
    super(8);
    this.signal = signal;
    this.junction = junction;
    this.proposed = proposed;
    this.leftHandTraffic = leftHandTraffic;
    hasGreens = greens != null;
    name = new TextField(signal.name());
    minCycle =
        new NumberField(
            "phase.leastCycle", text("unit.seconds"), 1, signal.minCycleSeconds(), () -> {});
    maxCycle =
        new NumberField(
            "phase.mostCycle", text("unit.seconds"), 1, signal.maxCycleSeconds(), () -> {});
    grid.getStyleClass().add("groups");
    ScrollPane table = Controls.scrollPane(grid);
    table.setPrefHeight(290);
    setPrefWidth(680);
    getChildren()
        .addAll(
            Controls.field(text("import.name"), name),
            Controls.paragraph(text("phase.about"), Styles.TEXT_MUTED),
            table,
            Controls.row(
                Controls.button(
                    "add-phase",
                    text("phase.add"),
                    Feather.PLUS,
                    () -> {
                      rows.add(
                          rowOf(
                              new Phase(
                                  rows.stream()
                                      .mapToInt(row -> row.barrier().intValue())
                                      .max()
                                      .orElse(1),
                                  1,
                                  List.of(),
                                  10,
                                  90,
                                  4),
                              10));
                      layOut();
                    }),
                Controls.button(
                    "propose-phases",
                    text("phase.propose"),
                    Feather.REFRESH_CW,
                    () -> fill(proposed, null))));
    if (hasGreens) {
      ((HBox) getChildren().get(3))
          .getChildren()
          .add(
              Controls.button(
                  "conventional-phases",
                  text("phase.conventional"),
                  Feather.MINIMIZE_2,
                  () -> fill(Phasing.conventional(proposed, leftHandTraffic), null)));
    } else {
      getChildren().addAll(minCycle.row(), maxCycle.row());
    }
    fill(signal.phases().isEmpty() ? proposed : signal.phases(), greens);
  }

  /** The form for a signal plan. */
  static PhaseForm withLimits(
      Signal signal, Approaches junction, List<Phase> proposed, boolean leftHandTraffic) {
    return new PhaseForm(signal, junction, proposed, leftHandTraffic, null);
  }

  /** The form for a close-up. It shows the green times of the first cycle. */
  static PhaseForm withGreens(
      CloseUpSetup.TimedSignal timed, Approaches junction, boolean leftHandTraffic) {
    return new PhaseForm(
        timed.signal(),
        junction,
        Phasing.propose(junction, junction.movements(), leftHandTraffic),
        leftHandTraffic,
        timed.timing().greensOfCycle(0));
  }

  private void fill(List<Phase> phases, @Nullable List<Integer> greens) {
    List<Integer> shown =
        greens != null
            ? greens
            : CloseUpSetup.TimedSignal.of(signal.with(phases)).timing().greensOfCycle(0);
    rows.clear();
    IntStream.range(0, phases.size()).forEach(i -> rows.add(rowOf(phases.get(i), shown.get(i))));
    layOut();
  }

  private PhaseRow rowOf(Phase phase, int green) {
    MenuButton movements = new MenuButton();
    movements.setMaxWidth(Double.MAX_VALUE);
    movements.setPrefWidth(100);
    movements.getStyleClass().add("slim");
    GridPane.setHgrow(movements, Priority.ALWAYS);
    PhaseRow row =
        new PhaseRow(
            movements,
            field("phase.barrier", phase.barrier()),
            field("phase.ring", phase.ring()),
            field(
                hasGreens ? "phase.green" : "phase.least",
                hasGreens ? green : phase.minGreenSeconds()),
            field("phase.most", phase.maxGreenSeconds()),
            field("phase.clearance", phase.clearanceSeconds()));
    Runnable retitle =
        () ->
            movements.setText(
                row.chosenMovements().stream()
                    .map(each -> TrafficDescriptions.movement(each, junction.armBearings()))
                    .collect(Collectors.joining(", ")));
    for (Movement movement : junction.movements()) {
      CheckMenuItem item =
          new CheckMenuItem(TrafficDescriptions.movement(movement, junction.armBearings()));
      item.setUserData(movement);
      item.setSelected(
          phase.movements().stream()
              .anyMatch(saved -> junction.match(saved).filter(movement::equals).isPresent()));
      item.setOnAction(event -> retitle.run());
      movements.getItems().add(item);
    }
    retitle.run();
    return row;
  }

  private static NumberField field(String key, int value) {
    return new NumberField(key, "", 1, value, () -> {});
  }

  private void layOut() {
    grid.getChildren().clear();
    grid.addRow(
        0,
        Stream.of(
                "column.phase",
                "column.movements",
                "phase.barrier",
                "phase.ring",
                hasGreens ? "phase.green" : "phase.least",
                hasGreens ? null : "phase.most",
                "phase.clearance")
            .filter(Objects::nonNull)
            .map(key -> Controls.label(text(key), Styles.TEXT_MUTED, Styles.TEXT_SMALL))
            .toArray(Node[]::new));
    for (PhaseRow row : rows) {
      grid.addRow(
          rows.indexOf(row) + 1,
          Stream.of(
                  Controls.label(String.valueOf(rows.indexOf(row) + 1)),
                  row.movements(),
                  row.barrier(),
                  row.ring(),
                  row.minGreen(),
                  hasGreens ? null : row.maxGreen(),
                  row.clearance(),
                  Controls.smallButton(
                      "remove-phase",
                      text("traffic.remove"),
                      Feather.X,
                      () -> {
                        rows.remove(row);
                        layOut();
                      }))
              .filter(Objects::nonNull)
              .toArray(Node[]::new));
    }
  }

  /**
   * The signal as the form shows it. Phases that equal the proposed phases are not stored, so they
   * are proposed again when the zone changes.
   */
  Signal signal() {
    List<Phase> phases =
        rows.stream()
            .map(
                row ->
                    new Phase(
                        row.barrier().intValue(),
                        row.ring().intValue(),
                        row.chosenMovements(),
                        hasGreens ? 1 : row.minGreen().intValue(),
                        hasGreens ? MAX_GREEN_SECONDS : row.maxGreen().intValue(),
                        row.clearance().intValue()))
            .toList();
    Signal edited =
        new Signal(
            MarkLists.nameIn(name, signal.name()),
            signal.place(),
            phases,
            minCycle.intValue(),
            maxCycle.intValue());
    Phasing.validatedPhases(edited, junction, leftHandTraffic, hasGreens);
    return !hasGreens && phases.equals(proposed) ? edited.with(List.of()) : edited;
  }

  CloseUpSetup.TimedSignal timedSignal() {
    return new CloseUpSetup.TimedSignal(
        signal(),
        new SignalTiming(0, List.of(rows.stream().map(row -> row.minGreen().intValue()).toList())));
  }
}
