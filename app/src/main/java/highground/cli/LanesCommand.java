package highground.cli;

import static highground.cli.Choices.or;

import highground.formats.sumo.SumoSession;
import highground.model.district.Survey;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.traffic.CellSizing;
import highground.model.traffic.LaneSetup;
import highground.optimisation.lanes.LanePlanner;
import highground.optimisation.solver.Budget;
import highground.project.folder.Project;
import highground.project.folder.TrafficWork;
import highground.project.json.ProjectFile;
import highground.project.results.RunFolder;
import highground.project.results.SavedLanePlan;
import highground.project.results.TrafficFolder;
import highground.project.storage.Homes;
import highground.rendering.export.TrafficExhibits;
import highground.rendering.text.TrafficWords;
import highground.rendering.theme.LaneThemes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "lanes",
    description =
        "Plans the directions, lanes and exits of a district that leaves by car. Options override"
            + " the project's district for this plan only.",
    footer = {
      "",
      "Without a district, the whole project drives to its places of safety.",
      "",
      "Examples:",
      "  highground new elm --example district",
      "  highground lanes elm --out plan --time-limit 60"
    })
final class LanesCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private SearchOptions options = new SearchOptions();

  @Option(
      names = "--corner",
      paramLabel = "X,Y",
      description = "Of the district, in the project's coordinates. Give three or more, in order.")
  private List<String> corners = new ArrayList<>();

  @Option(
      names = "--exit",
      paramLabel = "X,Y",
      description = "Where cars leave it. Repeat for each.")
  private List<String> exits = new ArrayList<>();

  @Option(names = "--all-exits", description = "Every road that crosses the outline is an exit.")
  private boolean allExits;

  @Option(
      names = "--main-streets",
      description = "Keep only the widest, fastest and busiest streets.")
  private boolean mainStreets;

  @Option(names = "--occupancy", paramLabel = "N", description = "People per car. Default: 2.")
  private @Nullable Double personsPerCar;

  @Option(
      names = "--en-route",
      paramLabel = "SHARE",
      description = "Cars that are on the road at the warning. Default: 0.")
  private @Nullable Double enRouteShare;

  @Option(
      names = "--departure-shape",
      paramLabel = "N",
      description = "Of the gamma distribution of departures. Default: 3.")
  private @Nullable Double shape;

  @Option(names = "--departure-scale", paramLabel = "SECONDS", description = "Default: 60.")
  private @Nullable Double scaleSeconds;

  @Option(
      names = "--streams",
      paramLabel = "P",
      description = "The most streams into which a street may split. Default: 2.")
  private @Nullable Integer mostStreams;

  @Option(names = "--no-touching", description = "No two separate streams share a junction.")
  private boolean noTouching;

  @Option(
      names = "--cells",
      paramLabel = "GOAL",
      description = "fewest-cells (the default), total-error or largest-error.")
  private @Nullable String goal;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "By which cells may differ from their street's length. Default: 0.35.")
  private @Nullable Double tolerance;

  @Option(
      names = "--slack",
      paramLabel = "SECONDS",
      description = "Of driving, by which they may differ in any case. Default: 4.")
  private @Nullable Double slackSeconds;

  @Option(names = "--largest-cell", paramLabel = "PERIODS", description = "Default: 6.")
  private @Nullable Integer mostMultiple;

  @Option(
      names = "--most-cells",
      paramLabel = "N",
      description = "For the two goals of error. Default: 300.")
  private @Nullable Integer mostCells;

  @Option(
      names = "--approach",
      paramLabel = "KIND",
      description = "To large cells: subcells, or cumulative (the default).")
  private @Nullable String approach;

  @Option(
      names = "--solver",
      paramLabel = "KIND",
      description = "fast (the default), two-stage or exact.")
  private @Nullable String solver;

  @Option(names = "--simulator", paramLabel = "KIND", description = "queue (the default) or sumo.")
  private String simulator = "queue";

  @Override
  public void run() {
    TrafficFolder folder = TrafficFolder.forLanes(options.out());
    boolean inSumo =
        Choices.of("--simulator", simulator, List.of("queue", "sumo"), name -> name).equals("sumo");
    Project project = options.open();
    Scenario scenario = options.scenarioOf(project);
    LaneSetup setup =
        over(ProjectFile.LANES.read(project.folder()).orElse(LaneSetup.DEFAULT), project, scenario);
    Console console = Console.of(spec);
    Consumer<String> progress = options.progress(console);
    Budget budget = options.budget(60);
    LanePlanner planner =
        new LanePlanner(
            project.study(),
            scenario,
            setup,
            plan ->
                progress.accept(
                    (plan.rounds().isEmpty() ? "" : "round " + (plan.rounds().size() - 1) + ": ")
                        + TrafficWords.standing(plan)));
    LanePlanner.Result result =
        SumoSession.with(
            inSumo,
            Homes.cacheFolder(),
            scenario.sampling().seed(),
            other -> planner.solve(budget, other));
    SavedLanePlan saved =
        new SavedLanePlan(TrafficWork.basis(project.fingerprint(), scenario), setup, result.plan());
    folder.write(saved, result.flows(), options.seconds());
    RunFolder.write(options.out().resolve("run"), result.run(), project);
    options.report(
        console,
        Stream.concat(
                TrafficWords.answer(saved.plan()).stream(),
                Stream.of(TrafficWords.standing(saved.plan())))
            .toList(),
        TrafficWords.remarks(saved.plan()),
        LaneThemes.judgements(saved.plan()),
        TrafficExhibits.of(EditedStudy.whole(project.study(), scenario), saved));
  }

  private LaneSetup over(LaneSetup saved, Project project, Scenario scenario) {
    Ring outline =
        corners.isEmpty()
            ? saved.outline()
            : Ring.through(corners.stream().map(each -> Choices.place("--corner", each)).toList());
    List<Point> marked =
        new ArrayList<>(exits.stream().map(each -> Choices.place("--exit", each)).toList());
    if (allExits) {
      marked.addAll(
          Survey.roadsOut(
              EditedStudy.whole(project.study(), scenario), scenario.situation(), outline));
    }
    LaneSetup.Drivers drivers = saved.drivers();
    CellSizing cells = saved.cells();
    return new LaneSetup(
        outline,
        marked.isEmpty() && corners.isEmpty() ? saved.exits() : marked,
        mainStreets || saved.mainStreetsOnly(),
        new LaneSetup.Drivers(
            or(personsPerCar, drivers.personsPerCar()),
            or(enRouteShare, drivers.enRouteShare()),
            or(shape, drivers.shape()),
            or(scaleSeconds, drivers.scaleSeconds())),
        new LaneSetup.Rules(
            or(mostStreams, saved.rules().mostStreams()), noTouching || saved.rules().noTouching()),
        new CellSizing(
            or("--cells", goal, cells.goal()),
            or(tolerance, cells.tolerance()),
            or(slackSeconds, cells.slackSeconds()),
            or(mostMultiple, cells.mostMultiple()),
            or(mostCells, cells.mostCells()),
            or("--approach", approach, cells.approach())),
        or("--solver", solver, saved.solver()));
  }
}
