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
 * A signal's phases: with the limits of their greens for a plan, or with the greens themselves for
 * a close-up.
 */
final class PhaseForm extends VBox {
  private static final int MOST_SECONDS = 600;

  /**
   * One phase's fields. With greens, the first of its times is the green and the second is not
   * shown.
   */
  private record Line(
      MenuButton movements,
      NumberField barrier,
      NumberField ring,
      NumberField least,
      NumberField most,
      NumberField clearance) {
    List<Movement> chosen() {
      return movements.getItems().stream()
          .filter(item -> ((CheckMenuItem) item).isSelected())
          .map(item -> (Movement) item.getUserData())
          .toList();
    }
  }

  private final Signal signal;
  private final Approaches junction;
  private final List<Phase> proposed;
  private final boolean leftHand;
  private final boolean hasGreens;
  private final TextField name;
  private final NumberField leastCycle;
  private final NumberField mostCycle;
  private final GridPane grid = new GridPane();
  private final List<Line> lines = new ArrayList<>();

  private PhaseForm(
      Signal signal,
      Approaches junction,
      List<Phase> proposed,
      boolean leftHand,
      @Nullable List<Integer> greens) {
    super(8);
    this.signal = signal;
    this.junction = junction;
    this.proposed = proposed;
    this.leftHand = leftHand;
    hasGreens = greens != null;
    name = new TextField(signal.name());
    leastCycle =
        new NumberField(
            "phase.leastCycle", text("unit.seconds"), 1, signal.minCycleSeconds(), () -> {});
    mostCycle =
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
                      lines.add(
                          line(
                              new Phase(
                                  lines.stream()
                                      .mapToInt(line -> line.barrier().intValue())
                                      .max()
                                      .orElse(1),
                                  1,
                                  List.of(),
                                  10,
                                  90,
                                  4),
                              10));
                      lay();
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
                  () -> fill(Phasing.conventional(proposed, leftHand), null)));
    } else {
      getChildren().addAll(leastCycle.row(), mostCycle.row());
    }
    fill(signal.phases().isEmpty() ? proposed : signal.phases(), greens);
  }

  static PhaseForm withLimits(
      Signal signal, Approaches junction, List<Phase> proposed, boolean leftHand) {
    return new PhaseForm(signal, junction, proposed, leftHand, null);
  }

  /** It shows the first cycle. */
  static PhaseForm withGreens(
      CloseUpSetup.TimedSignal timed, Approaches junction, boolean leftHand) {
    return new PhaseForm(
        timed.signal(),
        junction,
        Phasing.propose(junction, junction.movements(), leftHand),
        leftHand,
        timed.timing().greensOfCycle(0));
  }

  private void fill(List<Phase> phases, @Nullable List<Integer> greens) {
    List<Integer> shown =
        greens != null
            ? greens
            : CloseUpSetup.TimedSignal.of(signal.with(phases)).timing().greensOfCycle(0);
    lines.clear();
    IntStream.range(0, phases.size()).forEach(i -> lines.add(line(phases.get(i), shown.get(i))));
    lay();
  }

  private Line line(Phase phase, int green) {
    MenuButton movements = new MenuButton();
    movements.setMaxWidth(Double.MAX_VALUE);
    movements.setPrefWidth(100);
    movements.getStyleClass().add("slim");
    GridPane.setHgrow(movements, Priority.ALWAYS);
    Line line =
        new Line(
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
                line.chosen().stream()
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
    return line;
  }

  private static NumberField field(String key, int value) {
    return new NumberField(key, "", 1, value, () -> {});
  }

  private void lay() {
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
    for (Line line : lines) {
      grid.addRow(
          lines.indexOf(line) + 1,
          Stream.of(
                  Controls.label(String.valueOf(lines.indexOf(line) + 1)),
                  line.movements(),
                  line.barrier(),
                  line.ring(),
                  line.least(),
                  hasGreens ? null : line.most(),
                  line.clearance(),
                  Controls.smallButton(
                      "remove-phase",
                      text("traffic.remove"),
                      Feather.X,
                      () -> {
                        lines.remove(line);
                        lay();
                      }))
              .filter(Objects::nonNull)
              .toArray(Node[]::new));
    }
  }

  /** Phases that are as proposed are not kept, so that they follow the zone. */
  Signal signal() {
    List<Phase> phases =
        lines.stream()
            .map(
                line ->
                    new Phase(
                        line.barrier().intValue(),
                        line.ring().intValue(),
                        line.chosen(),
                        hasGreens ? 1 : line.least().intValue(),
                        hasGreens ? MOST_SECONDS : line.most().intValue(),
                        line.clearance().intValue()))
            .toList();
    Signal own =
        new Signal(
            MarkLists.nameIn(name, signal.name()),
            signal.place(),
            phases,
            leastCycle.intValue(),
            mostCycle.intValue());
    Phasing.validatedPhases(own, junction, leftHand, hasGreens);
    return !hasGreens && phases.equals(proposed) ? own.with(List.of()) : own;
  }

  CloseUpSetup.TimedSignal timed() {
    return new CloseUpSetup.TimedSignal(
        signal(),
        new SignalTiming(0, List.of(lines.stream().map(line -> line.least().intValue()).toList())));
  }
}
