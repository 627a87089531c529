package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.model.population.DepartureDelay;
import highground.model.population.Household;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Scenario;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.project.folder.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Tests the flags for streets, people, shelters and safe ground. */
@Tag("slow")
class LayersTest extends ImportTestBase {
  private static final String PEOPLE = STREETS + "--population hamlet/people.shp ";

  @Test
  void aWidthComesFromTheFieldThenTheUsersClassesThenTheDefaults() {
    geoJson(
        "roads.json",
        line("'highway':'path','width':9", 0, 0, 100, 0),
        line("'highway':'Primary'", 100, 0, 200, 0),
        line("'highway':'[residential, steps]'", 200, 0, 300, 0),
        line("'highway':'gang'", 300, 0, 830, 0));
    Function<String, List<Double>> widths =
        flags -> {
          Study study = imported(HAMLET.replace(STREETS, "--network ./roads.json ") + flags);
          return Stream.of(50, 150, 250, 350)
              .map(
                  x ->
                      Math.round(100 * study.network().link(linkAt(study, x, 0)).widthMetres())
                          / 100.0)
              .toList();
        };

    assertThat(widths.apply("--join 1")).containsExactly(9.0, 7.0, 1.5, 4.0);
    assertThat(widths.apply("--width 3")).containsExactly(9.0, 3.0, 3.0, 3.0);
    assertThat(widths.apply("--class-width GANG=1.2,primary=12 --width-unit ft"))
        .containsExactly(2.74, 12.0, 1.5, 1.2);
    assertThat(widths.apply("--width-field none --class-field none")).containsOnly(4.0);
  }

  @Test
  void leavingTheEvacuationAreaIsSafetyAndThoseOutsideAreLeftOut() throws IOException {
    geoJson("zones.json", strip("", -50, 100), strip("", 100.2, 332));

    Study study = imported(HAMLET + "--evacuation-area ./zones.json");

    assertThat(study.network().bounds().east()).isCloseTo(500_362, within(0.01));
    assertThat(study.population().households()).extracting(Household::id).containsExactly("shore");
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(200);
  }

  @Test
  void aBlockOnTheEdgeOfTheEvacuationAreaKeepsOnlyItsShareInside() {
    geoJson("zone.json", strip("", -50, 100));
    geoJson("block.json", strip("'count':400", 0, 400));

    assertThat(
            imported(STREETS + "--population ./block.json --evacuation-area ./zone.json")
                .population()
                .size())
        .isEqualTo(100);
  }

  @Test
  void groundAboveAHeightIsSafeButNotARoofOrACellWithoutData() throws IOException {
    raster("ground.asc", x -> x == 105 ? 30 : x > 200 && x < 300 ? 65535 : x / 50);

    imported(PEOPLE + "--ground ./ground.asc --safe-above 10");
    // From 500 m east on
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(302);
    imported(PEOPLE + "--ground ./ground.asc --ground-unit ft --safe-above 3.048");
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(302);
    refuses(PEOPLE + "--ground ./ground.asc --safe-above 40", "ground.asc", "no way to safety");
  }

  @Test
  void whatStaysDryInEveryFloodIsSafeBeyondTheBuffer() throws IOException {
    raster("small/600.asc", x -> x < 100 ? 1.5 : -9999);
    raster("large/600.asc", x -> x < 200 ? 1.5 : x < 250 ? 0.1 : 0);

    imported(PEOPLE + "--flood ./small --safe-dry 66");
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(100);
    imported(PEOPLE + "--flood ./small --flood ./large --safe-dry 82");
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(200);
  }

  @Test
  void groundWithoutFloodDataIsNotSafe() throws IOException {
    raster("wave/600.asc", x -> x < 100 ? 1.5 : x < 330 || x > 530 ? -9999 : 0);

    imported(PEOPLE + "--flood ./wave --safe-dry 0");

    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(199);
  }

  @Test
  void aRasterOfPeopleKeepsItsTotal() {
    raster("pop.asc", x -> x < 0 ? 65535 : x < 100 ? 0.35 : -9999);

    Study study = imported(STREETS + "--population ./pop.asc --shelters hamlet/shelters.shp");

    assertThat(study.population().size()).isEqualTo(105);
    assertThat(study.population().households())
        .allMatch(home -> home.place().x() > 500_000 && home.place().x() < 500_100);
    assertThat(warnings(study)).anyMatch(text -> text.contains("150 cells"));
  }

