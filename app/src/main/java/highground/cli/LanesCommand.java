package highground.cli;

import highground.model.district.DistrictExtractor;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.LaneSetup;
import highground.project.folder.Project;
import highground.usecases.SolveRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lanes} command: solves the lane plan of a district. */
@Command(
    name = "lanes",
    modelTransformer = SettingFlags.class,
    description =
        "Plans the directions, lanes and exits of a district that leaves by car. Options override"
            + " the scenario's district for this plan only.",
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
  @Mixin private TrafficOptions options = new TrafficOptions();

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

  @Option(names = "--simulator", paramLabel = "KIND", description = "queue (the default) or sumo.")
  private String simulator = "queue";

  @Override
  public void run() {
    boolean inSumo =
        FlagValues.choice("--simulator", simulator, List.of("queue", "sumo"), name -> name)
            .equals("sumo");
    List<Point> cornerPlaces =
        corners.stream().map(each -> FlagValues.place("--corner", each)).toList();
    Ring outline = cornerPlaces.isEmpty() ? null : Ring.through(cornerPlaces);
    List<Point> exitPlaces = exits.stream().map(each -> FlagValues.place("--exit", each)).toList();
    Project project = options.open(ResultKind.LANE_PLAN);
    Scenario scenario =
        SettingFlags.applyTo(options.savedScenario(project, ResultKind.LANE_PLAN), spec);
    options.solve(
        project,
        new SolveRequest(
            ResultKind.LANE_PLAN,
            scenario.with(district(project, scenario, outline, exitPlaces)),
            new SolveRequest.Options(options.timeLimitSeconds(60), inSumo, false, null)),
        set -> {});
  }

  /** The scenario's district, with the corners and exits that were given. */
  private LaneSetup district(
      Project project, Scenario scenario, @Nullable Ring givenOutline, List<Point> givenExits) {
    LaneSetup saved = scenario.traffic().lanes();
    Ring outline = FlagValues.givenOrNullable(givenOutline, saved.outline());
    List<Point> marked = new ArrayList<>(givenExits);
    if (allExits) {
      marked.addAll(
          DistrictExtractor.exitPoints(
              EditedStudy.applyAllOrRefuse(project.study(), scenario),
              scenario.situation(),
              outline));
    }
    return saved.withDistrict(
        outline, marked.isEmpty() && corners.isEmpty() ? saved.exits() : marked);
  }
}
