package highground.rendering.export;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.writing.Table;
import highground.methods.closeup.CloseUp;
import highground.model.geometry.Ring;
import highground.model.study.Study;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.project.results.SavedLanePlan;
import highground.project.results.SavedSignalPlan;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.map.layers.CloseUpOverlay;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.TrafficSketches;
import highground.rendering.map.sheet.MapSheet;
import highground.rendering.theme.CrossingThemes;
import highground.rendering.theme.LaneThemes;
import highground.rendering.theme.SignalThemes;
import highground.rendering.theme.Theme;
import highground.simulation.automaton.Site;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything of a lane plan, a signal plan or a close-up. */
public final class TrafficExhibits {
  private static final List<Format> FORMATS =
      List.of(Format.PDF, Format.PNG, Format.GPKG, Format.GEOJSON, Format.CSV);
  private static final TrafficCharts CHARTS = new TrafficCharts(Palette.LIGHT);

  private TrafficExhibits() {}

  /** In the formats that most users can open. */
  public static Export usual(List<Exhibit> exhibits) {
    return new Export(exhibits, FORMATS);
  }

  private static MapSheet.Subject map(
      Study study, Theme theme, Sketch sketch, @Nullable Ring outline) {
    return new MapSheet.Subject(
        study, null, theme, sketch, 0, outline == null ? null : outline.line().bounds(), null);
  }

  private static Stream<Exhibit> themed(MapSheet.Subject map) {
    Theme theme = requireNonNull(map.theme());
    return Stream.of(
        Exhibits.layer(theme.table().name(), theme.title(), map.study(), () -> theme),
        Exhibits.map(theme.table().name() + "-map", theme.title(), () -> map));
  }

  private static Stream<Exhibit> tables(Table... tables) {
    return Stream.of(tables)
        .map(table -> Exhibits.table(table.name(), text("exhibit." + table.name()), () -> table));
  }

  private static Exhibit sheets(Exhibit.Content content) {
    return new Exhibit("sheets", text("exhibit.sheets"), Exhibit.Kind.REPORT, () -> content);
  }

  public static List<Exhibit> of(Study study, SavedLanePlan saved) {
    LanePlan plan = saved.plan();
    List<MapSheet.Subject> maps =
        Stream.of(LaneThemes.Layer.values())
            .map(
                layer ->
                    map(
                        study,
                        LaneThemes.of(plan, layer),
                        TrafficSketches.of(saved.setup(), plan),
                        saved.setup().outline()))
            .toList();
    return Stream.of(
            Stream.of(
                sheets(
                    (file, format, look) -> Sheets.write(file, plan, maps.get(0), look.credit())),
                Exhibits.chart("lane-exits", () -> CHARTS.exitUse(plan))),
            maps.stream().flatMap(TrafficExhibits::themed),
            tables(
                LaneThemes.turns(plan, plan.junctions()),
                LaneThemes.rounds(plan),
                LaneThemes.judgements(plan)))
        .flatMap(Function.identity())
        .toList();
  }

  public static List<Exhibit> of(Study study, SavedSignalPlan saved) {
    SignalPlan plan = saved.plan();
    MapSheet.Subject map =
        map(
            study,
            SignalThemes.flows(plan),
            TrafficSketches.of(saved.setup()),
            saved.setup().outline());
    return Stream.of(
            Stream.of(
                sheets((file, format, look) -> Sheets.write(file, plan, map, look.credit())),
                Exhibits.chart("signal-throughput", () -> CHARTS.throughput(plan))),
            themed(map),
            tables(
                SignalThemes.timings(plan),
                SignalThemes.places(plan),
                SignalThemes.variants(plan),
                SignalThemes.overTime(plan)))
        .flatMap(Function.identity())
        .toList();
  }

  public static List<Exhibit> of(Study study, CloseUp closeUp, @Nullable Calibration calibration) {
    Site site = closeUp.lattices().site();
    Sketch sketch = TrafficSketches.of(site).over(new CloseUpOverlay(closeUp.lattices(), null));
    return Stream.of(
            Stream.of(CrossingThemes.density(closeUp), CrossingThemes.conflicts(closeUp))
                .flatMap(theme -> themed(map(study, theme, sketch, site.setup().outline()))),
            tables(CrossingThemes.movements(closeUp), CrossingThemes.gates(site)),
            Stream.of(Exhibits.chart("crossing-compliance", () -> CHARTS.compliance(closeUp)))
                .filter(chart -> !closeUp.compliance().isEmpty()),
            Stream.ofNullable(calibration)
                .flatMap(
                    own ->
                        Stream.concat(
                            tables(CrossingThemes.fits(own), CrossingThemes.parameters(own)),
                            Stream.of(
                                Exhibits.chart(
                                    "calibration-errors", () -> CHARTS.convergence(own.errors())),
                                Exhibits.chart(
                                    "calibration-bands", () -> CHARTS.bands(own.after()))))))
        .flatMap(Function.identity())
        .toList();
  }
}
