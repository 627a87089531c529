package highground.cli;

import highground.methods.result.Result;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.AutomatonParameters;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import highground.optimisation.solver.SolverClock;
import highground.optimisation.solver.TimeLimit;
import highground.project.folder.Project;
import highground.project.folder.SavedOptions;
import highground.project.folder.SetupFiles;
import highground.project.results.ResultFolder;
import highground.rendering.plans.PlanOverview;
import highground.usecases.ExportResults;
import highground.usecases.SolveRequest;
import highground.usecases.SolveScenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments and the steps that {@code lanes}, {@code signals} and {@code crossing} share. */
final class TrafficOptions {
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
      converter = TimeFlag.Seconds.class,
      paramLabel = "SECONDS",
      description = "When to stop and keep the best so far. Default: 60; for a calibration, 600.")
  private @Nullable Double limitSeconds;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Whose set-up, edits, flood and seed count. Default: the project's first.")
  private @Nullable String scenarioName;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  private final SolverClock clock = SolverClock.start();

  /** Refuses a wrong {@code --out}, time limit, scenario or setting before it reads the study. */
  Project open(ResultKind kind) {
    ResultFolder.requireFree(out, kind);
    OutputCheck.requireWritable(out);
    if (limitSeconds != null) {
      Ranges.require("--time-limit", limitSeconds, 1, 604_800, " s");
    }
    SettingFlags.applyTo(SavedOptions.scenario(folder, scenarioName), command);
    return Project.open(folder);
  }

  Path out() {
    return out;
  }

  /** The scenario as the project has it. Refuses if the file with its set-up cannot be read. */
  Scenario savedScenario(Project project, ResultKind kind) {
    Scenario scenario = project.scenario(scenarioName);
    BadInputException unreadable = project.setupFiles().unreadable().get(kind);
    if (!project.hasOwnSetup(scenario, kind) && unreadable != null) {
      throw unreadable;
    }
    if (project.hasOwnSetup(scenario, kind)
        && Files.exists(folder.resolve(SetupFiles.nameOf(kind)))) {
      Console.of(command)
          .err()
          .println(
              "note: The scenario \""
                  + scenario.name()
                  + "\" has its own \""
                  + kind.key()
                  + "\" in project.json, so "
                  + SetupFiles.nameOf(kind)
                  + " is not used.");
    }
    return scenario;
  }

  double timeLimitSeconds(double defaultSeconds) {
    return FlagValues.givenOr(limitSeconds, defaultSeconds);
  }

  /** Solves, saves the result with its exhibits, and prints the answer. */
  Result solve(Project project, SolveRequest request, Consumer<AutomatonParameters> calibrated) {
    Console console = Console.of(command);
    // The time that opening the project took counts towards the limit.
    TimeLimit limit =
        TimeLimit.ofSeconds(
            Math.max(1, request.options().timeLimitSeconds() - clock.elapsedSeconds()));
    Result result =
        new SolveScenario(project.study(), 1, new SolveProgress(console, clock, calibrated))
            .solve(request, limit);
    ResultFolder.write(out, result, project.imported());
    ExportResults.writeBeside(result, out);
    PlanOverview overview = PlanOverview.of(result).orElseThrow();
    overview.answer().forEach(console::print);
    if (!overview.bound().isEmpty()) {
      console.print(overview.bound());
    }
    console.table(overview.table());
    overview.remarks().forEach(remark -> console.err().println("note: " + remark));
    console.written(out);
    return result;
  }
}
