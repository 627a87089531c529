package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import highground.model.study.Remedy;
import highground.model.study.Study;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Flood files that once gave a wrong answer. Unless a test says otherwise, a street runs from x=0
 * to a shelter at x=1000, and 10 people start at each of x=50 and x=550.
 */
class FloodCasesTest {
  private static final String TOWN =
      "--network streets.geojson --population people.csv --shelters shelters.csv ";

  @TempDir Path folder;

  @Test
  void centimetresAreRefusedUntilTheUnitIsNamed() {
    Shell shell =
        new FileCase("centimetres-are-not-dry-ground", folder)
            .tryNew(
                "--network streets.geojson --population people.csv --crs EPSG:32610 --flood"
                    + " depth.asc --arrival 3000 --safe-dry 10");

    assertThat(shell.exit()).isEqualTo(2);
    assertThat(shell.err()).contains("depth.asc", "1,186", "centimetres", "--flood-unit");
  }

  @Test
  void classesGetAWarningUntilTheirDepthsAreGiven() {
    FileCase files = new FileCase("depth-classes", folder);
    assertThat(FileCase.safetyWarnings(files.imported(TOWN + "--flood depth.tif --arrival 250")))
        .anyMatch(note -> note.text().contains("--flood-classes"));
    assertThat(files.call("import", "--flood-classes 1=<0.5,2=1").err()).contains("each of 3, 4");

    assertThat(files.call("import", "--flood-classes 1=<0.5,2=0.5-1,3=1-3,4=3+").exit()).isZero();
    assertThat(files.call("import", "").err()).doesNotContain("--flood-classes");

    // At 250 s one group is at x=300 in deep water. The other wades through class 1.
    JsonNode run = files.run("");
    assertThat(run.path("caught").asInt()).isEqualTo(10);
    assertThat(run.path("safe").asInt()).isEqualTo(10);
  }

  @Test
  void polygonsThatAreNotAffectedStayDry() {
    FileCase files = new FileCase("dry-polygons-flood", folder);
    Study study = files.imported(TOWN + "--flood flood.geojson --arrival 5min");

    // Only x<400 floods. At 300 s the groups are at x=350 and x=850.
    assertThat(files.run("").path("safe").asInt()).isEqualTo(10);
    // The dry polygon ends at x=900.
    assertThat(FileCase.safetyWarnings(study))
        .anyMatch(note -> note.text().contains("10% of the streets"));

    files.imported(TOWN + "--flood flood.geojson --arrival 5min --wet-field none");
    assertThat(files.run("").path("safe").asInt()).isZero();
  }

  @Test
  void anArrivalRastersNameGivesItsHours() {
    FileCase files = new FileCase("arrival-in-hours", folder);
    files.imported(TOWN + "--flood Arrival_Time(0.1ft_hrs).tif");

    // The water reaches x at 900 + 0.9 x seconds, long after both groups.
    assertThat(files.run("").path("safe").asInt()).isEqualTo(20);
  }

  @Test
  void anugasTimesCountFromItsStartTime() {
    FileCase files = new FileCase("anuga-start-time", folder);
    Study study = files.imported(TOWN + "--flood run_time_1200.sww");

    // The file starts at 1200 s, and is wet in its second step, 60 s later.
    assertThat(study.flood().events().lastChangeSeconds()).isEqualTo(1260);
    assertThat(files.run("").path("safe").asInt()).isEqualTo(10);
    assertThat(FileCase.safetyWarnings(study))
        .flatMap(note -> note.remedies())
        .contains(new Remedy("flood-start", "-1200", "run_time_1200"));
    assertThat(
            files
                .imported(TOWN + "--flood run_time_1200.sww --flood-start -20min")
                .flood()
                .events()
                .lastChangeSeconds())
        .isEqualTo(60);
  }
}
