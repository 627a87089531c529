package highground.rendering.theme.traffic;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.methods.closeup.CloseUp;
import highground.model.traffic.AutomatonParameter;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.calibration.GoodnessOfFit;
import highground.optimisation.calibration.SensitivityAnalysis;
import highground.rendering.text.Formatting;
import highground.rendering.theme.Classification;
import highground.rendering.theme.Theme;
import highground.rendering.theme.ThemeBuilder;
import highground.simulation.automaton.CloseUpSite;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A close-up's results as heat maps and tables. */
public final class CloseUpThemes {
  private CloseUpThemes() {}

  public static Theme density(CloseUp closeUp) {
    Classification classification =
        Classification.of(
            Classification.AMOUNT_COLOURS,
            value -> text("column.small", value),
            0.02,
            0.1,
            0.3,
            1,
            2);
    ThemeBuilder rows =
        new ThemeBuilder(Table.GeometryType.POLYGON, Column.decimal("walkers_per_m2"));
    closeUp.heatMap().stream()
        .filter(cell -> cell.walkersPerSquareMetre() > 0)
        .forEach(
            cell ->
                rows.add(
                    cell.walkersPerSquareMetre(),
                    Theme.Symbol.at(
                        classification.classOf(cell.walkersPerSquareMetre()),
                        cell.corners().get(0)),
                    cell.corners(),
                    cell.walkersPerSquareMetre()));
    return rows.build(
        "crossing-density",
        text("crossing.layer.density"),
        text("crossing.layer.density.about"),
        classification.classes());
  }

  /**
   * The heat map of conflicts that involve a vehicle. Conflicts between walkers are in the table
   * only, because on the map they would hide the dangerous ones.
   */
  public static Theme conflicts(CloseUp closeUp) {
    ToDoubleFunction<CloseUp.HeatMapCell> withVehicles =
        cell -> cell.mixedConflictsPerHour() + cell.vehicleConflictsPerHour();
    Classification classification =
        Classification.ofAmounts(
            Classification.SEVERITY_COLOURS,
            closeUp.heatMap().stream().mapToDouble(withVehicles).max().orElse(0));
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POLYGON,
            Column.decimal("mixed_per_h"),
            Column.decimal("vehicles_per_h"),
            Column.decimal("walkers_per_h"));
    closeUp.heatMap().stream()
        .filter(cell -> withVehicles.applyAsDouble(cell) + cell.walkerConflictsPerHour() > 0)
        .forEach(
            cell ->
                rows.add(
                    withVehicles.applyAsDouble(cell),
                    Theme.Symbol.at(
                        withVehicles.applyAsDouble(cell) == 0
                            ? classification.classCount()
                            : classification.classOf(withVehicles.applyAsDouble(cell)),
                        cell.corners().get(0)),
                    cell.corners(),
                    cell.mixedConflictsPerHour(),
                    cell.vehicleConflictsPerHour(),
                    cell.walkerConflictsPerHour()));
    return rows.build(
        "crossing-conflicts",
        text("crossing.layer.conflicts"),
        text("crossing.layer.conflicts.about"),
        classification.classesPlus(
            Theme.LegendClass.of(Classification.UNAFFECTED_COLOUR, text("crossing.walkersOnly"))));
  }

  public static Table movements(CloseUp closeUp) {
    return new Table(
        "crossing-movements",
        Table.GeometryType.NONE,
        List.of(
            Column.text("movement"),
            Column.text("kind"),
            Column.decimal("demand_per_h"),
            Column.decimal("out_per_h"),
            Column.decimal("out_margin"),
            Column.decimal("delay_seconds"),
            Column.decimal("delay_margin")),
        closeUp.movements().stream()
            .map(
                each ->
                    Table.Row.of(
                        List.of(),
                        each.name(),
                        each.onFoot() ? "walkers" : "vehicles",
                        each.demandPerHour(),
                        each.throughputPerHour().value(),
                        each.throughputPerHour().margin(),
                        each.delaySeconds().count() == 0 ? null : each.delaySeconds().value(),
                        each.delaySeconds().count() < 2 ? null : each.delaySeconds().margin()))
            .toList());
  }

  public static Table gates(CloseUpSite site) {
    return new Table(
        "crossing-gates",
        Table.GeometryType.POINT,
        List.of(Column.text("gate"), Column.text("kind"), Column.text("street")),
        site.gates().stream()
            .map(
                gate ->
                    Table.Row.of(
                        List.of(gate.place()),
                        gate.name(),
                        gate.onFoot() ? "walkers" : "vehicles",
                        site.district().sectionOf(gate.arm()).name()))
            .toList());
  }

  public static Table fits(Calibration calibration) {
    BiFunction<String, GoodnessOfFit, Stream<Table.Row>> rows =
        (kind, fit) ->
            fit.rows().stream()
                .map(
                    row ->
                        Table.Row.of(
                            List.of(),
                            row.name(),
                            kind,
                            row.observed().count(),
                            row.observed().value(),
                            row.simulated().value(),
                            row.bandSeconds()));
    return new Table(
        "calibration-fit",
        Table.GeometryType.NONE,
        List.of(
            Column.text("movement"),
            Column.text("status"),
            Column.integer("observations"),
            Column.decimal("observed_seconds"),
            Column.decimal("simulated_seconds"),
            Column.decimal("band_seconds")),
        Stream.concat(
                rows.apply("fitted", calibration.after()),
                rows.apply("held-out", calibration.heldOut()))
            .toList());
  }

  /** The fitted parameters. Those with the greatest effect on the result come first. */
  public static Table parameters(Calibration calibration) {
    Map<AutomatonParameter, SensitivityAnalysis.Effect> effects =
        calibration.effects().stream()
            .collect(Collectors.toMap(SensitivityAnalysis.Effect::parameter, Function.identity()));
    return new Table(
        "calibration-parameters",
        Table.GeometryType.NONE,
        List.of(
            Column.text("parameter"),
            Column.decimal("value"),
            Column.decimal("variance_percent"),
            Column.decimal("f"),
            Column.decimal("p")),
        Stream.concat(
                calibration.effects().stream().map(SensitivityAnalysis.Effect::parameter),
                Stream.of(AutomatonParameter.values()))
            .distinct()
            .map(
                parameter -> {
                  SensitivityAnalysis.Effect effect = effects.get(parameter);
                  return Table.Row.of(
                      List.of(),
                      text("parameter." + Formatting.key(parameter)),
                      calibration.parameters().get(parameter),
                      effect == null ? null : 100 * effect.varianceShare(),
                      effect == null ? null : effect.f(),
                      effect == null ? null : effect.p());
                })
            .toList());
  }
}
