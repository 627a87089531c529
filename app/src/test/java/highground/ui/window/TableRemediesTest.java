package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.project.folder.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The buttons on the wizard's warnings about tables. */
class TableRemediesTest extends WindowTestBase {
  private void mend(String flag) throws TimeoutException {
    await(() -> lookup("#remedy-" + flag).tryQuery().isPresent());
    press("remedy-" + flag);
    await(() -> lookup("#remedy-" + flag).tryQuery().isEmpty());
  }

  @Test
  void theButtonsChooseFieldsAFilterAndACapacity() throws IOException, TimeoutException {
    Path people = Files.writeString(folder.resolve("p.csv"), "x,y,GRID_CODE\n500000,5000000,35\n");
    Path shelters =
        Files.writeString(
            folder.resolve("s.csv"),
            """
            x,y,beds,tsunami
            500300,5000000,500,
            500700,5000000,,yes
            500830,5000000,40,yes
            """);
    interact(() -> workbench.drop(List.of(HAMLET.resolve("streets.shp"))));
    await(() -> lookup("#wizard").tryQuery().isPresent());
    press("next");
    fill("people-file", people.toString());
    mend("count-field");
    press("next");
    fill("shelters-file", shelters.toString());
    mend("shelter-filter");
    mend("capacity-field");
    mend("capacity");
    clickOn("#step-finish");
    Path project = folder.resolve("new");
    fill("project-folder", project.toString());
    press("create");
    await(() -> lookup("#run").tryQuery().isPresent());

    Study study = Project.open(project).study();
    assertThat(study.population().size()).isEqualTo(35);
    assertThat(study.destinations()).extracting(Destination::capacity).containsExactly(40, 40);
  }

  /** At 10 degrees east and north, X and Y fit the streets both ways. */
  @Tag("slow")
  @Test
  void aButtonSaysWhichColumnRunsEast() throws IOException, TimeoutException {
    Path streets =
        Files.writeString(
            folder.resolve("streets.geojson"),
            """
            {"features":[{"geometry":{"type":"LineString","coordinates":[[10,10],[10.01,10.01]]}}]}
            """);
    Path table = Files.writeString(folder.resolve("t.csv"), "X,Y\n10.001,10.002\n");
    interact(() -> workbench.drop(List.of(streets)));
    await(() -> lookup("#wizard").tryQuery().isPresent());
    press("next");
    fill("people-file", Files.copy(table, folder.resolve("p.csv")).toString());
    mend("xy-fields");
    press("next");
    fill("shelters-file", table.toString());
    mend("xy-fields");

    assertThat(lookup("#shelters-east").queryComboBox().getValue()).isEqualTo("X");
  }
}
