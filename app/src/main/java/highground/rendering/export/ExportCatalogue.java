package highground.rendering.export;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Table;
import highground.methods.closeup.CloseUp;
import highground.methods.result.CloseUpResult;
import highground.methods.result.EvacuationResult;
import highground.methods.result.LanePlanResult;
import highground.methods.result.Result;
import highground.methods.result.ResultStatus;
import highground.methods.result.SignalPlanResult;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.map.scene.Palette;
import highground.rendering.plans.PlanComparison;
import highground.rendering.plans.PlanOverview;
import highground.rendering.theme.Theme;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.rendering.theme.traffic.CloseUpThemes;
import highground.rendering.theme.traffic.LaneThemes;
import highground.rendering.theme.traffic.SignalThemes;
import highground.results.run.EvacuationCurve;
import highground.results.run.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one list of what a result can export, for the window and the command line.
 *
 * @param status the sheets and maps of an outdated traffic result say so in their titles
 * @param grid the grid of an evacuation's clearance times
 * @param seconds the time that an evacuation's map shows; null for the time at which half of the
 *     survivors have reached safety
 */
public record ExportCatalogue(
    ResultStatus status, RunAnalyser.GridSettings grid, @Nullable Integer seconds) {
  /** The formats in which the traffic commands write their exhibits. Most users can open these. */
  public static final List<ExportFormat> COMMON_FORMATS =
      List.of(
          ExportFormat.PDF,
          ExportFormat.PNG,
          ExportFormat.GPKG,
          ExportFormat.GEOJSON,
          ExportFormat.CSV);

  private static final TrafficCharts CHARTS = new TrafficCharts(Palette.LIGHT);

  /**
   * The report or the sheets come first. {@code analyserOf} gives the analyses of a result's run.
   */
  public List<Exhibit> of(Result result, Function<Run, RunAnalyser> analyserOf) {
    return result.accept(
        new Result.Visitor<List<Exhibit>>() {
          @Override
          public List<Exhibit> evacuation(EvacuationResult evacuation) {
            EvacuationCurve curve = evacuation.run().curve();
            return Exhibits.of(
                analyserOf.apply(evacuation.run()),
                grid,
                Objects.requireNonNullElse(
                    seconds, curve.secondsUntilSafe(curve.safe() / 2).orElse(0)));
          }

          @Override
          public List<Exhibit> lanePlan(LanePlanResult lanes) {
            return exhibits(lanes, PlanOverview.of(result).orElseThrow());
          }

          @Override
          public List<Exhibit> signalPlan(SignalPlanResult signals) {
            return exhibits(signals, PlanOverview.of(result).orElseThrow());
          }

          @Override
          public List<Exhibit> closeUp(CloseUpResult closeUp) {
            return exhibits(closeUp, PlanOverview.of(result).orElseThrow());
          }
        });
  }

  private List<Exhibit> exhibits(LanePlanResult result, PlanOverview overview) {
    LanePlan plan = result.plan();
    return Stream.of(
            Stream.of(
                sheets(
                    (file, format, imageOptions) ->
                        Sheets.write(file, result, status, overview, imageOptions.credit())),
                Exhibits.chart("lane-exits", () -> CHARTS.exitUse(plan))),
            Stream.of(LaneThemes.Layer.values())
                .flatMap(layer -> layerAndMap(overview, LaneThemes.of(plan, layer))),
            tables(
                LaneThemes.turningMovements(plan, plan.junctions()),
                LaneThemes.rounds(plan),
                LaneThemes.simulationResults(plan)))
        .flatMap(Function.identity())
        .toList();
  }

  private List<Exhibit> exhibits(SignalPlanResult result, PlanOverview overview) {
    SignalPlan plan = result.plan();
    return Stream.of(
            Stream.of(
                sheets(
                    (file, format, imageOptions) ->
                        Sheets.write(file, result, status, overview, imageOptions.credit())),
                Exhibits.chart("signal-throughput", () -> CHARTS.throughput(plan))),
            layerAndMap(overview, SignalThemes.flows(plan)),
            tables(
                SignalThemes.timings(plan),
                SignalThemes.places(plan),
                SignalThemes.variants(plan),
                SignalThemes.flowsByInterval(plan)))
        .flatMap(Function.identity())
        .toList();
  }

  private List<Exhibit> exhibits(CloseUpResult result, PlanOverview overview) {
    CloseUp closeUp = result.closeUp();
    return Stream.of(
            Stream.of(
                sheets(
                    (file, format, imageOptions) ->
                        Sheets.write(file, result, status, overview, imageOptions.credit()))),
            Stream.of(CloseUpThemes.density(closeUp), CloseUpThemes.conflicts(closeUp))
                .flatMap(theme -> layerAndMap(overview, theme)),
            tables(CloseUpThemes.movements(closeUp), CloseUpThemes.gates(closeUp.layout().site())),
            closeUp.compliance().isEmpty()
                ? Stream.<Exhibit>empty()
                : Stream.of(compliance(() -> closeUp)),
            Stream.ofNullable(result.calibration())
                .flatMap(calibration -> calibration(() -> calibration)))
        .flatMap(Function.identity())
        .toList();
  }

  private static Exhibit compliance(Supplier<CloseUp> closeUp) {
    return Exhibits.chart("crossing-compliance", () -> CHARTS.compliance(closeUp.get()));
  }

  private static Stream<Exhibit> calibration(Supplier<Calibration> fit) {
    return Stream.of(
        table("calibration-fit", () -> CloseUpThemes.fits(fit.get())),
        table("calibration-parameters", () -> CloseUpThemes.parameters(fit.get())),
        Exhibits.chart(
            "calibration-errors", () -> CHARTS.convergence(fit.get().rmspeByGeneration())),
        Exhibits.chart("calibration-bands", () -> CHARTS.delayFit(fit.get().after())));
  }

  /**
   * The files in a folder that only some traffic results write, and that a later one must not
   * inherit.
   */
  public static List<Path> optionalFiles(Path folder) {
    return new Export(
            Stream.concat(
                    Stream.of(
                        compliance(
                            () -> {
                              throw neverWritten();
                            })),
                    calibration(
                        () -> {
                          throw neverWritten();
                        }))
                .toList(),
            COMMON_FORMATS)
        .files(folder);
  }

  private static IllegalStateException neverWritten() {
    return new IllegalStateException("Only the names of these exhibits are used");
  }

  /** The comparison of two traffic results. This catalogue's status is that of B. */
  public List<Exhibit> of(PlanComparison comparison, ResultStatus ofA) {
    return List.of(
        new Exhibit(
            "plan-comparison",
            text("exhibit.plan-comparison"),
            Exhibit.Kind.REPORT,
            () ->
                (file, format, imageOptions) ->
                    Sheets.write(file, comparison, ofA, status, imageOptions.credit())),
        table("plan-figures", comparison::table));
  }

  private Stream<Exhibit> layerAndMap(PlanOverview overview, Theme theme) {
    return Stream.of(
        Exhibits.layer(theme.table().name(), theme.title(), overview.map().study(), () -> theme),
        Exhibits.map(
            theme.table().name() + "-map", theme.title(), () -> overview.mapOf(theme, status)));
  }

  private static Stream<Exhibit> tables(Table... tables) {
    return Stream.of(tables).map(table -> table(table.name(), () -> table));
  }

  private static Exhibit table(String name, Supplier<Table> table) {
    return Exhibits.table(name, text("exhibit." + name), table);
  }

  private static Exhibit sheets(Exhibit.Content content) {
    return new Exhibit("sheets", text("exhibit.sheets"), Exhibit.Kind.REPORT, () -> content);
  }
}
