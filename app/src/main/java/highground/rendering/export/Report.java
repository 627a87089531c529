package highground.rendering.export;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.study.ImportNote;
import highground.project.storage.Build;
import highground.rendering.chart.Charts;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.sheet.MapSheet;
import highground.rendering.text.Formatting;
import highground.rendering.text.RunRemarks;
import highground.rendering.text.ShelterRemarks;
import highground.rendering.theme.Theme;
import highground.rendering.theme.comparison.RunComparison;
import highground.rendering.theme.evacuation.Analysis;
import highground.rendering.theme.evacuation.ClearanceThemes;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.rendering.theme.shelters.ShelterThemes;
import highground.results.analysis.RunFigure;
import highground.results.analysis.SeedRange;
import highground.results.run.EvacuationCurve;
import highground.results.run.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report of a run or a comparison: the answer first, then the evidence, then what it rests on.
 */
final class Report {
  private static final int MOST_BOTTLENECKS = 8;
  private static final int MOST_SHELTERS = 25;
  private static final int MAP_POINTS = 310;

  private final PdfBuilder paper;
  private final RunAnalyser findings;
  private final Run run;
  private final String credit;

  private Report(RunAnalyser findings, String title, String credit) {
    this.findings = findings;
    this.credit = credit;
    run = findings.run();
    paper =
        PdfBuilder.titled(
            title, text(run.study().invented() ? "report.invented" : "report.subtitle"));
  }

  static void write(
      Path file,
      @Nullable RunAnalyser before,
      RunAnalyser findings,
      RunAnalyser.GridSettings cells,
      String credit)
      throws IOException {
    Run run = findings.run();
    Report report =
        new Report(
            findings,
            before == null
                ? text("sheet.place", run.study().name(), run.scenario().name())
                : text(
                    "report.against",
                    run.study().name(),
                    run.scenario().name(),
                    before.run().scenario().name()),
            credit);
    if (before == null) {
      report.ofRun(cells);
    } else {
      report.of(RunComparison.of(before.run(), run), cells);
    }
    report.jamsAndShelters(before == null ? "" : " (B)");
    report.grounds(
        before == null
            ? Map.of("", run)
            : new TreeMap<>(Map.of(" (A)", before.run(), " (B)", run)));
    report.paper.write(file);
  }

  private void ofRun(RunAnalyser.GridSettings cells) throws IOException {
    paper.addHeading(text("report.answer"), 0);
    paper.addLeadParagraph(ReportSentences.outcome(run));
    paper.addParagraphs(ReportSentences.answer(findings));
    paper.addParagraphs(RunRemarks.on(run));
    if (run.curve().caught() > 0) {
      map(findings.theme(Analysis.CAUGHT_FROM, cells));
    }
    map(findings.theme(Analysis.TIME, cells));
    map(
        findings.theme(
            Analysis.SIGNPOSTS.isAvailableFor(run) ? Analysis.SIGNPOSTS : Analysis.CLEARANCE,
            cells));
    paper.addHeading(text("report.curves"), 330);
    paper.addChart(
        new Charts(Palette.LIGHT)
            .evacuationCurve(
                run,
                findings.optimumIfSolved(),
                Math.max(60, new SeedRange(run.curves()).endSeconds())));
    SeedRange range = new SeedRange(run.curves());
    boolean seeds = !run.otherSeeds().isEmpty();
    figures(
        List.of("", "", seeds ? text("report.seeds", run.curves().size()) : ""),
        figure ->
            List.of(
                Formatting.figure(figure, figure.of(run.curve())),
                seeds ? Formatting.range(figure, range) : ""),
        List.of(whole(run.curve()), ""));
  }

  private void of(RunComparison comparison, RunAnalyser.GridSettings cells) throws IOException {
    Run a = comparison.a();
    List<String> verdict = comparison.summary();
    paper.addHeading(text("report.answer"), 0);
    paper.addParagraphs(
        List.of(
            text(
                "report.sides",
                a.scenario().name(),
                text("method.short." + a.routesKey()),
                run.scenario().name(),
                text("method.short." + run.routesKey()))));
    paper.addLeadParagraph(verdict.get(0));
    paper.addParagraphs(verdict.subList(1, verdict.size()));
    paper.addParagraphs(List.of(side("A", a), side("B", run)));
    map(ClearanceThemes.difference(a, run, cells));
    map(findings.theme(Analysis.TIME, cells));
    paper.addHeading(text("report.curves"), 330);
    paper.addChart(
        new Charts(Palette.LIGHT)
            .comparison(
                a, run, Math.max(60, Math.max(a.curve().endSeconds(), run.curve().endSeconds()))));
    figures(
        List.of("", "A", "B", text("column.difference_s")),
        figure ->
            List.of(
                Formatting.figure(figure, figure.of(a.curve())),
                Formatting.figure(figure, figure.of(run.curve())),
                Formatting.difference(figure, comparison.difference(figure))),
        List.of(whole(a.curve()), whole(run.curve()), ""));
  }