  @Test
  void eachCountFieldMakesAPopulationThatARunCanName() throws IOException {
    write("p.csv", "E;N;night;day\n500000;5000000;10;3\n500415;5000000;0;4\n");
    refuses(
        STREETS + "--population ./p.csv --shelters hamlet/shelters.shp", "p.csv", "--xy-fields");

    imported(
        STREETS
            + "--population ./p.csv --xy-fields e,n --count-field night --count-field day"
            + " --shelters hamlet/shelters.shp");

    assertThat(summary("").path("people").asInt()).isEqualTo(10);
    assertThat(summary("--population Day").path("people").asInt()).isEqualTo(7);
  }

  @Test
  void aCapacityInFreeTextIsRefusedUnlessItsRuleIsChosen() {
    write(
        "s.csv",
"""
x,y,capacity,open
500830,5000000,"屋内1,371人／屋外5,470人",1.0
500700,5000000,,1.0
500600,5000000,ca. ８０,1
500500,5000000,none,
""");
    String flags = PEOPLE + "--shelters ./s.csv --shelter-filter open=1";
    refuses(flags, "s.csv, row 2", "--capacity-from-text");

    assertThat(imported(flags + " --capacity-from-text --capacity 700").destinations())
        .extracting(Destination::capacity)
        .containsExactly(1371, 700, 80);
    refuses(PEOPLE + "--shelters ./s.csv --capacity-from-text", "s.csv, row 5", "none");
  }

  @Test
  void aWrongSystemInAFileCanBeOverruled() throws IOException {
    write(
        "s.json",
        "{\"crs\":{\"properties\":{\"name\":\"EPSG:32611\"}},\"features\":[{\"geometry\":{\"type\":\"Point\",\"coordinates\":[500830,5000000]}}]}");
    refuses(PEOPLE + "--shelters ./s.json", "does not overlap");

    imported(PEOPLE + "--shelters ./s.json --crs-of s.json=UTM10N");

    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(500);
  }

  @Test
  void nearMissesAndThePeopleThatTheyCutOffAreShownBeforeAnyRun() {
    geoJson("roads.json", line("", 0, 0, 100, 0), line("", 103, 0, 830, 0));
    String flags = HAMLET.replace(STREETS, "--network ./roads.json ");

    assertThat(imported(flags).notes())
        .anyMatch(note -> note.text().contains("4 dead ends"))
        .anyMatch(
            note ->
                note.text().contains("within 5 m")
                    && note.places().equals(List.of(at(100, 0), at(103, 0))))
        .anyMatch(
            note ->
                note.text().contains("1 person is on streets that do not connect")
                    && note.places().equals(List.of(at(0, 0))));
    assertThat(warnings(imported(flags + "--join 4"))).isEmpty();
  }

  @Test
  void aMovedProjectImportsOneLayerAgainWithoutTheOtherFiles() throws IOException {
    raster("wave/600.asc", x -> x < 100 ? 150 : 0);
    write("p.csv", "x,y\n500000,5000000\n");
    imported(
        STREETS
            + "--population ./p.csv --shelters hamlet/shelters.shp --flood ./wave --flood-unit cm");
    Project saved = Project.open(project);
    saved.save(
        List.of(Scenario.TODAY.with(Behaviour.DEFAULT.withDelay(new DepartureDelay.Fixed(100)))));
    project = Files.move(project, folder.resolve("moved"));
    Files.delete(folder.resolve("p.csv"));
    Files.delete(folder.resolve("wave/600.asc"));
    geoJson("roads.json", line("", 0, 0, 0, 166, 830, 166, 830, 0));

    assertThat(call("import", "--network ./roads.json").exit()).isZero();

    Study study = Project.open(project).study();
    // 100 s, and 166 + 830 + 166 m
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(800);
    assertThat(study.floodDepths().linkDepths().millimetres(linkAt(study, 50, 166), 0))
        .isEqualTo((char) 1500);
    assertThat(project.resolve("sources").toFile().list()).hasSize(4);
  }

  @Test
  void anImportThatFailsLeavesTheProjectAsItWas() throws IOException {
    imported(HAMLET + "--flood hamlet/flood");
    byte[] before = Files.readAllBytes(project.resolve("study.hgz"));

    assertThat(call("import", "--network hamlet/people.shp").exit()).isEqualTo(2);
    assertThat(call("import", "--remove shelters").err()).contains("no way to safety");
    assertThat(project.resolve("study.hgz")).hasBinaryContent(before);

    assertThat(call("import", "--remove flood").out()).contains("no flood");
    assertThat(project.resolve("sources").toFile().list()).hasSize(3);
  }
}
