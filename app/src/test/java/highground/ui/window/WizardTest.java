package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import highground.model.population.Population;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.project.folder.Project;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests the import wizard, from dropping files to a saved project. */
class WizardTest extends WindowTestBase {
  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private void drop(String... names) {
    interact(() -> workbench.drop(Stream.of(names).map(HAMLET::resolve).toList()));
  }

  private void dropTheHamlet() throws TimeoutException {
    drop("people.shp", "people.dbf", "shelters.shx", "streets.zip");
    await(() -> lookup("#wizard").tryQuery().isPresent() && notes().contains("3 streets"));
  }

  private Project finish() throws TimeoutException {
    clickOn("#step-finish");
    Path project = folder.resolve("new");
    if (lookup("#project-folder").tryQuery().isPresent()) {
      fill("project-folder", project.toString());
    }
    press("create");
    await(() -> lookup("#run").tryQuery().isPresent());
    return Project.open(project);
  }

  @Test
  void droppedFilesFindTheirLayersAndLeadToAFirstResult() throws TimeoutException {
    dropTheHamlet();
    for (int step = 0; step < 5; step++) {
      press("next");
    }

    assertThat(finish().study().name()).isEqualTo("new");
    clickOn("#run");
    await(
        () ->
            textOf("status").startsWith("Finished")
                && textOf("figure-clearanceSeconds").equals("8 min 20 s"));
  }

  @Test
  void theWizardAsksForTheCoordinateSystemAndOffersToJoinCrossings() throws Exception {
    clickOn("#new-project");
    fill(
        "streets-file",
        file(
            "roads.geojson",
            """
            {"features": [
              {"properties": {"highway": "gang"}, "geometry": {"type": "LineString", "coordinates": [[-6951, 100], [-6785, 100]]}},
              {"properties": {"highway": "path"}, "geometry": {"type": "LineString", "coordinates": [[-6868, 17], [-6868, 183]]}}]}\
            """));
    await(() -> textOf("import-error").contains("names no coordinate system"));
    assertThat(textOf("import-error")).doesNotContain("--");
    assertThat(lookup("#streets-system").queryComboBox().getItems()).containsExactly("local");
    assertThat(lookup("#rows").queryTableView().getItems()).hasSize(2);

    choose("streets-system", "local");
    await(() -> lookup("#remedy-join-crossings").tryQuery().isPresent());
    interact(() -> lookup("#notes").queryListView().getSelectionModel().selectFirst());
    assertThat(notes()).contains("x=-6868.0, y=100.0");
    press("remedy-join-crossings");
    fill("class-gang", "1,2");
    press("next");
    fill("people-file", file("p.csv", "x,y\n-6951,100\n"));
    press("next");
    fill("shelters-file", file("s.csv", "x,y\n-6868,183\n"));

    assertThat(finish().study().network().links())
        .hasSize(8)
        .extracting(link -> Math.round(link.widthMetres() * 10))
        .containsOnly(12L, 15L);
  }

  @Test
  void aTablesColumnsAndEncodingCanBeCorrectedForEachOfTwoPopulations() throws Exception {
    Path table =
        Files.write(
            folder.resolve("census.csv"),
            "Ost;Nord;ночь;день\n500000;5000000;10;3\n".getBytes(Charset.forName("windows-1251")));
    drop("streets.shp", "shelters.shp");
    press("next");
    for (String field : List.of("ночь", "день")) {
      fill("people-file", table.toString());
      await(() -> textOf("import-error").contains("no columns of coordinates"));
      choose("people-encoding", "windows-1251");
      choose("people-east", "Ost");
      choose("people-north", "Nord");
      await(() -> lookup("#count-field").queryComboBox().getItems().contains(field));
      choose("count-field", field);
      fill("people-name", field);
      press("people-add");
    }

    assertThat(finish().study().populations())
        .extracting(Population::name, Population::size)
        .containsExactly(tuple("ночь", 10), tuple("день", 3));
    choose("setting-population", "день");
    clickOn("#run");
    await(() -> textOf("figure-safe").equals("3"));
  }

  @Test
  void sheltersAreFilteredAndTheirFreeTextIsAskedAbout() throws Exception {
    drop("streets.shp", "people.shp");
    press("step-shelters");
    fill(
        "shelters-file",
        file(
            "s.csv",
"""
name,x,y,capacity,tsunami
Tower,500830,5000000,about 200,yes
Hall,500100,5000000,50,no
"""));
    await(() -> textOf("import-error").contains("row 2"));

    clickOn("#import-firstNumber");
    choose("filter-field", "tsunami");
    await(() -> textOf("import-question").contains("Which value"));
    choose("filter-value", "yes");

    assertThat(finish().study().destinations())
        .extracting(Destination::name, Destination::capacity)
        .containsExactly(tuple("Tower", 200));
  }

  @Test
  void aFloodShowsItsRangeAndWaitsForItsUnitAndWhatStaysDryIsSafe() throws Exception {
    dropTheHamlet();
    drop("flood/90.asc", "flood/600.asc", "flood/600.prj");
    await(() -> textOf("import-question").contains("1.5 to 1.5"));
    assertThat(lookup("#next").query().isDisabled()).isTrue();
    clickOn("#step-finish");
    await(() -> textOf("import-question").contains("\"Flood\" has a question"));

    clickOn("#step-flood");
    choose("flood-unit", "m");
    press("next");
    clickOn("#import-dry");

    Study study = finish().study();
    assertThat(study.flood().events().lastChangeSeconds()).isEqualTo(1200);
    assertThat(study.destinations())
        .extracting(Destination::name)
        .containsExactly("Dry ground", "Église");
  }

  @Test
  void aLayerIsImportedAgainAndTheScenarioAndRunsStay() throws Exception {
    dropTheHamlet();
    finish();
    fill("setting-seed", "7");
    clickOn("#run");
    await(() -> lookup("#runs").queryListView().getItems().size() == 1);

    clickOn("#data-people");
    await(() -> lookup("#people-file").tryQuery().isPresent());
    fill("people-file", HAMLET.resolve("blocks.shp").toString());
    Project project = finish();

    assertThat(project.study().population().size()).isEqualTo(7);
    assertThat(project.scenario(null).sampling().seed()).isEqualTo(7);
    assertThat(textOf("figure-safe")).isEqualTo("2");
    assertThat(textOf("remarks")).contains("from before the last import");
  }

  @Test
  void aDroppedPictureBecomesTheBackdropAndIsCredited() throws Exception {
    Path project = openHamlet();

    drop("../backdrops/tiles.mbtiles");

    await(() -> textOf("credit").equals("© Invented"));
    assertThat(project.resolve("backdrop.mbtiles")).exists();
  }
}
