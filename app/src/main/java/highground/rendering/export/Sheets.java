package highground.rendering.export;

import static highground.rendering.text.Texts.text;

import highground.formats.coordinates.CoordinateSystem;
import highground.methods.result.CloseUpResult;
import highground.methods.result.LanePlanResult;
import highground.methods.result.Result;
import highground.methods.result.ResultStatus;
import highground.methods.result.SignalPlanResult;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.model.validation.Cancellation;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.sheet.JunctionDiagram;
import highground.rendering.map.sheet.MapSheet;
import highground.rendering.plans.PlanComparison;
import highground.rendering.plans.PlanOverview;
import highground.rendering.text.EditDescriptions;
import highground.rendering.text.Formatting;
import highground.rendering.text.ResultDescriptions;
import highground.rendering.text.SettingDescriptions;
import highground.rendering.text.Texts;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.traffic.LaneThemes;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The printable sheets of a traffic result: a front page, and a page for each junction or signal.
 */
final class Sheets {
  private static final int PHASES_PER_TABLE = 10;
  private static final int MAP_HEIGHT_POINTS = 310;

  private Sheets() {}

  /** The title stands at the foot of every page too, so each sheet of an outdated plan says so. */
  private static PdfBuilder frontPage(
      Result result, ResultStatus status, PlanOverview overview, String credit) throws IOException {
    PdfBuilder pdf =
        PdfBuilder.titled(
            ResultDescriptions.marked(
                text(
                    "theme.value",
                    ResultDescriptions.kind(result.kind()),
                    text("sheet.place", result.study().name(), result.scenario().name())),
                status),
            subtitle(result));
    if (status != ResultStatus.CURRENT) {
      pdf.addLeadParagraph(ResultDescriptions.outdated(status));
    }
    overview.answer().forEach(pdf::addLeadParagraph);
    pdf.addParagraphs(overview.remarks());
    pdf.addPicture(new MapSheet(overview.map(status), credit, 1800, 1120).draw(0));
    pdf.addTable(Formatting.rows(overview.table()), overview.textColumns());
    addAssumptions(pdf, result, "");
    return pdf;
  }

  private static String subtitle(Result result) {
    return text(result.study().invented() ? "report.invented" : "report.subtitle");
  }

  private static void addAssumptions(PdfBuilder pdf, Result result, String side) {
    List<String> lines =
        Stream.concat(
                SettingDescriptions.changed(result.kind(), result.scenario()).stream(),
                result.scenario().situation().edits().stream()
                    .map(edit -> text("report.edit", EditDescriptions.of(edit))))
            .toList();
    if (!lines.isEmpty()) {
      pdf.addHeading(text("report.assumptions") + side, 30);
      pdf.addParagraphs(lines);
    }
  }

  static void write(
      Path file, CloseUpResult result, ResultStatus status, PlanOverview overview, String credit)
      throws IOException {
    frontPage(result, status, overview, credit).write(file);
  }

  static void write(
      Path file,
      PlanComparison comparison,
      ResultStatus statusA,
      ResultStatus statusB,
      String credit)
      throws IOException {
    Result b = comparison.b();
    PdfBuilder pdf =
        PdfBuilder.titled(
            text(
                "report.against",
                b.study().name(),
                ResultDescriptions.marked(b.scenario().name(), statusB),
                ResultDescriptions.marked(comparison.a().scenario().name(), statusA)),
            subtitle(b));
    List<String> verdict = comparison.verdict();
    pdf.addParagraphs(
        List.of(
            text(
                "report.sides",
                comparison.a().scenario().name(),
                ResultDescriptions.kind(b.kind()),
                b.scenario().name(),
                ResultDescriptions.kind(b.kind()))));
    pdf.addLeadParagraph(verdict.get(0));
    pdf.addParagraphs(verdict.subList(1, verdict.size()));
    pdf.addTable(comparison.rows(), 1);
    pdf.addParagraphs(comparison.answers());
    addSide(pdf, "A", comparison.a(), comparison.overviewA().map(statusA), credit);
    addSide(pdf, "B", b, comparison.overviewB().map(statusB), credit);
    pdf.write(file);
  }

  private static void addSide(
      PdfBuilder pdf, String letter, Result result, MapSheet.Content map, String credit)
      throws IOException {
    pdf.addHeading(text("theme.value", letter, result.scenario().name()), MAP_HEIGHT_POINTS);
    pdf.addPicture(new MapSheet(map, credit, 1800, 1120).draw(0));
    addAssumptions(pdf, result, " (" + letter + ")");
  }

