package highground.cli;

import highground.formats.writing.Table;
import highground.model.scenario.Scenario;
import highground.model.validation.Ranges;
import highground.optimisation.solver.Budget;
import highground.project.folder.Project;
import highground.rendering.export.Exhibit;
import highground.rendering.export.Look;
import highground.rendering.export.TrafficExhibits;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code lanes}, {@code signals} and {@code crossing} are all given. */
final class SearchOptions {
  @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write the result. An earlier one there is replaced.")
  private Path out = Path.of("");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "When to stop and keep the best so far. Default: 60; for a calibration, 600.")
  private @Nullable Double limitSeconds;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Whose edits, flood and seed count. Default: the project's first.")
  private @Nullable String scenarioName;

  private final long startedNanos = System.nanoTime();

  Project open() {
    return Project.open(folder);
  }

  Path out() {
    return out;
  }

  Scenario scenarioOf(Project project) {
    return project.scenario(scenarioName);
  }

  /** The time that opening the project took counts. */
  Budget budget(double usualSeconds) {
    double limit = Choices.or(limitSeconds, usualSeconds);
    Ranges.require("--time-limit", limit, 1, 604_800, " s");
    return Budget.ofSeconds(Math.max(1, limit - seconds()));
  }

  double seconds() {
    return (System.nanoTime() - startedNanos) / 1e9;
  }

  /** Tells of each change of a standing, with the time. */
  Consumer<String> progress(Console console) {
    String[] last = {""};
    return line -> {
      if (!line.equals(last[0])) {
        console.err().printf(Locale.ROOT, "%.0f s: %s%n", seconds(), line);
      }
      last[0] = line;
    };
  }

  void report(
      Console console,
      List<String> answer,
      List<String> remarks,
      Table table,
      List<Exhibit> exhibits) {
    TrafficExhibits.usual(exhibits).write(out, Look::usualFor, each -> {});
    answer.forEach(console::say);
    console.table(table);
    remarks.forEach(remark -> console.err().println("note: " + remark));
    console.written(out);
  }
}
