package highground.cli;

import highground.methods.result.Result;
import highground.methods.result.SignalPlanResult;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.project.folder.Project;
import highground.project.results.ResultFolder;
import highground.project.results.RunFolder;
import highground.usecases.SolveRequest;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code signals} command: solves the signal plan of a zone. */
@Command(
    name = "signals",
    modelTransformer = SettingFlags.class,
    description =
        "Plans walking directions, routes and signal timings for a zone. Options override the"
            + " scenario's zone for this plan only.",
    footer = {
      "",
      "The zone is drawn in the window, or written in the project's signals.json.",
      "",
      "Examples:",
      "  highground new match --example stadium",
      "  highground signals match --out plan --time-limit 300 --control pre-timed"
    })
final class SignalsCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private TrafficOptions options = new TrafficOptions();

  @Option(
      names = "--compare",
      description = "Also solve with the other control, the other goal, and conventional phases.")
  private boolean withComparisons;

  @Option(
      names = "--onward",
      description = "Also simulate those who leave on the wider network, as the run DIR/onward.")
  private boolean onward;

  @Override
  public void run() {
    Path onwardFolder = options.out().resolve("onward");
    if (onward) {
      ResultFolder.requireFree(onwardFolder, ResultKind.EVACUATION);
    }
    Project project = options.open(ResultKind.SIGNAL_PLAN);
    Scenario scenario =
        SettingFlags.applyTo(options.savedScenario(project, ResultKind.SIGNAL_PLAN), spec);
    Result result =
        options.solve(
            project,
            new SolveRequest(
                ResultKind.SIGNAL_PLAN,
                scenario,
                new SolveRequest.Options(
                    options.timeLimitSeconds(60), false, withComparisons, null)),
            set -> {});

    if (onward && result instanceof SignalPlanResult signals) {
      RunCommand.runInto(
          onwardFolder,
          project,
          signals.plan().onwardScenario(scenario),
          Runtime.getRuntime().availableProcessors(),
          Console.of(spec));
    } else if (RunFolder.isRun(onwardFolder)) {
      // This onward run belongs to the plan that was just replaced.
      RunFolder.delete(onwardFolder);
    }
  }
}
