package highground.cli;

import static highground.cli.Choices.or;

import highground.methods.evacuation.Runner;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Scenario;
import highground.model.traffic.SignalSetup;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.signals.SignalPlanner;
import highground.optimisation.solver.Budget;
import highground.project.folder.Project;
import highground.project.folder.TrafficWork;
import highground.project.json.ProjectFile;
import highground.project.results.RunFolder;
import highground.project.results.SavedSignalPlan;
import highground.project.results.TrafficFolder;
import highground.rendering.export.TrafficExhibits;
import highground.rendering.text.TrafficWords;
import highground.rendering.theme.SignalThemes;
import highground.results.run.Run;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "signals",
    description =
        "Plans walking directions, routes and signal timings for a zone. Options override the"
            + " project's zone for this plan only.",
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
  @Mixin private SearchOptions options = new SearchOptions();

  @Option(
      names = "--window",
      paramLabel = "SECONDS",
      description = "Within which to get the most out. Default: 3600.")
  private @Nullable Integer windowSeconds;

  @Option(names = "--step", paramLabel = "SECONDS", description = "The step of time. Default: 4.")
  private @Nullable Integer stepSeconds;

  @Option(
      names = "--control",
      paramLabel = "KIND",
      description = "dynamic (the default) or pre-timed.")
  private @Nullable String control;

  @Option(
      names = "--goal",
      paramLabel = "KIND",
      description = "The most people (the default) or vehicles.")
  private @Nullable String goal;

  @Option(
      names = "--solver",
      paramLabel = "KIND",
      description = "fast (the default); for small problems one-piece, benders or revised-benders.")
  private @Nullable String solver;

  @Option(
      names = "--compare",
      description = "Also solve with the other control, the other goal, and conventional phases.")
  private boolean compares;

  @Option(
      names = "--onward",
      description = "Also simulate those who leave on the wider network, as the run DIR/onward.")
  private boolean onward;

  @Override
  public void run() {
    TrafficFolder folder = TrafficFolder.forSignals(options.out());
    Project project = options.open();
    Scenario scenario = options.scenarioOf(project);
    SignalSetup own = ProjectFile.SIGNALS.read(project.folder()).orElse(SignalSetup.EMPTY);
    SignalSetup.Task task = own.task();
    SignalSetup setup =
        own.with(
            own.leftHand(),
            new SignalSetup.Task(
                or(windowSeconds, task.windowSeconds()),
                or(stepSeconds, task.stepSeconds()),
                or("--control", control, task.control()),
                or("--goal", goal, task.goal()),
                or("--solver", solver, task.solver())));
    Console console = Console.of(spec);
    Consumer<String> progress = options.progress(console);
    Budget budget = options.budget(60);
    SignalPlan plan =
        new SignalPlanner(project.study(), scenario, setup)
            .solve(budget, compares, soFar -> progress.accept(TrafficWords.standing(soFar)));
    SavedSignalPlan saved =
        new SavedSignalPlan(TrafficWork.basis(project.fingerprint(), scenario), setup, plan);
    folder.write(saved, options.seconds());
    options.report(
        console,
        Stream.concat(TrafficWords.answer(plan).stream(), Stream.of(TrafficWords.standing(plan)))
            .toList(),
        TrafficWords.remarks(plan),
        SignalThemes.variants(plan),
        TrafficExhibits.of(EditedStudy.whole(project.study(), scenario), saved));
    Path second = options.out().resolve("onward");
    if (onward) {
      Run run =
          new Runner(
                  project.study(), Runtime.getRuntime().availableProcessors(), console.progress())
              .run(plan.onward(scenario));
      RunFolder.write(second, run, project);
      console.report(run, second);
    } else if (RunFolder.isOne(second)) {
      // It belongs to the plan that has been replaced.
      RunFolder.delete(second);
    }
  }
}
