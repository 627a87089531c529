package highground.cli;

import static highground.cli.Choices.or;

import highground.building.study.MovementTables;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.methods.closeup.CloseUp;
import highground.methods.closeup.Demands;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Scenario;
import highground.model.traffic.CrossingSetup;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.calibration.Observation;
import highground.optimisation.solver.Budget;
import highground.project.folder.Project;
import highground.project.folder.ProjectLock;
import highground.project.json.ProjectFile;
import highground.project.results.RunFolder;
import highground.project.results.SavedSignalPlan;
import highground.project.results.TrafficFolder;
import highground.rendering.export.TrafficExhibits;
import highground.rendering.text.TrafficWords;
import highground.rendering.theme.CrossingThemes;
import highground.simulation.automaton.Lattices;
import highground.simulation.automaton.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "crossing",
    description =
        "Simulates single walkers and vehicles at a junction, or calibrates that model. Options"
            + " override the project's close-up for this once.",
    footer = {
      "",
      "Examples:",
      "  highground new cross --example junction",
      "  highground crossing cross --out half --obey 0.5",
      "  highground crossing cross --out fit --calibrate observed.csv --name \"Our town\""
    })
final class CrossingCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private SearchOptions options = new SearchOptions();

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
      names = "--obey",
      paramLabel = "SHARE",
      description = "Of the walkers, who obey signals. Default: 0.8.")
  private @Nullable Double obeyingShare;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "For which people keep coming. Default: 900.")
  private @Nullable Integer seconds;

  @Option(names = "--seeds", paramLabel = "N", description = "Default: 10.")
  private @Nullable Integer seeds;

  @Option(
      names = "--parameters",
      paramLabel = "NAME",
      description = "One of the project's parameter sets.")
  private @Nullable String parameters;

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
    TrafficFolder folder = TrafficFolder.forCrossing(options.out());
    Project project = options.open();
    Scenario scenario = options.scenarioOf(project);
    Console console = Console.of(spec);
    Function<CrossingSetup, Site> site = setup -> new Site(project.study(), scenario, setup);
    CrossingSetup setup = withDemand(placed(project, scenario), site, console);
    Budget budget = options.budget(observations == null ? 60 : 600);
    Calibration calibration =
        observations == null
            ? null
            : calibrate(
                project,
                new Lattices(site.apply(setup)),
                observations,
                scenario.sampling().seed(),
                budget,
                console);
    CloseUp closeUp =
        CloseUp.of(
            new Lattices(
                site.apply(calibration == null ? setup : setup.plus(calibration.parameters()))),
            scenario.sampling().seed(),
            budget);
    folder.write(closeUp, calibration);
    options.report(
        console,
        Stream.concat(
                Stream.ofNullable(calibration).map(TrafficWords::answer),
                Stream.of(TrafficWords.answer(closeUp)))
            .flatMap(List::stream)
            .toList(),
        TrafficWords.remarks(closeUp),
        CrossingThemes.movements(closeUp),
        TrafficExhibits.of(EditedStudy.whole(project.study(), scenario), closeUp, calibration));
  }

  private CrossingSetup placed(Project project, Scenario scenario) {
    if (Stream.of(demand, run, signalPlan).filter(Objects::nonNull).count() > 1
        || (at != null && signalPlan != null)) {
      throw new BadInputException(
          "--demand, --from-run and --from-signals each give the whole demand, and the last gives"
              + " the place too. Give one of them.");
    }
    CrossingSetup setup = ProjectFile.CROSSING.read(project.folder()).orElse(CrossingSetup.EMPTY);
    if (run != null) {
      requireOf(project, RunFolder.entry(run).imported().equals(project.fingerprint()), run);
    }
    if (at != null) {
      setup = setup.in(Demands.around(project.study(), scenario, Choices.place("--at", at)));
    }
    Path plans = signalPlan;
    if (plans != null) {
      SavedSignalPlan saved =
          ProjectFile.SIGNAL_PLAN
              .read(plans)
              .orElseThrow(
                  () ->
                      SourceFiles.bad(
                          plans,
                          "holds no signal plan. Name a folder that \"highground signals\""
                              + " wrote."));
      requireOf(project, saved.basis().startsWith(project.fingerprint()), plans);
      Ranges.require("--signal", signal, 1, saved.plan().signals().size(), "");
      setup =
          Demands.of(
              project.study(), scenario, setup, saved.plan(), signal - 1, saved.setup().leftHand());
    }
    CrossingSetup.Settings saved = setup.settings();
    return setup.with(
        new CrossingSetup.Settings(
            saved.leftHand(),
            or(obeyingShare, saved.obeyingShare()),
            or(seconds, saved.seconds()),
            or(seeds, saved.seeds()),
            or(parameters, saved.parameters())));
  }

  private static void requireOf(Project project, boolean isOwn, Path result) {
    if (!isOwn) {
      throw SourceFiles.bad(
          result,
          "was made for another project than "
              + project.folder()
              + ", or before its last import. Make it again for this one.");
    }
  }

  private CrossingSetup withDemand(
      CrossingSetup setup, Function<CrossingSetup, Site> siteOf, Console console) {
    Site site = siteOf.apply(setup);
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
      List<CrossingSetup.Demand> read = MovementTables.demands(demand, site, notes);
      console.notes(notes.all());
      return setup.withDemands(read);
    }
    if (run != null) {
      Demands.FromRun found = Demands.of(site, RunFolder.read(run));
      console.err().println("note: " + TrafficWords.about(found));
      return setup.withDemands(found.demands());
    }
    return setup;
  }

  private Calibration calibrate(
      Project project, Lattices lattices, Path file, long seed, Budget budget, Console console) {
    Notes notes = new Notes();
    List<Observation> read = MovementTables.observations(file, lattices.site(), notes);
    console.notes(notes.all());
    Consumer<String> progress = options.progress(console);
    try (ProjectLock unused = ProjectLock.on(project.folder())) {
      CrossingSetup saved = ProjectFile.CROSSING.read(project.folder()).orElse(CrossingSetup.EMPTY);
      Calibration calibration =
          Calibration.of(
              lattices,
              read,
              saved.freeName(or(name, SourceFiles.stem(file))),
              generations,
              seed,
              budget.part(0.95),
              errors ->
                  progress.accept(
                      String.format(
                          Locale.ROOT,
                          "generations %d to %d: RMSPE %.1f%%",
                          (errors.size() - 1) / 10 * 10 + 1,
                          (errors.size() + 9) / 10 * 10,
                          100 * errors.get(errors.size() - 1))));
      ProjectFile.CROSSING.save(
          project.folder(), saved.plus(calibration.parameters()).with(saved.settings()));
      return calibration;
    }
  }
}
