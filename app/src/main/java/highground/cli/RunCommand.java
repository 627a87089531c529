package highground.cli;

import highground.input.Ranges;
import highground.method.Runner;
import highground.project.Project;
import highground.project.RunFolder;
import highground.run.Run;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Simulates a scenario. Options override its settings for this run only.",
    footer = {
      "",
      "Example:",
      "  highground run seaside --out slow --method nash --speed 1.22 --delay 600"
    })
final class RunCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write the run. An earlier run there is replaced.")
  private Path out = Path.of("");

  @Option(names = "--scenario", paramLabel = "NAME", description = "Default: the project's first.")
  private @Nullable String scenarioName;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many cores to use. The result is the same on any number.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Override
  public void run() {
    Ranges.require("--threads", threads, 1, 10_000, "");
    RunFolder.requireFree(out);
    Project project = Project.open(folder);
    Console console = Console.of(spec);
    Run run =
        new Runner(project.study(), threads, console.progress())
            .run(options.over(project.scenario(scenarioName)));
    RunFolder.write(out, run, project);
    console.report(run, out);
  }
}
