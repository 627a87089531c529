package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import highground.formats.sumo.SumoSimulator;
import highground.model.district.DistrictExtractor;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Sampling;
import highground.model.scenario.Scenario;
import highground.project.folder.Project;
import highground.project.results.RunFolder;
import highground.testing.CountingClock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lanes, signals and the close-up, from the command line to the files. */
@CountingClock(secondsPerStep = 0.05)
@Tag("slow")
class TrafficCommandsTest {
  /** The four blocks in the district's south-west corner, with the exits 7 and 8. */
  private static final String CORNER =
      "--corner=-140,-140 --corner=330,-140 --corner=330,330 --corner=-140,330 --all-exits";

  @TempDir Path folder;

  private Path example(String name) {
    Shell.succeed("new {} --example " + name, folder.resolve(name));
    return folder.resolve(name);
  }

  private JsonNode solve(String command, Path project, String options, Object... paths)
      throws IOException {
    Shell.succeed(
        command + " {} --out {} " + options,
        Stream.concat(Stream.of(project, folder.resolve(command)), Stream.of(paths)).toArray());
    return new ObjectMapper().readTree(folder.resolve(command + "/summary.json").toFile());
  }

  private static List<Integer> cars(JsonNode holder) {
    return holder.path("exits").valueStream().map(exit -> exit.path("cars").asInt()).toList();
  }

  @Test
  void sumoDrivesEveryCarOfAPlanToTheExitThatThePlanGivesIt() throws IOException {
    assumeTrue(SumoSimulator.isInstalled(), "SUMO is not installed");

    JsonNode summary =
        solve(
            "lanes",
            example("district"),
            CORNER + " --occupancy 6 --simulator sumo --time-limit 8");

    JsonNode sumo = summary.at("/simulated/sumo/plan");
    assertThat(cars(sumo))
        .isEqualTo(cars(summary))
        .isEqualTo(cars(summary.at("/simulated/queue/plan")));
    assertThat(cars(sumo).stream().mapToInt(Integer::intValue).sum())
        .isEqualTo(summary.at("/model/cars").asInt())
        .isGreaterThan(100);
    assertThat(sumo.path("meanSeconds").asDouble())
        .isCloseTo(
            summary.at("/simulated/queue/plan/meanSeconds").asDouble(), withinPercentage(25));
    assertThat(RunFolder.read(folder.resolve("lanes/run")).curve().notSafe()).isZero();
    assertThat(folder.resolve("lanes/sheets.pdf")).isNotEmptyFile();
  }

