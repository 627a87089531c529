package highground.cli;

import static highground.cli.Shell.HAMLET;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import highground.project.results.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the run command on the hamlet, from its flags to its files and error messages. */
@Tag("slow")
class CommandLineTest {
  private static final String NEW = "new {} --network {} --population {} --shelters {} --flood {}";

  @TempDir Path folder;
  private Path project;
  private Path out;

  @BeforeEach
  void importTheHamlet() {
    project = folder.resolve("my hamlet");
    out = folder.resolve("results/run");
    Shell.succeed(
        NEW,
        project,
        HAMLET.resolve("streets.shp"),
        HAMLET.resolve("people.shp"),
        HAMLET.resolve("shelters.shp"),
        HAMLET.resolve("flood"));
  }

  private static void refuses(Shell shell, String... words) {
    assertThat(shell.exit()).as(shell.err()).isEqualTo(2);
    assertThat(shell.err().lines()).singleElement().asString().contains(words);
  }

  @Test
  void aRunWritesItsSummaryCurveAndPeople() throws IOException {
    JsonNode summary = Shell.summary(project, out, "--method shortest --delay 580");

    assertThat(summary.toString())
        .startsWith(
            "{\"people\":2,\"safe\":1,\"caught\":1,\"stranded\":0,\"meanSeconds\":950,\"p90Seconds\":null,\"clearanceSeconds\":950,\"iterations\":1,\"secondsPerIteration\":")
        .contains("\"shelters\":[{\"name\":\"Église\",\"capacity\":1200,\"admitted\":1,");
    assertThat(Files.readAllLines(out.resolve("people.csv")))
        .containsExactly(
            "id,departure_s,end_s,fate,reason,destination",
            "shore,580,600,caught,on-street,",
            "lane,580,950,safe,,Église");
    assertThat(Files.readAllLines(out.resolve("curve.csv")))
        .startsWith("seconds,safe,caught", "0,0,0")
        .contains("599,0,0", "600,0,1")
        .endsWith("949,0,1", "950,1,1");
  }

  @Test
  void flagsOverrideTheScenarioForOneRunOnly() throws IOException {
    assertThat(
            Shell.summary(project, out, "--delay 700 --no-flood --speed 0.83 --iterations 3")
                .path("clearanceSeconds")
                .asInt())
        .isEqualTo(1700);

    // By Hill Road's 50 km/h, 830 m take 60 s. The lane is a footway, so its resident walks.
    assertThat(Shell.summary(project, out, "--drive 1 --occupancy 1").path("meanSeconds").asInt())
        .isEqualTo((60 + 370) / 2);
    assertThat(Shell.summary(project, out, "--scenario today").path("meanSeconds").asInt())
        .isEqualTo(435);
  }

  @Test
  void severalSeedsGiveRangesAndALaterRunRemovesThem() throws IOException {
    JsonNode seeds =
        Shell.summary(
                project,
                out,
                "--method shortest --no-flood --seeds 4 --delay log-normal:300:900 --group 0.5:1.2"
                    + " --group 0.5:1.5:0.1")
            .path("seeds");

    assertThat(seeds.path("meanSeconds").path("least").asDouble())
        .isLessThan(seeds.path("meanSeconds").path("most").asDouble());
    assertThat(Files.readAllLines(out.resolve("curve-range.csv")))
        .last()
        .asString()
        .endsWith(",2,2,0,0");
    assertThat(RunFolder.read(out).curves()).hasSize(4);
    Shell.summary(project, out, "--method shortest");
    assertThat(out.resolve("curve-range.csv")).doesNotExist();
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    Path shelters =
        Files.writeString(
            folder.resolve("shelters.csv"), "x,y,name\n500830,5000000,\"=1+1, \"\"top\"\"\"\n");
    Shell.succeed(
        NEW,
        folder.resolve("other"),
        HAMLET.resolve("streets.shp"),
        HAMLET.resolve("people.shp"),
        shelters,
        HAMLET.resolve("flood"));

    JsonNode shelter =
        Shell.summary(folder.resolve("other"), out, "--method shortest").path("shelters").get(0);

    assertThat(shelter.path("name").asText()).isEqualTo("=1+1, \"top\"");
    assertThat(shelter.path("capacity").isNull()).isTrue();
    assertThat(Files.readAllLines(out.resolve("people.csv")))
        .contains("shore,0,500,safe,,\"'=1+1, \"\"top\"\"\"");
  }

