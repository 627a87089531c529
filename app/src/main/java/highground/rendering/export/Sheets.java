package highground.rendering.export;

import static highground.rendering.text.Texts.text;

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
import highground.rendering.text.EditWords;
import highground.rendering.text.ResultWords;
import highground.rendering.text.SettingWords;
import highground.rendering.text.Texts;
import highground.rendering.text.TrafficWords;
import highground.rendering.text.Words;
import highground.rendering.theme.LaneThemes;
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
  private static final int MAP_POINTS = 310;

  private Sheets() {}

  /** The title stands at the foot of every page too, so each sheet of an outdated plan says so. */
  private static Paper front(
      Result result, ResultStatus status, PlanOverview overview, String credit) throws IOException {
    Paper paper =
        Paper.titled(
            ResultWords.marked(
                text(
                    "theme.value",
                    ResultWords.kind(result.kind()),
                    text("sheet.place", result.study().name(), result.scenario().name())),
                status),
            subtitle(result));
    if (status != ResultStatus.CURRENT) {
      paper.lead(ResultWords.outdated(status));
    }
    overview.answer().forEach(paper::lead);
    paper.paragraphs(overview.remarks());
    paper.picture(new MapSheet(overview.map(status), credit, 1800, 1120).draw(0));
    paper.table(Words.rows(overview.table()), overview.textColumns());
    assumptions(paper, result, "");
    return paper;
  }

  private static String subtitle(Result result) {
    return text(result.study().invented() ? "report.invented" : "report.subtitle");
  }

  private static void assumptions(Paper paper, Result result, String side) {
    List<String> lines =
        Stream.concat(
                SettingWords.changed(result.kind(), result.scenario()).stream(),
                result.scenario().situation().edits().stream()
                    .map(edit -> text("report.edit", EditWords.of(edit))))
            .toList();
    if (!lines.isEmpty()) {
      paper.heading(text("report.assumptions") + side, 30);
      paper.paragraphs(lines);
    }
  }

  static void write(
      Path file, CloseUpResult result, ResultStatus status, PlanOverview overview, String credit)
      throws IOException {
    front(result, status, overview, credit).write(file);
  }

  static void write(
      Path file, PlanComparison comparison, ResultStatus ofA, ResultStatus ofB, String credit)
      throws IOException {
    Result b = comparison.b();
    Paper paper =
        Paper.titled(
            text(
                "report.against",
                b.study().name(),
                ResultWords.marked(b.scenario().name(), ofB),
                ResultWords.marked(comparison.a().scenario().name(), ofA)),
            subtitle(b));
    List<String> verdict = comparison.verdict();
    paper.paragraphs(
        List.of(
            text(
                "report.sides",
                comparison.a().scenario().name(),
                ResultWords.kind(b.kind()),
                b.scenario().name(),
                ResultWords.kind(b.kind()))));
    paper.lead(verdict.get(0));
    paper.paragraphs(verdict.subList(1, verdict.size()));
    paper.table(comparison.rows(), 1);
    paper.paragraphs(comparison.answers());
    side(paper, "A", comparison.a(), comparison.overviewA().map(ofA), credit);
    side(paper, "B", b, comparison.overviewB().map(ofB), credit);
    paper.write(file);
  }

  private static void side(
      Paper paper, String letter, Result result, MapSheet.Subject map, String credit)
      throws IOException {
    paper.heading(text("theme.value", letter, result.scenario().name()), MAP_POINTS);
    paper.picture(new MapSheet(map, credit, 1800, 1120).draw(0));
    assumptions(paper, result, " (" + letter + ")");
  }

  static void write(
      Path file, LanePlanResult result, ResultStatus status, PlanOverview overview, String credit)
      throws IOException {
    LanePlan plan = result.plan();
    Paper paper = front(result, status, overview, credit);
    for (LanePlan.Crossroads junction : plan.junctions()) {
      if (!junction.streams().isEmpty()
          || junction.arms().stream().anyMatch(LanePlan.Arm::barred)) {
        Cancellation.check();
        paper.newPage();
        paper.heading(TrafficWords.junction(plan, junction), 0);
        paper.paragraphs(List.of(at(junction.place(), result.study())));
        paper.figure(
            new Rectangle2D.Double(0, 0, JunctionDiagram.WIDTH, JunctionDiagram.HEIGHT),
            graphics -> new JunctionDiagram(plan, junction).draw(graphics, Palette.LIGHT));
        if (!junction.streams().isEmpty()) {
          paper.table(
              Words.rows(LaneThemes.turns(plan, List.of(junction))).stream()
                  .map(row -> row.subList(0, 4))
                  .toList(),
              2);
        }
        paper.paragraphs(TrafficWords.duties(plan, junction));
      }
    }
    paper.write(file);
  }

  static void write(
      Path file, SignalPlanResult result, ResultStatus status, PlanOverview overview, String credit)
      throws IOException {
    SignalPlan plan = result.plan();
    Paper paper = front(result, status, overview, credit);
    for (SignalPlan.Sheet sheet : plan.signals()) {
      Signal signal = sheet.signal();
      paper.newPage();
      paper.heading(signal.name(), 0);
      paper.paragraphs(
          List.of(
              at(signal.place(), result.study()),
              text("signals.sheet." + Words.key(plan.task().control()), sheet.timing().offset())));
      paper.chart(new TrafficCharts(Palette.LIGHT).timing(plan, sheet));
      paper.table(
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
                                TrafficWords.movements(phase, signal),
                                Words.number(i + 1),
                                Words.number(phase.barrier()),
                                Words.number(phase.ring()),
                                Words.duration(phase.clearanceSeconds()));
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
        greens(
            paper,
            sheet,
            cycles,
            IntStream.range(first, Math.min(signal.phases().size(), first + PHASES_PER_TABLE))
                .boxed()
                .toList());
      }
    }
    paper.write(file);
  }

  /** A row for each cycle. */
  private static void greens(
      Paper paper,
      SignalPlan.Sheet sheet,
      Collection<List<SignalTiming.Green>> cycles,
      List<Integer> phases) {
    paper.table(
        Stream.concat(
                Stream.of(
                    Stream.concat(
                            Stream.of(text("signals.sheet.cycle")),
                            phases.stream().map(phase -> Words.number(phase + 1)))
                        .toList()),
                cycles.stream()
                    .map(
                        cycle ->
                            Stream.concat(
                                    Stream.of(
                                        (cycle.get(0).start() < 0 ? "−" : "")
                                            + Words.clock(Math.abs(cycle.get(0).start()))),
                                    phases.stream()
                                        .map(
                                            phase ->
                                                Words.number(
                                                    sheet
                                                        .timing()
                                                        .ofCycle(cycle.get(0).cycle())
                                                        .get(phase))))
                                .toList()))
            .toList(),
        1);
  }

  private static String at(Point place, Study study) {
    return text(
        study.coordinateSystem().equals("local") ? "lanes.sheet.localPlace" : "lanes.sheet.place",
        place.inWords(),
        study.coordinateSystem());
  }
}
