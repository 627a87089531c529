package highground.cli;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.model.validation.Ranges;
import highground.project.results.ResultFolder;
import highground.rendering.plans.PlanComparison;
import highground.rendering.text.Formatting;
import highground.rendering.theme.comparison.RunComparison;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.analysis.RunFigure;
import highground.usecases.CompareResults;
import highground.usecases.ListedResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code compare} command: prints and writes the differences between two results. */
@Command(
    name = "compare",
    description =
        "Compares two runs: their figures, their curves, and the grid of clearance times."
            + " Also compares two lane plans, signal plans or close-ups. Differences are B less A.",
    footer = {"", "Example:", "  highground compare today bridge-out --out difference"})
final class CompareCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "RUN_A",
      description = "A folder that run, lanes, signals or crossing wrote.")
  private Path a = Path.of("");

  @Parameters(index = "1", paramLabel = "RUN_B", description = "Another result of the same town.")
  private Path b = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write. An earlier comparison there is replaced.")
  private Path out = Path.of("");

  @Option(
      names = "--cell",
      paramLabel = "METRES",
      description = "The size of the grid's cells. Default: 350.")
  private double cellMetres = RunAnalyser.GridSettings.DEFAULT.cellSizeMetres();

  @Option(
      names = "--percentile",
      paramLabel = "N",
      description = "A cell is clear when this share of its people has left. Default: 100.")
  private int percent = RunAnalyser.GridSettings.DEFAULT.clearedPercent();

  @Override
  public void run() {
    FlagValues.requireCellSize(cellMetres);
    Ranges.require("The percentile", percent, 1, 100, "%");
    Stream.of(a, b).forEach(ResultFolder::summary);
    OutputCheck.requireWritable(out);
    List<ListedResult> sides = List.of(ListedResult.read(a), ListedResult.read(b));
    CompareResults compared =
        CompareResults.of(
            sides.get(0).result(),
            sides.get(1).result(),
            new RunAnalyser.GridSettings(cellMetres, percent));
    compared.write(out);
    Console console = Console.of(spec);
    PlanComparison plans = compared.plans();
    for (List<String> row : plans != null ? plans.rows() : rows(requireNonNull(compared.runs()))) {
      console.print(
          String.format(
              Locale.ROOT,
              plans != null ? "  %-30s %14s %14s %14s" : "  %-22s %14s %14s %14s",
              row.toArray()));
    }
    compared.verdict().forEach(console::print);
    if (plans != null) {
      plans.answers().forEach(console::print);
    }
    sides.forEach(console::warnIfOutdated);
    console.written(out);
  }

  private static List<List<String>> rows(RunComparison runs) {
    return Stream.concat(
            Stream.of(List.of("", "A", "B", "B - A")),
            Stream.of(RunFigure.values())
                .map(
                    figure ->
                        List.of(
                            text("figure." + figure.key()),
                            Formatting.figure(figure, figure.of(runs.a().curve())),
                            Formatting.figure(figure, figure.of(runs.b().curve())),
                            Formatting.difference(figure, runs.difference(figure)))))
        .toList();
  }
}
