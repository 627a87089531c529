package highground.cli;

import static java.util.Objects.requireNonNull;

import highground.methods.evacuation.RunListener;
import highground.methods.result.Result;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.optimisation.solver.TimeLimit;
import highground.project.folder.Project;
import highground.project.results.ResultFolder;
import highground.usecases.SolveListener;
import highground.usecases.SolveRequest;
import highground.usecases.SolveScenario;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code run} command: simulates the evacuation of one scenario. */
@Command(
    name = "run",
    modelTransformer = SettingFlags.class,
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
    ResultFolder.requireFree(out, ResultKind.EVACUATION);
    OutputCheck.requireWritable(out);
    Scenario scenario = options.scenario();
    runInto(out, options.open(), scenario, options.threads(), Console.of(spec));
  }

  /** Simulates an evacuation, saves it and prints its figures. */
  static void runInto(Path out, Project project, Scenario scenario, int threads, Console console) {
    RunListener progress = console.progress();
    SolveListener listener =
        new SolveListener() {
          @Override
          public RunListener iterations() {
            return progress;
          }
        };
    Result result =
        new SolveScenario(project.study(), threads, listener)
            .solve(SolveRequest.evacuation(scenario), TimeLimit.unlimited());
    ResultFolder.write(out, result, project.imported());
    console.report(requireNonNull(result.run()), out);
  }
}
