package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.optimisation.signals.SignalZone;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import highground.ui.forms.FormDialog;
import highground.ui.forms.NumberField;
import highground.ui.mapview.MapToolController;
import highground.ui.session.Session;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The tools that draw a signal zone and place its venues, car parks, stops, exits and signals, and
 * the list in which the user changes them.
 */
final class ZoneEditor {
  private final TrafficContext context;

  ZoneEditor(TrafficContext context) {
    this.context = context;
  }

  private SignalSetup setup() {
    return context.setup().signals();
  }

  private void apply(SignalSetup setup) {
    context.change(scenario -> scenario.with(setup));
  }

  List<Node> tools() {
    MapToolController mapTools = context.mapTools();
    return List.of(
        mapTools.button(
            "signalZone",
            Feather.HEXAGON,
            3,
            corners -> apply(setup().withZone(Ring.through(corners), setup().exits()))),
        mapTools.button(
            "venue",
            Feather.USERS,
            1,
            at ->
                edit(
                    null,
                    new SignalSetup.Venue(
                        defaultName("venue", setup().venues().size()), at.get(0), 5000))),
        mapTools.button(
            "carPark",
            Feather.SQUARE,
            1,
            at ->
                edit(
                    null,
                    new SignalSetup.Connection(
                        defaultName("carPark", setup().connections().size()),
                        SignalSetup.ConnectionKind.CAR_PARK,
                        at.get(0),
                        2,
                        60,
                        1000,
                        2))),
        mapTools.button(
            "stop",
            Feather.TRUCK,
            1,
            at ->
                edit(
                    null,
                    new SignalSetup.Connection(
                        defaultName("stop", setup().connections().size()),
                        SignalSetup.ConnectionKind.STOP,
                        at.get(0),
                        20,
                        20,
                        60,
                        60))),
        context.exitTool(
            () -> setup().exits(), exits -> apply(setup().withZone(setup().outline(), exits))),
        mapTools.button(
            "signal",
            Feather.MORE_VERTICAL,
            1,
            at ->
                replace(
                    null, Signal.at(defaultName("signal", setup().signals().size()), at.get(0)))));
  }

  private static String defaultName(String tool, int before) {
    return text("tool." + tool) + " " + (before + 1);
  }

  Node list() {
    VBox list = new VBox(2);
    list.setId("marks");
    context
        .session()
        .scenario()
        .map(scenario -> scenario.traffic().signals())
        .subscribe(setup -> list.getChildren().setAll(rows(setup)));
    return list;
  }

  private List<Node> rows(SignalSetup setup) {
    List<Node> rows = new ArrayList<>(List.of(Controls.heading("signals.marks")));
    for (SignalSetup.Venue venue : setup.venues()) {
      rows.add(
          MarkLists.editableRow(
              text("signals.venueLine", venue.name(), venue.people()),
              () -> edit(venue, venue),
              () -> replace(venue, null)));
    }
    for (SignalSetup.Connection each : setup.connections()) {
      rows.add(
          MarkLists.editableRow(
              text("signals.line." + Formatting.key(each.kind()), each.name(), each.capacity()),
              () -> edit(each, each),
              () -> replace(each, null)));
    }
    for (Signal signal : setup.signals()) {
      rows.add(
          MarkLists.editableRow(
              MarkLists.describe(signal), () -> edit(signal), () -> replace(signal, null)));
    }
    return rows;
  }

  private void replace(SignalSetup.@Nullable Venue before, SignalSetup.@Nullable Venue after) {
    apply(
        setup()
            .with(
                MarkLists.replaced(setup().venues(), before, after),
                setup().connections(),
                setup().signals()));
  }

  private void replace(
      SignalSetup.@Nullable Connection before, SignalSetup.@Nullable Connection after) {
    apply(
        setup()
            .with(
                setup().venues(),
                MarkLists.replaced(setup().connections(), before, after),
                setup().signals()));
  }

  private void replace(@Nullable Signal before, @Nullable Signal after) {
    apply(
        setup()
            .with(
                setup().venues(),
                setup().connections(),
                MarkLists.replaced(setup().signals(), before, after)));
  }

  private void edit(SignalSetup.@Nullable Venue before, SignalSetup.Venue venue) {
    TextField name = new TextField(venue.name());
    NumberField people = new NumberField("signals.people", "", 1, venue.people(), () -> {});
    FormDialog.show(
        context.window(),
        text("tool.venue"),
        new VBox(8, Controls.field(text("import.name"), name), people.row()),
        () ->
            replace(
                before,
                new SignalSetup.Venue(
                    MarkLists.nameIn(name, venue.name()), venue.place(), people.intValue())));
  }

  private void edit(SignalSetup.@Nullable Connection before, SignalSetup.Connection connection) {
    TextField name = new TextField(connection.name());
    NumberField occupancy =
        new NumberField("signals.occupancy", "", 1, connection.occupancy(), () -> {});
    NumberField access =
        new NumberField(
            "signals.access", text("unit.seconds"), 1, connection.accessSeconds(), () -> {});
    NumberField capacity =
        new NumberField(
            "signals.capacity." + Formatting.key(connection.kind()),
            "",
            1,
            connection.capacity(),
            () -> {});
    NumberField headway =
        new NumberField(
            "signals.headway", text("unit.seconds"), 1, connection.headwaySeconds(), () -> {});
    FormDialog.show(
        context.window(),
        text(connection.kind() == SignalSetup.ConnectionKind.STOP ? "tool.stop" : "tool.carPark"),
        new VBox(
            8,
            Controls.field(text("import.name"), name),
            capacity.row(),
            occupancy.row(),
            access.row(),
            headway.row()),
        () ->
            replace(
                before,
                new SignalSetup.Connection(
                    MarkLists.nameIn(name, connection.name()),
                    connection.kind(),
                    connection.place(),
                    occupancy.value(),
                    access.intValue(),
                    capacity.intValue(),
                    headway.value())));
  }

  private void edit(Signal signal) {
    SignalSetup withProposedPhases =
        setup()
            .with(
                setup().venues(),
                setup().connections(),
                MarkLists.replaced(setup().signals(), signal, signal.with(List.of())));
    int number = setup().signals().indexOf(signal);
    Session session = context.session();
    Scenario scenario = session.scenario().get();
    context.computeInBackground(
        () -> SignalZone.of(session.study(), scenario, withProposedPhases),
        zone -> {
          PhaseForm form =
              PhaseForm.withLimits(
                  signal,
                  zone.approaches(number),
                  zone.signalWithPhases(number).phases(),
                  withProposedPhases.leftHandTraffic());
          FormDialog.show(
              context.window(), signal.name(), form, () -> replace(signal, form.signal()));
        });
  }
}
