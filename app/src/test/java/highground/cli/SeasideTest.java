package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Seaside, Oregon, against an independent calculation without congestion. The bounds are the
 * README's.
 */
@Tag("slow")
class SeasideTest {
  @TempDir static Path folder;
  private static Shell imported;

  @BeforeEach
  void importOnce() {
    Path data = Shell.data("seaside");
    if (imported == null) {
      imported =
          Shell.succeed(
              "new {} --network {} --population {} --shelters {} --flood {} --width 4",
              folder.resolve("seaside"),
              data.resolve("road_network/road_network.shp"),
              data.resolve("population_distribution/population_distribution.shp"),
              data.resolve("shelter_locations/shelter_locations.shp"),
              data.resolve("tsunami_inundation"));
    }
  }

  private static JsonNode run(String options) throws IOException {
    return Shell.summary(folder.resolve("seaside"), folder.resolve("run"), options);
  }

  @Test
  void theImportRaisesNoFalseAlarm() {
    assertThat(imported.err()).contains("note:").doesNotContain("warning:");
  }

  @ParameterizedTest
  @CsvSource({
    "1.66, 0, 0, 1197",
    "1.22, 0, 0, 1628",
    "1.22, 600, 4.9, 2203",
    "1.22, 900, 10.2, 2488",
    "1.22, 1200, 23.0, 2715"
  })
  void theMeanAndTheShareCaughtMeetTheReference(
      double speed, int delay, double percentCaught, double meanSeconds) throws IOException {
    JsonNode summary =
        run("--method shortest --flood-unaware --speed " + speed + " --delay " + delay);

    assertThat(summary.path("people").asInt()).isEqualTo(4502);
    assertThat(summary.path("meanSeconds").asDouble())
        .isCloseTo(meanSeconds, withinPercentage(0.6));
    assertThat(summary.path("caught").asInt() / 45.02).isCloseTo(percentCaught, within(1.1));
  }

  @Test
  void knowingTheFloodSavesPeople() throws IOException {
    String late = "--method nash --iterations 10 --speed 1.22 --delay 900";

    assertThat(run(late).path("safe").asInt())
        .isGreaterThan(run(late + " --flood-unaware").path("safe").asInt());
  }

  @Test
  void theStrayRasterIsLeftOutAndThatIsSaid() {
    assertThat(imported.err()).contains("left out sample.asc", "120 frames");
  }
}