  static void write(
      Path file, LanePlanResult result, ResultStatus status, PlanOverview overview, String credit)
      throws IOException {
    LanePlan plan = result.plan();
    PdfBuilder pdf = frontPage(result, status, overview, credit);
    for (LanePlan.Junction junction : plan.junctions()) {
      if (!junction.streams().isEmpty()
          || junction.arms().stream().anyMatch(LanePlan.Arm::barred)) {
        Cancellation.check();
        pdf.newPage();
        pdf.addHeading(TrafficDescriptions.junction(plan, junction), 0);
        pdf.addParagraphs(List.of(location(junction.place(), result.study())));
        pdf.addFigure(
            new Rectangle2D.Double(0, 0, JunctionDiagram.WIDTH, JunctionDiagram.HEIGHT),
            graphics -> new JunctionDiagram(plan, junction).draw(graphics, Palette.LIGHT));
        if (!junction.streams().isEmpty()) {
          pdf.addTable(
              Formatting.rows(LaneThemes.turningMovements(plan, List.of(junction))).stream()
                  .map(row -> row.subList(0, 4))
                  .toList(),
              2);
        }
        pdf.addParagraphs(TrafficDescriptions.junctionInstructions(plan, junction));
      }
    }
    pdf.write(file);
  }

  static void write(
      Path file, SignalPlanResult result, ResultStatus status, PlanOverview overview, String credit)
      throws IOException {
    SignalPlan plan = result.plan();
    PdfBuilder pdf = frontPage(result, status, overview, credit);
    for (SignalPlan.TimingSheet sheet : plan.signals()) {
      Signal signal = sheet.signal();
      pdf.newPage();
      pdf.addHeading(signal.name(), 0);
      pdf.addParagraphs(
          List.of(
              location(signal.place(), result.study()),
              text(
                  "signals.sheet." + Formatting.key(plan.task().control()),
                  sheet.timing().offset())));
      pdf.addChart(new TrafficCharts(Palette.LIGHT).timing(plan, sheet));
      pdf.addTable(
          Stream.concat(
                  Stream.of(
                      Stream.of(
                              "column.movements",
                              "column.phase",
                              "phase.barrier",
                              "phase.ring",
                              "column.all_red_s")
                          .map(Texts::text)
                          .toList()),
                  IntStream.range(0, signal.phases().size())
                      .mapToObj(
                          i -> {
                            Phase phase = signal.phases().get(i);
                            return List.of(
                                TrafficDescriptions.movements(phase, signal),
                                Formatting.number(i + 1),
                                Formatting.number(phase.barrier()),
                                Formatting.number(phase.ring()),
                                Formatting.duration(phase.clearanceSeconds()));
                          }))
              .toList(),
          1);
      Collection<List<SignalTiming.Green>> cycles =
          sheet
              .greens(
                  plan.task().control() == SignalSetup.Control.PRE_TIMED
                      ? 1
                      : plan.task().windowSeconds())
              .stream()
              .collect(
                  Collectors.groupingBy(
                      SignalTiming.Green::cycle, TreeMap::new, Collectors.toList()))
              .values();
      for (int first = 0; first < signal.phases().size(); first += PHASES_PER_TABLE) {
        addGreenTimes(
            pdf,
            sheet,
            cycles,
            IntStream.range(first, Math.min(signal.phases().size(), first + PHASES_PER_TABLE))
                .boxed()
                .toList());
      }
    }
    pdf.write(file);
  }

  /** A table of green times, with a row for each cycle and a column for each of these phases. */
  private static void addGreenTimes(
      PdfBuilder pdf,
      SignalPlan.TimingSheet sheet,
      Collection<List<SignalTiming.Green>> cycles,
      List<Integer> phases) {
    pdf.addTable(
        Stream.concat(
                Stream.of(
                    Stream.concat(
                            Stream.of(text("signals.sheet.cycle")),
                            phases.stream().map(phase -> Formatting.number(phase + 1)))
                        .toList()),
                cycles.stream()
                    .map(
                        cycle ->
                            Stream.concat(
                                    Stream.of(
                                        (cycle.get(0).start() < 0 ? "−" : "")
                                            + Formatting.clock(Math.abs(cycle.get(0).start()))),
                                    phases.stream()
                                        .map(
                                            phase ->
                                                Formatting.number(
                                                    sheet
                                                        .timing()
                                                        .greensOfCycle(cycle.get(0).cycle())
                                                        .get(phase))))
                                .toList()))
            .toList(),
        1);
  }

  private static String location(Point place, Study study) {
    return text(
        study.coordinateSystem().equals("local") ? "lanes.sheet.localPlace" : "lanes.sheet.place",
        place.inWords(),
        CoordinateSystem.of(study.coordinateSystem()));
  }
}
