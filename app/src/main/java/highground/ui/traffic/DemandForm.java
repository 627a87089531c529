package highground.ui.traffic;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.building.movements.MovementTables;
import highground.formats.source.Notes;
import highground.model.geometry.Bearings;
import highground.model.traffic.CloseUpSetup;
import highground.model.validation.BadInputException;
import highground.rendering.text.TrafficDescriptions;
import highground.simulation.automaton.CloseUpSite;
import highground.ui.controls.Controls;
import highground.ui.forms.FileField;
import highground.ui.forms.NumberField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The form for a close-up's demand: walkers and vehicles per hour, from gate to gate. */
final class DemandForm extends VBox {
  /** The fields for the demand between two gates. */
  private record DemandRow(
      ComboBox<CloseUpSite.Gate> from, ComboBox<CloseUpSite.Gate> to, NumberField perHour) {}

  private final CloseUpSite site;
  private final List<DemandRow> demandRows = new ArrayList<>();
  private final VBox rows = new VBox(4);
  private final FileField file =
      new FileField("demand-file", text("crossing.demandFile"), List.of(FileField.Kind.FILE));

  DemandForm(CloseUpSite site) {
    super(8);
    this.site = site;
    if (site.gates().size() < 2) {
      throw new BadInputException(text("crossing.noGates"));
    }
    site.setup()
        .demands()
        .forEach(
            demand ->
                add(
                    site.nearestGate(demand.onFoot(), demand.from()).orElse(site.gates().get(0)),
                    site.nearestGate(demand.onFoot(), demand.to()).orElse(site.gates().get(0)),
                    demand.perHour()));
    ScrollPane table = Controls.scrollPane(rows);
    table.setPrefHeight(300);
    getChildren()
        .addAll(
            Controls.paragraph(text("crossing.type.about"), Styles.TEXT_MUTED),
            table,
            Controls.button(
                "add-demand",
                text("crossing.addRow"),
                Feather.PLUS,
                () -> {
                  add(site.gates().get(0), site.gates().get(1), 100);
                  Platform.runLater(() -> table.setVvalue(1));
                }),
            file);
  }

  private ComboBox<CloseUpSite.Gate> gateBox(String id, CloseUpSite.Gate chosen) {
    ComboBox<CloseUpSite.Gate> box =
        Controls.comboBox(
            id,
            site.gates(),
            gate ->
                text(
                    gate.onFoot() ? "crossing.gate.walkers" : "crossing.gate.vehicles",
                    gate.name(),
                    TrafficDescriptions.compass(
                        Bearings.of(
                            requireNonNull(site.setup().outline()).middle(), gate.place()))));
    box.setValue(chosen);
    box.setPrefWidth(160);
    return box;
  }

  private void add(CloseUpSite.Gate from, CloseUpSite.Gate to, double perHour) {
    DemandRow demandRow =
        new DemandRow(
            gateBox("demand-from", from),
            gateBox("demand-to", to),
            new NumberField("crossing.perHour", "", 1, perHour, () -> {}));
    HBox row =
        Controls.row(demandRow.from(), Controls.label("→"), demandRow.to(), demandRow.perHour());
    row.getChildren()
        .add(
            Controls.smallButton(
                "remove-demand",
                text("traffic.remove"),
                Feather.X,
                () -> {
                  demandRows.remove(demandRow);
                  rows.getChildren().remove(row);
                }));
    demandRows.add(demandRow);
    rows.getChildren().add(row);
  }

  /** The demand in the chosen file, or in the rows if no file is chosen. */
  List<CloseUpSetup.Demand> demands() {
    Set<List<CloseUpSite.Gate>> seen = new HashSet<>();
    return file.get()
        .map(path -> MovementTables.demands(path, site, new Notes()))
        .orElseGet(
            () ->
                demandRows.stream()
                    .map(
                        demandRow -> {
                          CloseUpSite.Gate from = demandRow.from().getValue();
                          CloseUpSite.Gate to = demandRow.to().getValue();
                          if (from.onFoot() != to.onFoot()
                              || from.equals(to)
                              || !seen.add(List.of(from, to))) {
                            throw new BadInputException(
                                text("crossing.badRow", demandRows.indexOf(demandRow) + 1));
                          }
                          return new CloseUpSetup.Demand(
                              from.onFoot(), from.place(), to.place(), demandRow.perHour().value());
                        })
                    .toList());
  }
}
