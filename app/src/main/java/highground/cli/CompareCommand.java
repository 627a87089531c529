package highground.cli;

import static highground.rendering.text.Texts.text;

import highground.project.results.ComparisonFolder;
import highground.project.results.RunFolder;
import highground.rendering.text.Words;
import highground.rendering.theme.Comparison;
import highground.rendering.theme.Findings;
import highground.rendering.theme.GridThemes;
import highground.results.analysis.Figure;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description =
        "Compares two runs: their figures, their curves, and the grid of clearance times."
            + " Differences are B less A.",
    footer = {"", "Example:", "  highground compare today bridge-out --out difference"})
final class CompareCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "RUN_A",
      description = "A folder that \"highground run\" wrote.")
  private Path a = Path.of("");

  @Parameters(index = "1", paramLabel = "RUN_B", description = "Another run of the same town.")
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
  private double cellMetres = Findings.Cells.USUAL.metres();

  @Option(
      names = "--percentile",
      paramLabel = "N",
      description = "A cell is clear when this share of its people has left. Default: 100.")
  private int percent = Findings.Cells.USUAL.percent();

  @Override
  public void run() {
    Comparison comparison = Comparison.of(RunFolder.read(a), RunFolder.read(b));
    ComparisonFolder.write(
        out,
        comparison,
        GridThemes.difference(
            comparison.a(), comparison.b(), new Findings.Cells(cellMetres, percent)));
    Console console = Console.of(spec);
    String row = "  %-22s %14s %14s %14s";
    console.say(String.format(Locale.ROOT, row, "", "A", "B", "B - A"));
    for (Figure figure : Figure.values()) {
      console.say(
          String.format(
              Locale.ROOT,
              row,
              text("figure." + figure.key()),
              Words.figure(figure, figure.of(comparison.a().curve())),
              Words.figure(figure, figure.of(comparison.b().curve())),
              Words.difference(figure, comparison.difference(figure))));
    }
    comparison.verdict().forEach(console::say);
    console.written(out);
  }
}
