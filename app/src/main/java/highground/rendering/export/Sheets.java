package highground.rendering.export;

import static highground.rendering.text.Texts.text;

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
import highground.rendering.text.Texts;
import highground.rendering.text.TrafficWords;
import highground.rendering.text.Words;
import highground.rendering.theme.LaneThemes;
import highground.rendering.theme.SignalThemes;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The printable sheets of a lane plan's junctions, and of a signal plan's signals. */
final class Sheets {
  private static final int PHASES_PER_TABLE = 10;

  private Sheets() {}

  private static Paper front(
      String titleKey,
      MapSheet.Subject map,
      List<String> answer,
      List<String> remarks,
      String credit)
      throws IOException {
    Paper paper =
        Paper.titled(
            text(titleKey, map.study().name()),
            text(map.study().invented() ? "report.invented" : "report.subtitle"));
    answer.forEach(paper::lead);
    paper.paragraphs(remarks);
    paper.picture(new MapSheet(map, credit, 1800, 1120).draw(0));
    return paper;
  }

  static void write(Path file, LanePlan plan, MapSheet.Subject map, String credit)
      throws IOException {
    Paper paper =
        front("lanes.sheets", map, TrafficWords.answer(plan), TrafficWords.remarks(plan), credit);
    paper.table(Words.rows(LaneThemes.judgements(plan)), 2);
    for (LanePlan.Crossroads junction : plan.junctions()) {
      if (!junction.streams().isEmpty()
          || junction.arms().stream().anyMatch(LanePlan.Arm::barred)) {
        Cancellation.check();
        paper.newPage();
        paper.heading(TrafficWords.junction(plan, junction), 0);
        paper.paragraphs(List.of(at(junction.place(), map.study())));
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

  static void write(Path file, SignalPlan plan, MapSheet.Subject map, String credit)
      throws IOException {
    Paper paper =
        front("signals.sheets", map, TrafficWords.answer(plan), TrafficWords.remarks(plan), credit);
    paper.table(Words.rows(SignalThemes.variants(plan)), 1);
    for (SignalPlan.Sheet sheet : plan.signals()) {
      Signal signal = sheet.signal();
      paper.newPage();
      paper.heading(signal.name(), 0);
      paper.paragraphs(
          List.of(
              at(signal.place(), map.study()),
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
