package highground.project.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.methods.result.EvacuationResult;
import highground.model.geometry.Point;
import highground.model.scenario.Sampling;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.model.traffic.LaneSetup;
import highground.project.results.ResultFolder;
import highground.project.results.RunFolder;
import highground.results.run.Run;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests that a project survives when its program is killed in the middle of saving. */
@Tag("slow")
class KilledSaveTest {
  @TempDir Path folder;

  /** Saves for ever, in a process of its own. */
  public static void main(String[] args) {
    Project project = Project.open(Path.of(args[0]));
    Run run = RunFolder.read(Path.of("src/test/resources/format-1/runs/1"));
    try (ProjectLock unused = ProjectLock.on(Path.of(args[0]))) {
      for (int seed = 0; seed < 1_000_000; seed++) {
        project =
            project.save(
                Collections.nCopies(
                    200,
                    Scenario.TODAY
                        .with(Sampling.DEFAULT.withSeed(seed))
                        .with(LaneSetup.DEFAULT.withExits(List.of(new Point(seed, 0))))));
        project.results().add(new EvacuationResult(run));
        RunFolder.write(Path.of(args[1]), run, project.imported());
        System.out.println(seed);
      }
    }
  }

  @Test
  void aProgramThatIsKilledWhileSavingLeavesAWholeProjectAndNoLock() throws Exception {
    Study study = Project.open(Path.of("src/test/resources/format-1")).study();
    Path project = Project.create(folder.resolve("p"), study, Scenario.TODAY).folder();
    SplittableRandom random = new SplittableRandom(5);
    for (int kill = 0; kill < 6; kill++) {
      Process saver =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  getClass().getName(),
                  project.toString(),
                  folder.resolve("out").toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        assertThat(saver.inputReader(UTF_8).readLine()).isEqualTo("0");
        assertThatThrownBy(() -> ProjectLock.on(project))
            .hasMessageContaining("another Highground");
        // The pause only varies where the kill lands. Every moment must leave a whole project.
        Thread.sleep(random.nextInt(120));
      } finally {
        saver.destroyForcibly().waitFor();
      }

      ProjectLock.on(project).close();
      Project read = Project.open(project);
      assertThat(read.scenarios()).hasSize(200).containsOnly(read.scenario(null));
      // The district lies in another file than the seed, and must still be of the same save.
      assertThat(read.scenario(null).traffic().lanes().exits())
          .containsExactly(new Point((double) read.scenario(null).sampling().seed(), 0));
      assertThat(read.results().list(Assertions::fail))
          .isNotEmpty()
          .allSatisfy(
              entry ->
                  assertThat(read.results().read(entry.id()).run().curve().people()).isEqualTo(2));
      ResultFolder.requireFree(folder.resolve("out"), ResultKind.EVACUATION);
    }
  }
}
