package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import highground.model.geometry.Polyline;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.scenario.StreetLine;
import highground.project.folder.Project;
import highground.project.folder.ProjectLock;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the compare and sweep commands, and importing into an existing project. */
@Tag("slow")
class CompareAndSweepTest extends ImportTestBase {
  @BeforeEach
  void importTheHamlet() {
    imported(HAMLET + "--flood hamlet/flood");
  }

  private List<JsonNode> cells(String flags) throws IOException {
    Shell.succeed(
        "compare {} {} --out {} " + flags,
        folder.resolve("a"),
        folder.resolve("b"),
        folder.resolve("out"));
    return new ObjectMapper()
        .readTree(folder.resolve("out/difference.geojson").toFile())
        .path("features")
        .valueStream()
        .toList();
  }

  @Test
  void aDelayShiftsEveryCellByAsMuchAndTheGridIsInDegrees() throws IOException {
    call("run", "--out ./a --no-flood");
    call("run", "--out ./b --no-flood --delay 120");

    List<JsonNode> cells = cells("--cell 500");

    // The shore's walker is the last out of both cells: after 500 m, and after 830 m.
    assertThat(cells)
        .extracting(cell -> cell.path("properties"))
        .extracting(
            each -> each.path("clearance_a_s").asInt(),
            each -> each.path("clearance_b_s").asInt(),
            each -> each.path("difference_s").asInt())
        .contains(tuple(302, 422, 120), tuple(500, 620, 120));
    // The origin, by gdaltransform
    assertThat(cells.get(0).toString()).containsPattern("\\[-123\\.0,45\\.1534772]");
    assertThat(Files.readString(folder.resolve("out/figures.csv")))
        .contains("meanSeconds,435,555,120");
  }

  @Test
  void aCellWhereSomeoneIsCaughtHasNoTime() throws IOException {
    call("run", "--out ./a");
    call("run", "--out ./b --delay 700");

    JsonNode worst = cells("--percentile 90").get(0).path("properties");

    assertThat(worst.path("status").asText()).isEqualTo("not-safe-in-b");
    assertThat(List.of(worst.path("clearance_b_s"), worst.path("difference_s")))
        .allMatch(JsonNode::isNull);
  }

  @Test
  void runsOfDifferentPlacesAreNotCompared() {
    call("run", "--out ./a");
    write("p.csv", "x,y\n0,0\n");
    write("r.json", "{\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[0,0],[900,0]]}}");
    imported("--network ./r.json --population ./p.csv --shelters ./p.csv --crs local");
    call("run", "--out ./b");

    assertThat(
            Shell.run(
                    "compare {} {} --out {}",
                    folder.resolve("a"),
                    folder.resolve("b"),
                    folder.resolve("out"))
                .err())
        .contains("not of one place");
  }

  @Test
  void aSweepGoesOnWhereItStoppedButNeverWithAnotherScenariosResults() throws IOException {
    assertThat(call("sweep", "--out ./s --over delay --values 0,600 --method shortest").err())
        .doesNotContain("from before");

    String resumed =
        call("sweep", "--out ./s --over delay --values 0:900:300 --method shortest").err();

    assertThat(resumed.lines().filter(line -> line.contains("from before")))
        .containsExactly(
            "delay 0: 0 not safe (from before)", "delay 600: 1 not safe (from before)");
    assertThat(folder.resolve("s/sweep.csv"))
        .hasContent(
            """
            delay_s,safe,caught,stranded,mean_s,p90_s,clearance_s
            0,2,0,0,435,500,500
            300,2,0,0,735,800,800
            600,1,1,0,970,,970
            900,1,1,0,1270,,1270
            """);
    assertThat(call("sweep", "--out ./s --over delay --values 0 --speed 1").err())
        .doesNotContain("from before");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--over wind|Give one of",
        "--over speed|--values",
        "--over speed --values fast|is no speed",
        "--over seed --values 9:1:1|range",
        "--over flood --values Far|Pick one of"
      })
  void aBadSweepIsRefused(String flags, String words) {
    Shell shell = call("sweep", "--out ./s " + flags);

    assertThat(shell.exit()).isEqualTo(2);
    assertThat(shell.err()).contains(words);
  }

  @Test
  void importingAgainListsTheEditsThatNoLongerFitAndARunRefusesThem() {
    Project saved = Project.open(project);
    StreetLine lane = new StreetLine("Side Lane", Polyline.between(at(415, 0), at(415, 166)));
    saved.save(
        List.of(
            Scenario.TODAY
                .plus(new Edit.NewShelter("Tower", at(100, 20), 5))
                .plus(new Edit.Widen(lane, 9))));
    geoJson("roads.json", line("", 0, 0, 830, 0));

    assertThat(call("import", "--network ./roads.json").err())
        .contains("no longer fits: Widen Side Lane to 9 m")
        .doesNotContain("Tower");
    assertThat(call("run", "--out ./a").err()).contains("Edit 2", "does not fit");
  }

  @Test
  void aProjectThatIsOpenElsewhereRunsButIsNotImportedInto() {
    try (ProjectLock unused = ProjectLock.on(project)) {
      assertThat(call("run", "--out ./a").exit()).isZero();
      assertThat(call("import", "--join 2").err()).contains("open in another Highground");
    }
  }
}
