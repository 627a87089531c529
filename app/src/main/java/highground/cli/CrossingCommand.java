package highground.cli;

import static highground.cli.FlagValues.givenOr;

import highground.building.movements.MovementTables;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.methods.closeup.CloseUpDemands;
import highground.methods.closeup.CloseUpOutline;
import highground.methods.closeup.SignalCloseUp;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.AutomatonParameters;
import highground.model.traffic.CloseUpSetup;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.signals.SignalPlan;
import highground.project.folder.Project;
import highground.project.folder.ProjectLock;
import highground.project.results.PlanFile;
import highground.project.results.ResultFolder;
import highground.project.results.RunFolder;
import highground.rendering.text.TrafficDescriptions;
import highground.simulation.automaton.CloseUpSite;
import highground.usecases.SolveRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code crossing} command: simulates a close-up, or calibrates its parameters. */
@Command(
    name = "crossing",
    modelTransformer = SettingFlags.class,
    description =
        "Simulates single walkers and vehicles at a junction, or calibrates that model. Options"
            + " override the scenario's close-up for this once.",
    footer = {
      "",
      "Examples:",
      "  highground new cross --example junction",
      "  highground crossing cross --out half --obey 0.5",
      "  highground crossing cross --out fit --calibrate observed.csv --name \"Our town\""
    })
final class CrossingCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private TrafficOptions options = new TrafficOptions();

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      description = "Another junction, without a signal, in the project's coordinates.")
  private @Nullable String at;

  @Option(
      names = "--demand",
      paramLabel = "FILE",
      description = "A table with from, to and per_hour.")
  private @Nullable Path demand;

  @Option(
      names = "--from-run",
      paramLabel = "RUN",
      description = "Take the demand from a run's busiest time.")
  private @Nullable Path run;

  @Option(
      names = "--from-signals",
      paramLabel = "DIR",
      description = "Take the junction, its demand and its timings from a signal plan.")
  private @Nullable Path signalPlan;

  @Option(
      names = "--signal",
      paramLabel = "N",
      description = "Which of that plan's signals. Default: 1.")
  private int signal = 1;

  @Option(
      names = "--calibrate",
      paramLabel = "FILE",
      description =
          "A table with from, to, and delay_s or travel_s. The result is added to the project's"
              + " parameter sets.")
  private @Nullable Path observations;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Of the new set. Default: the file's.")
  private @Nullable String name;

  @Option(
      names = "--generations",
      paramLabel = "N",
      description = "Of the calibration. Default: 150.")
  private int generations = Calibration.GENERATIONS;

  @Override
  public void run() {
    checkOptions();
    Project project = options.open(ResultKind.CLOSE_UP);
    Scenario saved = options.savedScenario(project, ResultKind.CLOSE_UP);
    Scenario located = SettingFlags.applyTo(saved.with(locatedSetup(project, saved)), spec);
    Scenario scenario =
        located.with(
            withDemand(
                new CloseUpSite(project.study(), located, located.traffic().closeUp()),
                Console.of(spec)));
    SolveRequest.CalibrationTask task =
        observations == null
            ? null
            : SolveRequest.CalibrationTask.of(
                observations,
                givenOr(name, SourceFiles.stem(observations)),
                generations,
                project.scenarios());
    SolveRequest request =
        new SolveRequest(
            ResultKind.CLOSE_UP,
            scenario,
            new SolveRequest.Options(
                options.timeLimitSeconds(task == null ? 60 : 600), false, false, task));
    // Only a calibration changes the project.
    try (ProjectLock unused = task == null ? null : ProjectLock.on(project.folder())) {
      options.solve(project, request, set -> addParameterSet(project.folder(), set));
    }
  }

  private void checkOptions() {
    if (Stream.of(demand, run, signalPlan).filter(Objects::nonNull).count() > 1
        || (at != null && signalPlan != null)) {
      throw new BadInputException(
          "--demand, --from-run and --from-signals each give the whole demand, and the last gives"
              + " the place too. Give one of them.");
    }
    if (at != null) {
      FlagValues.place("--at", at);
    }
    if (observations != null) {
      Ranges.require("The number of generations", generations, 1, 10_000, "");
    }
    Stream.of(demand, run, signalPlan, observations)
        .filter(Objects::nonNull)
        .forEach(path -> SourceFiles.requireExisting(Source.of(path).file()));
  }

  /** Reads the project again, since it may have been saved before the lock was taken. */
  private static void addParameterSet(Path folder, AutomatonParameters set) {
    Project project = Project.open(folder);
    project.save(
        project.scenarios().stream()
            .map(each -> each.with(each.traffic().closeUp().withUnusedParameterSet(set)))
            .toList());
  }

  /** The scenario's close-up, or the one that {@code --at} or {@code --from-signals} picks. */
  private CloseUpSetup locatedSetup(Project project, Scenario scenario) {

    CloseUpSetup setup = scenario.traffic().closeUp();
    if (run != null) {
      requireSameImport(
          project, ResultFolder.summary(run).studyFingerprint().equals(project.fingerprint()), run);
    }
    if (at != null) {
      setup =
          setup.withNewOutline(
              CloseUpOutline.around(project.study(), scenario, FlagValues.place("--at", at)));
    }
    Path planFolder = signalPlan;
    if (planFolder != null) {
      PlanFile.Plan<SignalPlan> saved = PlanFile.signalPlanIn(planFolder);
      requireSameImport(
          project, saved.studyFingerprint().equals(project.fingerprint()), planFolder);
      Ranges.require("--signal", signal, 1, saved.plan().signals().size(), "");
      setup =
          SignalCloseUp.setupOf(
              project.study(),
              scenario,
              setup,
              saved.plan(),
              signal - 1,
              saved.traffic().signals().leftHandTraffic());
    }
    return setup;
  }

  private static void requireSameImport(Project project, boolean sameImport, Path result) {
    if (!sameImport) {
      throw SourceFiles.badInput(
          result,
          "was made for another project than "
              + project.folder()
              + ", or before its last import. Make it again for this one.");
    }
  }

  private CloseUpSetup withDemand(CloseUpSite site, Console console) {
    CloseUpSetup setup = site.setup();
    console
        .err()
        .println(
            "note: The gates are "
                + site.gates().stream()
                    .map(gate -> gate.name() + " " + gate.place().inWords())
                    .collect(Collectors.joining(", "))
                + ".");
    if (demand != null) {
      Notes notes = new Notes();
      List<CloseUpSetup.Demand> read = MovementTables.demands(demand, site, notes);
      console.notes(notes.all());
      return setup.withDemands(read);
    }
    if (run != null) {
      CloseUpDemands.RunDemand runDemand = CloseUpDemands.fromRun(site, RunFolder.read(run));
      console.err().println("note: " + TrafficDescriptions.about(runDemand));
      return setup.withDemands(runDemand.demands());
    }
    return setup;
  }
}