  private static String side(String letter, Run run) {
    return text(
        "theme.value",
        letter,
        ReportSentences.outcome(run) + " " + String.join(" ", RunRemarks.on(run)));
  }

  private static String whole(EvacuationCurve curve) {
    return curve.notSafe() > 0
        ? text("figure.notReached")
        : Formatting.figure(RunFigure.CLEARANCE, RunFigure.CLEARANCE.of(curve));
  }

  private void figures(
      List<String> head, Function<RunFigure, List<String>> values, List<String> everyone) {
    List<List<String>> rows = new ArrayList<>(List.of(head));
    BiConsumer<String, List<String>> add =
        (name, cells) -> rows.add(Stream.concat(Stream.of(name), cells.stream()).toList());
    Stream.of(RunFigure.values())
        .forEach(figure -> add.accept(text("figure." + figure.key()), values.apply(figure)));
    add.accept(text("report.everyone"), everyone);
    paper.addTable(rows, 1);
  }

  private void map(Theme theme) throws IOException {
    paper.addHeading(theme.title(), MAP_POINTS);
    paper.addPicture(new MapSheet(MapSheet.Content.of(run, theme, 0), credit, 1800, 1120).draw(0));
  }

  private void jamsAndShelters(String side) {
    Theme jams = findings.theme(Analysis.BOTTLENECKS, RunAnalyser.GridSettings.DEFAULT);
    paper.addHeading(jams.title() + side, 110);
    paper.addParagraphs(List.of(jams.description()));
    table(
        jams.table(),
        List.of("street", "delay_person_min", "people", "width_m"),
        Comparator.naturalOrder(),
        MOST_BOTTLENECKS);
    paper.addHeading(text("report.shelters") + side, 110);
    paper.addParagraphs(ShelterRemarks.verdict(run));
    List<Integer> admitted = run.admitted();
    table(
        ShelterThemes.occupancy(run.study(), run).table(),
        run.shelterUse().isEmpty()
            ? List.of("shelter", "capacity", "admitted")
            : List.of("shelter", "capacity", "admitted", "in_need", "short", "full_s", "floor_m2"),
        Comparator.<Integer>comparingInt(
                i -> run.shelterUse().isEmpty() ? 0 : -run.shelterUse().get(i).shortfall())
            .thenComparingInt(i -> -admitted.get(i)),
        MOST_SHELTERS);
  }

  private void table(Table table, List<String> fields, Comparator<Integer> order, int most) {
    List<Integer> columns =
        fields.stream().map(table.columns().stream().map(Column::field).toList()::indexOf).toList();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(columns.stream().map(i -> Formatting.title(table.columns().get(i))).toList()));
    IntStream.range(0, table.rows().size())
        .boxed()
        .sorted(order)
        .limit(most)
        .forEach(
            row ->
                rows.add(
                    columns.stream()
                        .map(
                            i ->
                                Formatting.value(
                                    table.columns().get(i), table.rows().get(row).values().get(i)))
                        .toList()));
    if (rows.size() > 1) {
      paper.addTable(rows, 1);
    }
    if (table.rows().size() > most) {
      paper.addParagraphs(List.of(text("report.more", most, table.rows().size())));
    }
  }

  private void grounds(Map<String, Run> sides) {
    sides.forEach(
        (side, each) -> {
          paper.addHeading(text("report.assumptions") + side, 60);
          paper.addParagraphs(ReportSentences.assumptions(each));
        });
    List<String> warnings =
        sides.values().stream()
            .flatMap(each -> each.study().notes().stream())
            .filter(ImportNote::warning)
            .map(note -> Formatting.withoutFlags(note.text()))
            .distinct()
            .toList();
    paper.addHeading(text("report.warnings"), 30);
    paper.addParagraphs(warnings.isEmpty() ? List.of(text("report.noWarnings")) : warnings);
    paper.addHeading(text("report.limits"), 80);
    paper.addParagraphs(List.of(text("report.limits.about").split("\n", -1)));
    paper.addHeading(text("report.again"), 40);
    paper.addParagraphs(
        sides.values().stream()
            .map(
                each ->
                    text(
                        "report.again.about",
                        each.scenario().name(),
                        each.routesKey(),
                        String.valueOf(each.scenario().sampling().seed()),
                        each.iterations().size(),
                        Build.version()))
            .toList());
  }
}