  @Test
  void aMovedRunExportsWithoutItsProject() throws IOException {
    Shell.summary(project, out, "--method shortest");
    Path moved = Files.move(out, folder.resolve("moved"));
    Files.delete(project.resolve("study.hgz"));

    Shell.succeed("export {} --out {}", moved, folder.resolve("export"));

    assertThat(folder.resolve("export/matsim").toFile().list())
        .containsExactlyInAnyOrder("network.xml.gz", "plans.xml.gz", "networkChangeEvents.xml.gz");
  }

  @Test
  void aFailedImportLeavesNothingBehind() throws IOException {
    Path cut =
        Files.write(
            folder.resolve("cut.shp"),
            Arrays.copyOf(Files.readAllBytes(HAMLET.resolve("streets.shp")), 150));

    refuses(
        Shell.run(
            NEW,
            folder.resolve("deep/new"),
            cut,
            HAMLET.resolve("people.shp"),
            HAMLET.resolve("shelters.shp"),
            HAMLET.resolve("flood")),
        "cut.shp",
        "truncated",
        "again");
    assertThat(folder.resolve("deep")).doesNotExist();
  }

  @Test
  void nothingOfTheUsersIsOverwritten() throws IOException {
    Files.writeString(folder.resolve("people.csv"), "mine");

    refuses(Shell.run("new {} --example town", project), "exists already");
    refuses(Shell.run("run {} --out {}", project, folder), "people.csv would be overwritten");
    refuses(Shell.run("run {} --out {}", project, project), "is not a run");
    assertThat(folder.resolve("people.csv")).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method fastest|Give one of: shortest",
        "--method given|came without routes",
        "--speed 0|The walking speed is 0 m/s",
        "--speed NaN|walking speed",
        "--delay soon|a number of seconds",
        "--delay gamma:2|gamma:shape:scaleSeconds",
        "--sample 10|from 0.001 to 1",
        "--iterations 0|--iterations",
        "--group 0.5:1.2|add up to 50%",
        "--scenario Tomorrow|Name one of: Today",
        "--no-flood --flood-unaware|Give one of them",
        "--colour red|Unknown option"
      })
  void aBadFlagGetsOneLineAndNoOutput(String flags, String words) {
    refuses(Shell.run("run {} --out {} " + flags, project, out), words);
    assertThat(out).doesNotExist();
  }

  @Test
  void aDamagedOrNewerProjectIsNamed() throws IOException {
    byte[] study = Files.readAllBytes(project.resolve("study.hgz"));
    Files.write(project.resolve("study.hgz"), Arrays.copyOf(study, study.length / 2));
    refuses(Shell.run("run {} --out {}", project, out), "study.hgz", "damaged");

    Files.writeString(project.resolve("project.json"), "{\"format\": 99}");
    refuses(Shell.run("run {} --out {}", project, out), "project.json", "newer Highground");
  }

  @Test
  void theExampleIsTheSameEveryTimeAndSaysThatItIsInvented() throws IOException {
    assertThat(Shell.succeed("new {} --example town", folder.resolve("one")).err())
        .contains("is invented");
    Shell.succeed("new {} --example town", folder.resolve("two"));

    assertThat(folder.resolve("one/study.hgz"))
        .hasSameBinaryContentAs(folder.resolve("two/study.hgz"));
    JsonNode summary = Shell.summary(folder.resolve("one"), out, "--method shortest");
    assertThat(summary.path("people").asInt()).isEqualTo(18_000);
    assertThat(summary.path("stranded").asInt()).isZero();
  }
}
