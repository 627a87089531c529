package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.geometry.Point;
import highground.project.folder.Project;
import highground.ui.mapview.MapView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** Tests how doubtful ground is confirmed on the wizard's map. */
class ConfirmSafeGroundTest extends WindowTestBase {
  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private void clickTheMarker() throws TimeoutException {
    MapView map = lookup("#map").queryAs(MapView.class);
    // The first cell that is 50 m beyond the water runs from 450 to 460 m.
    Point marker = new Point(500_455, 5_000_000);
    await(() -> map.screenPositionOf(marker) != null);
    clickOn(map.screenPositionOf(marker));
  }

  @Test
  void groundBeyondDeepWaterBecomesSafeByAClickAndAnotherTakesItBack() throws Exception {
    clickOn("#new-project");
    fill(
        "streets-file",
        file(
            "street.geojson",
            """
            {"crs": {"properties": {"name": "EPSG:32610"}}, "features": [
              {"geometry": {"type": "LineString", "coordinates": [[500000, 5000000], [500900, 5000000]]}}]}
            """));
    press("next");
    fill("people-file", file("people.csv", "x,y,count\n500100,5000000,10\n"));
    press("step-flood");
    Files.copy(HAMLET.resolve("streets.prj"), folder.resolve("depth.prj"));
    fill(
        "flood-file",
        file(
            "depth.asc",
            "ncols 100\n"
                + "nrows 30\n"
                + "xllcorner 500000\n"
                + "yllcorner 4999855\n"
                + "cellsize 10\n"
                + "NODATA_value -9999\n"
                + ("4.2 ".repeat(40) + "-9999 ".repeat(60) + "\n").repeat(30)));
    await(() -> lookup("#flood-kind").queryComboBox().getItems().contains("max-depth"));
    choose("flood-kind", "max-depth");
    choose("flood-unit", "m");
    fill("import-arrival", "50");
    press("step-safearea");
    press("import-dry");
    await(() -> textOf("doubts").startsWith("One place is in doubt"));

    clickTheMarker();
    await(() -> textOf("doubts").startsWith("No place") && notes().contains("1 safe area"));
    clickTheMarker();
    await(() -> textOf("doubts").startsWith("One place is in doubt"));
    clickTheMarker();
    press("next");
    Path project = folder.resolve("new");
    fill("project-folder", project.toString());
    press("create");
    await(() -> lookup("#run").tryQuery().isPresent());

    assertThat(Project.open(project).study().destinations())
        .singleElement()
        .matches(area -> area.covers(new Point(500_700, 5_000_000)));
  }
}