  @Test
  void helsinkiIsTooBigAsAWholeAndItsMainStreetsGetAPlan() throws IOException {
    Path people =
        Files.write(
            folder.resolve("people.csv"),
            Stream.concat(
                    Stream.of("lon,lat,people"),
                    IntStream.range(0, 100)
                        .mapToObj(
                            i -> (24.937 + i % 10 * 0.0008) + "," + (60.165 + i * 0.00003) + ",80"))
                .toList());
    Path city = folder.resolve("helsinki");
    Shell.succeed(
        "new {} --network {} --population {} --shelters {}",
        city,
        Shell.data("formats/osm").resolve("Helsinki.osm.pbf"),
        people,
        Files.writeString(folder.resolve("park.csv"), "name,lon,lat\nPark,24.950,60.177\n"));

    Shell refused = Shell.run("lanes {} --out {}", city, folder.resolve("lanes"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("too big", "--main-streets");

    JsonNode summary = solve("lanes", city, "--main-streets --occupancy 40 --time-limit 3");
    assertThat(cars(summary.at("/simulated/queue/plan"))).containsExactly(100 * 80 / 40);
  }

  @Test
  void aPlanWarnsWhereItsExitsFlood() {
    assertThat(
            Shell.succeed(
                    "lanes {} --out {} --time-limit 2 --occupancy 8 --corner=-700,50"
                        + " --corner=-450,50 --corner=-450,300 --corner=-700,300 --all-exits",
                    example("town"),
                    folder.resolve("plan"))
                .out())
        .contains("Out is not safe");
  }

  @Test
  void noExitLeadsIntoAClosure() throws IOException {
    Path district = example("district");
    Path file = district.resolve("project.json");
    Files.writeString(
        file,
        Files.readString(file)
            .replace(
                "\"edits\" : [ ]",
                "\"edits\": [{\"kind\": \"close\", \"street\": \"X\", \"line\": [[-140, 659], [-36,"
                    + " 659]], \"place\": [-90, 659], \"fromSeconds\": 0, \"untilSeconds\": null,"
                    + " \"announced\": true}]"));
    Project project = Project.open(district);
    Ring outline =
        Ring.through(
            List.of(
                new Point(-80, 550),
                new Point(320, 550),
                new Point(320, 800),
                new Point(-80, 800)));
    Function<Scenario, List<Point>> exits =
        scenario ->
            DistrictExtractor.exitPoints(
                EditedStudy.applyAllOrRefuse(project.study(), scenario),
                scenario.situation(),
                outline);

    assertThat(exits.apply(project.scenario(null)))
        .isEqualTo(exits.apply(Scenario.TODAY).stream().filter(exit -> exit.x() > -79).toList())
        .hasSize(exits.apply(Scenario.TODAY).size() - 1);
    assertThat(
            Shell.run(
                    "lanes {} --out {} --corner=-80,550 --corner=320,550 --corner=320,800"
                        + " --corner=-80,800 --exit=-80,659",
                    district,
                    folder.resolve("plan"))
                .err())
        .contains("Exit 1", "closes");
  }

  @Test
  void aSignalPlanFeedsTheWiderNetworkAndACloseUp() throws IOException {
    Path stadium = example("stadium");

    JsonNode plan = solve("signals", stadium, "--window 720 --time-limit 3 --onward");
    JsonNode closeUp =
        solve("crossing", stadium, "--from-signals {} --seeds 2", folder.resolve("signals"));

    assertThat(plan.path("peopleOut").asDouble())
        .isBetween(plan.at("/variants/1/people").asDouble(), plan.path("bound").asDouble())
        .isPositive();
    assertThat(RunFolder.read(folder.resolve("signals/onward")).curve().people())
        .isEqualTo(Math.round(plan.path("peopleOut").asDouble()));
    assertThat(
            closeUp
                .path("compliance")
                .valueStream()
                .map(row -> row.path("obeyingShare").asDouble()))
        .containsExactly(1.0, 0.75, 0.5, 0.25, 0.0);
    assertThat(
            Shell.run(
                    "crossing {} --out {} --from-signals {}",
                    example("junction"),
                    folder.resolve("other"),
                    folder.resolve("signals"))
                .err())
        .contains("another project");
  }

  @Test
  void aCalibrationFindsSlowWalkersIsSavedAndLeavesNoChartBehind() throws IOException {
    Path junction = example("junction");
    // On one pavement round the corner, 117 m. At 1 m/s that takes 117 s, and at the preset's 1.4
    // it takes 84 s.
    Path demand =
        Files.writeString(
            folder.resolve("demand.csv"), "From;To;Per hour\nB;C;600,0\n", StandardCharsets.UTF_16);
    Path observed =
        Files.writeString(
            folder.resolve("seen.csv"), "from,to,travel_s\n" + "b,c,115\nb,c,119\n".repeat(8));
    String options = "--demand {} --seconds 120 --seeds 2";

    JsonNode fitted =
        solve("crossing", junction, options + " --calibrate {} --generations 15", demand, observed);

    assertThat(fitted.at("/parameters/values/walker-speed").asDouble()).isBetween(0.9, 1.2);
    assertThat(folder.resolve("crossing/charts/calibration-errors.csv")).exists();
    assertThat(
            solve("crossing", junction, options + " --parameters seen", demand).path("parameters"))
        .isEqualTo(fitted.path("parameters"));
    assertThat(folder.resolve("crossing/charts/calibration-errors.csv")).doesNotExist();
  }

  @Test
  void aWrongGateOrSettingIsNamedWithItsFileAndNothingIsWritten() throws IOException {
    Path junction = example("junction");
    Path out = folder.resolve("out");

    assertThat(
            Shell.run(
                    "crossing {} --out {} --demand {}",
                    junction,
                    out,
                    Files.writeString(
                        folder.resolve("demand.csv"), "from,to,per_hour\n1,3,100\n1,9,100\n"))
                .err())
        .contains("demand.csv", "3", "the gate \"9\"");
    Path file = junction.resolve("crossing.json");
    Files.writeString(
        file, Files.readString(file).replace("\"seeds\" : 10", "\"seeds\" : \"ten\""));
    assertThat(Shell.run("crossing {} --out {}", junction, out).err())
        .contains("crossing.json", "seeds")
        .doesNotContain("defect");
    assertThat(out).doesNotExist();
  }

  @Test
  void plansAreComparedAndExportedAndAnOutdatedOneSaysSo() throws IOException {
    Project saved = Project.open(Path.of("src/test/resources/format-3"));
    Project project = saved.copyTo(folder.resolve("crossroads"), saved.scenarios());
    Path first = project.results().folderOf("1");
    Shell.succeed("lanes {} --out {}", project.folder(), first);
    solve("lanes", project.folder(), "--occupancy 5");

    // 2,000 people in cars of 4, and then of 5
    assertThat(
            Shell.succeed(
                    "compare {} {} --out {}",
                    first,
                    folder.resolve("lanes"),
                    folder.resolve("difference"))
                .out())
        .contains("Cars: 500 in A, and 400 in B");
    assertThat(folder.resolve("difference/plan-figures.csv"))
        .content()
        .contains("cars,500,400,-100");
    assertThat(
            Shell.succeed(
                    "export {} --out {} --what lane-turns --format csv",
                    first,
                    folder.resolve("now"))
                .err())
        .isEmpty();
    assertThat(folder.resolve("now/tables/lane-turns.csv"))
        .hasSameTextualContentAs(first.resolve("tables/lane-turns.csv"));

    project.save(List.of(project.scenario(null).with(Sampling.DEFAULT.withSeed(2))));
    assertThat(
            Shell.succeed("export {} --out {} --what sheets", first, folder.resolve("later")).err())
        .contains("warning: ", "Outdated");
    assertThat(
            Shell.succeed(
                    "export {} --out {} --what figures",
                    first.resolve("run"),
                    folder.resolve("later"))
                .err())
        .contains("Outdated");
    assertThat(
            Shell.succeed(
                    "compare {} {} --out {}",
                    first,
                    folder.resolve("lanes"),
                    folder.resolve("difference"))
                .err())
        .contains("Outdated");
  }
}
