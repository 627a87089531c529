package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.geometry.Point;
import highground.model.scenario.Edit;
import highground.project.folder.Project;
import highground.ui.mapview.MapView;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

/** Tests the what-if of opening a locked gate, from a click on its street. */
class OpenStreetTest extends WindowTestBase {
  private static final Point HOME = new Point(500_000, 1105.3);

  @Test
  void oneClickOnAGatedStreetAsksWhatIfItIsOpen() throws Exception {
    Path people = Files.writeString(folder.resolve("people.csv"), "lon,lat,count\n3,0.01,5\n");
    Path shelters =
        Files.writeString(folder.resolve("shelters.csv"), "lon,lat,name\n3.0035947,0.01,Hill\n");
    Path project = folder.resolve("town");
    clickOn("#new-project");
    fill(
        "streets-file",
        Path.of("src/test/resources/cases/gdal-osm/town.gpkg").toAbsolutePath().toString());
    await(() -> notes().contains("1 locked or private gate"));
    fill("import-opened", "gates");
    await(() -> notes().contains("opened 1"));
    fill("import-opened", "");
    await(() -> notes().contains("1 locked or private gate"));
    press("next");
    fill("people-file", people.toString());
    press("next");
    fill("shelters-file", shelters.toString());
    clickOn("#step-finish");
    fill("project-folder", project.toString());
    press("create");
    await(() -> lookup("#run").tryQuery().isPresent());
    MapView map = lookup("#map").queryAs(MapView.class);
    await(() -> map.screenPositionOf(HOME) != null);

    clickOn(map.screenPositionOf(new Point(HOME.x() + 150, HOME.y())));
    await(() -> lookup("#card-whatIfOpen").tryQuery().isPresent());
    assertThat(from(lookup("#street-card")).lookup(".label").queryAllAs(Label.class))
        .extracting(Label::getText)
        .anyMatch(text -> text.contains("a gate is locked"));
    press("card-whatIfOpen");

    await(() -> textOf("verdict").contains("on average"));
    finishSaving();
    assertThat(Project.open(project).scenarios().get(1).situation().edits())
        .singleElement()
        .isInstanceOf(Edit.Open.class);
  }
}
