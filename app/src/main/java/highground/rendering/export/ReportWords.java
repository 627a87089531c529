package highground.rendering.export;

import static highground.rendering.text.Texts.text;

import highground.model.flood.Flood;
import highground.model.flood.Water;
import highground.model.population.DepartureDelay;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.validation.Ranges;
import highground.rendering.text.EditWords;
import highground.rendering.text.OptimumWords;
import highground.rendering.text.SettingWords;
import highground.rendering.text.Words;
import highground.rendering.theme.Analysis;
import highground.rendering.theme.Findings;
import highground.results.analysis.Figure;
import highground.results.analysis.Traffic;
import highground.results.run.Curve;
import highground.results.run.Optimum;
import highground.results.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A run's answer and its assumptions in plain sentences. */
final class ReportWords {
  private ReportWords() {}

  static String outcome(Run run) {
    Curve curve = run.curve();
    return curve.notSafe() == 0
        ? text(
            "report.allSafe",
            curve.people(),
            Words.figure(Figure.CLEARANCE, Figure.CLEARANCE.of(curve)))
        : text("report.someLost", curve.safe(), curve.people(), curve.caught(), curve.stranded());
  }

  static List<String> answer(Findings findings) {
    Run run = findings.run();
    Curve curve = run.curve();
    List<String> lines = new ArrayList<>();
    if (curve.safe() > 0) {
      lines.add(
          text(
              Figure.P90.of(curve).isPresent() ? "report.times" : "report.timesWithout90",
              Words.figure(Figure.P90, Figure.P90.of(curve)),
              Words.figure(Figure.MEAN, curve.meanSeconds()),
              Words.figure(Figure.CLEARANCE, Figure.CLEARANCE.of(curve))));
    }
    if (curve.notSafe() > 0) {
      lines.add(findings.theme(Analysis.NO_ESCAPE, Findings.Cells.USUAL).about());
    }
    Traffic traffic = findings.traffic();
    traffic.bottlenecks().stream()
        .findFirst()
        .filter(street -> traffic.delayPersonMinutes(street) >= 1)
        .ifPresent(
            street ->
                lines.add(
                    text(
                        "report.worstJam",
                        Words.street(traffic.streets().get(street).first(run.study().network())),
                        traffic.delayPersonMinutes(street))));
    Optimum optimum = findings.knownOptimum();
    if (optimum != null) {
      lines.add(
          OptimumWords.gap(curve, optimum) + " " + String.join(" ", OptimumWords.about(optimum)));
    }
    return lines;
  }

  static List<String> assumptions(Run run) {
    Scenario scenario = run.scenario();
    Behaviour behaviour = scenario.behaviour();
    Flood flood = run.flood();
    Water water = run.study().water();
    List<String> lines =
        new ArrayList<>(
            List.of(
                scenario.note(),
                text("report.people", run.curve().people(), run.study().population().name())
                    + " "
                    + text("method." + run.routesKey())
                    + ".",
                flood == null
                    ? text("results.noFlood")
                    : text("report.flood", flood.name())
                        + " "
                        + text("flood.use." + scenario.routing().flood().key())
                        + "."
                        + (water == null
                            ? ""
                            : " " + text("report.depth", water.closingDepthMetres())),
                delay(behaviour.delay()),
                behaviour.groups().isEmpty()
                    ? text("groups.none")
                    : behaviour.groups().stream()
                        .map(
                            group ->
                                text(
                                    "report.group",
                                    100 * group.share(),
                                    group.metresPerSecond(),
                                    group.spreadMetresPerSecond()))
                        .collect(Collectors.joining(" ")),
                behaviour.driving().share() == 0
                    ? text("report.noCars")
                    : text(
                        "report.cars",
                        100 * behaviour.driving().share(),
                        behaviour.driving().personsPerCar())));
    lines.addAll(SettingWords.changed(ResultKind.EVACUATION, scenario));
    scenario
        .situation()
        .edits()
        .forEach(edit -> lines.add(text("report.edit", EditWords.of(edit))));
    lines.removeIf(String::isEmpty);
    return lines;
  }

  private static String delay(DepartureDelay delay) {
    List<String> names = delay.kind().parameters();
    return text("section.delay")
        + ": "
        + (delay.equals(DepartureDelay.NONE)
            ? text("delay.none")
            : text("delay." + delay.kind().key())
                + "; "
                + IntStream.range(0, names.size())
                    .mapToObj(
                        i ->
                            text("delay." + names.get(i))
                                + " "
                                + (names.get(i).equals("shape")
                                    ? Ranges.plain(delay.values().get(i))
                                    : Words.duration(delay.values().get(i))))
                    .collect(Collectors.joining(", ")))
        + ".";
  }
}
