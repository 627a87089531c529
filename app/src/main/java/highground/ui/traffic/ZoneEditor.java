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

/** The tools that place a zone's marks, and the list in which they are changed. */
final class ZoneEditor {
  private final TrafficContext context;

  ZoneEditor(TrafficContext context) {
    this.context = context;
  }

  private SignalSetup setup() {
    return context.setup().signals();
  }

  private void keep(SignalSetup setup) {
    context.change(scenario -> scenario.with(setup));
  }

  List<Node> tools() {
    MapToolController pen = context.pen();
    return List.of(
        pen.button(
            "signalZone",
            Feather.HEXAGON,
            3,
            corners -> keep(setup().withZone(Ring.through(corners), setup().exits()))),
        pen.button(
            "venue",
            Feather.USERS,
            1,
            at ->
                edit(
                    null,
                    new SignalSetup.Venue(
                        name("venue", setup().venues().size()), at.get(0), 5000))),
        pen.button(
            "carPark",
            Feather.SQUARE,
            1,
            at ->
                edit(
                    null,
                    new SignalSetup.Connection(
                        name("carPark", setup().connections().size()),
                        SignalSetup.ConnectionKind.CAR_PARK,
                        at.get(0),
                        2,
                        60,
                        1000,
                        2))),
        pen.button(
            "stop",
            Feather.TRUCK,
            1,
            at ->
                edit(
                    null,
                    new SignalSetup.Connection(
                        name("stop", setup().connections().size()),
                        SignalSetup.ConnectionKind.STOP,
                        at.get(0),
                        20,
                        20,
                        60,
                        60))),
        context.exitTool(
            () -> setup().exits(), exits -> keep(setup().withZone(setup().outline(), exits))),
        pen.button(
            "signal",
            Feather.MORE_VERTICAL,
            1,
            at -> put(null, Signal.at(name("signal", setup().signals().size()), at.get(0)))));
  }

  private static String name(String tool, int before) {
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
          MarkLists.editable(
              text("signals.venueLine", venue.name(), venue.people()),
              () -> edit(venue, venue),
              () -> put(venue, null)));
    }
    for (SignalSetup.Connection each : setup.connections()) {
      rows.add(
          MarkLists.editable(
              text("signals.line." + Formatting.key(each.kind()), each.name(), each.capacity()),
              () -> edit(each, each),
              () -> put(each, null)));
    }
    for (Signal signal : setup.signals()) {
      rows.add(
          MarkLists.editable(MarkLists.line(signal), () -> edit(signal), () -> put(signal, null)));
    }
    return rows;
  }

  private void put(SignalSetup.@Nullable Venue before, SignalSetup.@Nullable Venue after) {
    keep(
        setup()
            .with(
                MarkLists.replaced(setup().venues(), before, after),
                setup().connections(),
                setup().signals()));
  }

  private void put(
      SignalSetup.@Nullable Connection before, SignalSetup.@Nullable Connection after) {
    keep(
        setup()
            .with(
                setup().venues(),
                MarkLists.replaced(setup().connections(), before, after),
                setup().signals()));
  }

  private void put(@Nullable Signal before, @Nullable Signal after) {
    keep(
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
            put(
                before,
                new SignalSetup.Venue(
                    MarkLists.nameIn(name, venue.name()), venue.place(), people.intValue())));
  }

  private void edit(SignalSetup.@Nullable Connection before, SignalSetup.Connection own) {
    TextField name = new TextField(own.name());
    NumberField occupancy = new NumberField("signals.occupancy", "", 1, own.occupancy(), () -> {});
    NumberField access =
        new NumberField("signals.access", text("unit.seconds"), 1, own.accessSeconds(), () -> {});
    NumberField capacity =
        new NumberField(
            "signals.capacity." + Formatting.key(own.kind()), "", 1, own.capacity(), () -> {});
    NumberField headway =
        new NumberField("signals.headway", text("unit.seconds"), 1, own.headwaySeconds(), () -> {});
    FormDialog.show(
        context.window(),
        text(own.kind() == SignalSetup.ConnectionKind.STOP ? "tool.stop" : "tool.carPark"),
        new VBox(
            8,
            Controls.field(text("import.name"), name),
            capacity.row(),
            occupancy.row(),
            access.row(),
            headway.row()),
        () ->
            put(
                before,
                new SignalSetup.Connection(
                    MarkLists.nameIn(name, own.name()),
                    own.kind(),
                    own.place(),
                    occupancy.value(),
                    access.intValue(),
                    capacity.intValue(),
                    headway.value())));
  }

  private void edit(Signal signal) {
    SignalSetup bare =
        setup()
            .with(
                setup().venues(),
                setup().connections(),
                MarkLists.replaced(setup().signals(), signal, signal.with(List.of())));
    int number = setup().signals().indexOf(signal);
    Session session = context.session();
    Scenario scenario = session.scenario().get();
    context.find(
        () -> SignalZone.of(session.study(), scenario, bare),
        zone -> {
          PhaseForm form =
              PhaseForm.withLimits(
                  signal,
                  zone.approaches(number),
                  zone.signalWithPhases(number).phases(),
                  bare.leftHandTraffic());
          FormDialog.show(context.window(), signal.name(), form, () -> put(signal, form.signal()));
        });
  }
}
