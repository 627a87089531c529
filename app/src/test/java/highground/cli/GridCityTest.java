package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import highground.benchmark.MatsimAgreement;
import highground.project.results.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A city of 320,000 against MATSim's results on it. The benchmark has the longer checks. */
@Tag("slow")
class GridCityTest {
  @TempDir static Path folder;

  @BeforeEach
  void importOnce() {
    Path data = Shell.data("grid-city");
    if (!Files.exists(folder.resolve("city"))) {
      Shell.succeed(
          "new {} --network {} --population {} --flood {}",
          folder.resolve("city"),
          data.resolve("network.xml.gz"),
          data.resolve("plans.xml.gz"),
          data.resolve("flood.xml.gz"));
    }
  }

  private static JsonNode run(String options) throws IOException {
    return Shell.summary(folder.resolve("city"), folder.resolve("run"), options);
  }

  @Test
  void givenRoutesGiveMatsimsMeanAndCurve() throws IOException {
    assertThat(run("--method given --no-flood").path("meanSeconds").asDouble())
        .isCloseTo(998.3, within(0.05));

    assertThat(
            MatsimAgreement.maxDifferencePersons(
                RunFolder.read(folder.resolve("run")).curve(), Shell.data("grid-city")))
        .isLessThan(320_000 / 1000);
  }

  @Test
  void nashReachesMatsimsMeanAndATenthOfThePeopleComeClose() throws IOException {
    double full = run("--method nash --no-flood --iterations 50").path("meanSeconds").asDouble();
    JsonNode sample = run("--method nash --no-flood --iterations 50 --sample 0.1");

    assertThat(full).isLessThanOrEqualTo(852);
    assertThat(sample.path("safe").asInt()).isEqualTo(320_000);
    assertThat(sample.path("meanSeconds").asDouble()).isCloseTo(full, withinPercentage(3));
  }

  @Test
  void theSystemOptimumIsFasterStill() throws IOException {
    assertThat(
            run("--method system-optimum --no-flood --iterations 100")
                .path("meanSeconds")
                .asDouble())
        .isLessThanOrEqualTo(835);
  }

  @Test
  void inTheFloodNashLeavesATenthAsManyCaughtAndStopsByItself() throws IOException {
    int byShortestPaths = run("--method shortest").path("caught").asInt();
    JsonNode nash = run("--method nash");

    assertThat(nash.path("caught").asInt() + nash.path("stranded").asInt())
        .isLessThanOrEqualTo(byShortestPaths / 10);
    assertThat(nash.path("iterations").asInt()).isLessThan(100);
  }
}
