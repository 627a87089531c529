package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.model.network.StreetKind;
import highground.model.study.Study;
import highground.project.folder.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Opens a frozen project that holds the import's options, closed streets and ranked warnings. */
class SavedImportTest extends ImportTestBase {
  @Test
  void aProjectOfFormat4KeepsItsClosuresConfirmationsAndWarnings() throws IOException {
    Path frozen = Path.of("src/test/resources/format-4-access");
    project = folder.resolve("project");
    try (Stream<Path> files = Files.walk(frozen)) {
      for (Path file : files.toList()) {
        Files.copy(file, project.resolve(frozen.relativize(file).toString()));
      }
    }

    checkProject();
    assertThat(call("import", "--width 3").exit()).isZero();
    checkProject();
  }

  private void checkProject() throws IOException {
    Study study = Project.open(project).study();
    assertThat(study.network().link(linkAt(study, 250, 0)).isWalkable()).isFalse();
    assertThat(study.network().link(linkAt(study, 325, 0)).kind()).isEqualTo(StreetKind.TUNNEL);
    assertThat(study.safetyWarnings())
        .anyMatch(
            note ->
                note.people() == 10
                    && note.remedies().stream().anyMatch(remedy -> remedy.flag().equals("open")));
    assertThat(summary("--speed 1").path("safe").asInt()).isZero();
    // From 50 m to the confirmed ground, which starts 1.5 cells of 50 m past the tunnel's mouth at
    // 350 m
    assertThat(summary("--speed 1 --scenario Open").path("meanSeconds").asDouble())
        .isCloseTo(375, within(3.0));
  }
}
