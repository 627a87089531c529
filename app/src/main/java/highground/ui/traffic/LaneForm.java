package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import highground.formats.sumo.Sumo;
import highground.model.traffic.CellSizing;
import highground.model.traffic.LaneSetup;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** The settings of a lane plan. */
final class LaneForm extends VBox {
  private final CheckBox mainStreets;
  private final CheckBox sumo = Controls.check("lanes.sumo", () -> {});
  private Runnable read = () -> {};

  LaneForm(TrafficContext context) {
    super(6);
    LaneSetup setup = context.work().lanes();
    Runnable changed = () -> context.readForm(read);
    LaneSetup.Drivers drivers = setup.drivers();
    CellSizing cells = setup.cells();
    NumberField occupancy =
        new NumberField("lanes.occupancy", "", 1, drivers.personsPerCar(), changed);
    NumberField enRoute =
        new NumberField("lanes.enRoute", "%", 0.01, drivers.enRouteShare(), changed);
    NumberField mean =
        new NumberField(
            "lanes.meanDeparture",
            text("unit.minutes"),
            60,
            drivers.shape() * drivers.scaleSeconds(),
            changed);
    NumberField shape = new NumberField("lanes.shape", "", 1, drivers.shape(), changed);
    NumberField streams =
        new NumberField("lanes.streams", "", 1, setup.rules().mostStreams(), changed);
    NumberField tolerance =
        new NumberField("lanes.tolerance", "%", 0.01, cells.tolerance(), changed);
    NumberField slack =
        new NumberField("lanes.slack", text("unit.seconds"), 1, cells.slackSeconds(), changed);
    NumberField multiple = new NumberField("lanes.multiple", "", 1, cells.mostMultiple(), changed);
    NumberField most = new NumberField("lanes.mostCells", "", 1, cells.mostCells(), changed);
    CheckBox apart = Controls.check("lanes.noTouching", changed);
    mainStreets = Controls.check("lanes.mainStreets", changed);
    apart.setSelected(setup.rules().noTouching());
    mainStreets.setSelected(setup.mainStreetsOnly());
    ComboBox<CellSizing.Goal> goal = TrafficContext.choice("lanes.goal", cells.goal(), changed);
    ComboBox<CellSizing.Approach> approach =
        TrafficContext.choice("lanes.approach", cells.approach(), changed);
    ComboBox<LaneSetup.Solver> solver =
        TrafficContext.choice("lanes.solver", setup.solver(), changed);
    sumo.setDisable(!Sumo.isInstalled());
    read =
        () ->
            context.keep(
                context
                    .work()
                    .with(
                        new LaneSetup(
                            context.work().lanes().outline(),
                            context.work().lanes().exits(),
                            mainStreets.isSelected(),
                            new LaneSetup.Drivers(
                                occupancy.value(),
                                enRoute.value(),
                                shape.value(),
                                mean.value() / shape.value()),
                            new LaneSetup.Rules(streams.wholeInt(), apart.isSelected()),
                            new CellSizing(
                                goal.getValue(),
                                tolerance.value(),
                                slack.value(),
                                multiple.wholeInt(),
                                most.wholeInt(),
                                approach.getValue()),
                            solver.getValue())));
    ObservableValue<Boolean> countsCells =
        goal.valueProperty().isEqualTo(CellSizing.Goal.FEWEST_CELLS);
    getChildren()
        .addAll(
            occupancy.row(),
            mean.row(),
            enRoute.row(),
            streams.row(),
            apart,
            mainStreets,
            sumo,
            Controls.folded(
                "traffic.model",
                solver,
                goal,
                Controls.shownWhile(new VBox(6, tolerance.row(), slack.row()), countsCells),
                Controls.shownWhile(most.row(), countsCells.map(counts -> !counts)),
                multiple.row(),
                approach,
                shape.row()));
  }

  boolean wantsSumo() {
    return sumo.isSelected();
  }

  void keepMainStreets() {
    mainStreets.setSelected(true);
  }
}
