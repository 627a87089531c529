package highground.cli;

import highground.methods.evacuation.Runner;
import highground.project.folder.Project;
import highground.project.results.RunFolder;
import highground.results.run.Run;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write the run. An earlier run there is replaced.")
  private Path out = Path.of("");

  @Mixin private RunOptions options = new RunOptions();

  @Override
  public void run() {
    RunFolder.requireFree(out);
    Project project = options.open();
    Console console = Console.of(spec);
    Run run =
        new Runner(project.study(), options.threads(), console.progress())
            .run(options.scenarioOf(project));
    RunFolder.write(out, run, project);
    console.report(run, out);
  }
}
