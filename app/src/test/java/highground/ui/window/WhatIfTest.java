package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import highground.methods.result.ResultFigure;
import highground.model.geometry.Point;
import highground.model.population.DepartureDelay;
import highground.model.scenario.Edit;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.project.folder.Project;
import highground.project.folder.ProjectLock;
import highground.project.results.RunFolder;
import highground.rendering.theme.evacuation.Analysis;
import highground.ui.mapview.MapView;
import highground.ui.themepane.DataTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Tests edits, analyses and saving on the hamlet. Its Hill Road runs 830 m east, and the safe area
 * starts at 664 m. Side Lane leaves Hill Road at 415 m.
 */
class WhatIfTest extends WindowTestBase {
  private Path project;

  @BeforeEach
  void openTheHamlet() throws Exception {
    project = openHamlet();
    clickOn("Legend");
  }

  private void clickAt(double east, double north, int times) throws TimeoutException {
    MapView map = lookup("#map").queryAs(MapView.class);
    await(() -> map.screenPositionOf(new Point(0, 0)) != null);
    Point2D place = map.screenPositionOf(new Point(500_000 + east, 5_000_000 + north));
    if (times == 1) {
      clickOn(place);
    } else {
      doubleClickOn(place);
    }
  }

  private List<String> edits() {
    return from(lookup("#edits")).lookup(".edit").queryAllAs(Label.class).stream()
        .map(Label::getText)
        .toList();
  }

  private void runAndAwait(String figure, String value) throws TimeoutException {
    int runs = lookup("#runs").queryListView().getItems().size();
    press("run");
    await(() -> lookup("#runs").queryListView().getItems().size() > runs);
    assertThat(textOf("figure-" + figure)).isEqualTo(value);
  }

  private void drawPath(double... eastNorth) throws TimeoutException {
    for (int i = 0; i < eastNorth.length; i += 2) {
      clickAt(eastNorth[i], eastNorth[i + 1], 1);
    }
    press("finish-drawing");
  }

  @Test
  void aClosureIsMadeUndoneRedoneRunAndCompared() throws Exception {
    runAndAwait("safe", "2");
    clickAt(300, 0, 1);
    press("card-close");
    fill("form-until", "5");
    press("ok");
    assertThat(edits()).containsExactly("Close Hill Road until 5:00");

    clickOn("#undo");
    assertThat(edits()).isEmpty();
    push(KeyCode.SHORTCUT, KeyCode.Y);
    assertThat(edits()).hasSize(1);
    press("run");
    await(() -> lookup("#runs").queryListView().getItems().size() == 3);
    clickOn("#mode-compare");

    // The shore's walker gets to the barrier at 180 s, and waits for 120 s. A pixel is about a
    // metre.
    await(() -> textOf("difference-clearanceSeconds").matches("\\+(1:5[6-9]|2:0[0-3])"));
    assertThat(textOf("verdict")).contains("longer on average");
    clickOn("#compare-maps");
    interact(() -> lookup("#timeline").queryAs(Slider.class).setValue(450));
    assertThat(List.of(textOf("counts-a"), textOf("counts-b")))
        .containsExactly("2 safe, 0 caught", "1 safe, 0 caught");
    finishSaving();
    assertThat(Project.open(project).scenario(null).situation().edits()).hasSize(1);
  }

  @Test
  void oneClickOnAStreetAsksWhatIfItIsClosedAndLeavesTheScenarioAlone() throws Exception {
    clickAt(500, 0, 1);
    press("card-whatIf");

    await(() -> textOf("verdict").contains("2 more people are not safe"));
    finishSaving();
    assertThat(Project.open(project).scenarios())
        .extracting(Scenario::name, scenario -> scenario.situation().edits().size())
        .containsExactly(tuple("Today", 0), tuple("Close Hill Road", 1));
  }

  @Test
  void everyToolMakesItsEdit() throws Exception {
    clickOn("#tool-footpath");
    drawPath(415, 150, 600, 0);
    press("ok");
    clickOn("#tool-shelter");
    clickAt(100, 60, 1);
    fill("form-capacity", "40");
    press("ok");
    clickOn("#tool-people");
    clickAt(200, 100, 1);
    press("ok");
    clickOn("#tool-zone");
    drawPath(380, 120, 450, 120, 415, 215);
    press("ok");
    clickOn("#tool-area");
    clickAt(560, -15, 1);
    clickAt(640, -15, 1);
    clickAt(600, 60, 2);
    press("ok");

    assertThat(edits())
        .satisfiesExactly(
            words -> assertThat(words).startsWith("Add a footpath, 23"),
            words -> assertThat(words).isEqualTo("Add the shelter New shelter 1, with 40 places"),
            words -> assertThat(words).isEqualTo("Add 100 people"),
            words -> assertThat(words).isEqualTo("A zone sets out at 10:00"),
            words -> assertThat(words).isEqualTo("Add the safe area New safe area 1"));
    runAndAwait("safe", "102");
    finishSaving();
    assertThat(RunFolder.read(project.resolve("runs/2")).admitted()).containsExactly(0, 0, 40, 62);
  }

  @Test
  void aShelterIsMovedAndAStreetWidenedAndKeptDry() throws Exception {
    clickAt(830, 0, 1);
    press("card-move");
    clickAt(83, 40, 1);
    await(
        () ->
            edits().size() == 1
                && workbench.session().edited().get().study().destinations().get(1).place().x()
                    < 500_100);
    clickAt(30, 0, 1);
    press("card-widen");
    fill("form-width", "6,5");
    press("ok");
    await(() -> workbench.session().edited().get().study().network().link(0).widthMetres() > 6);
    clickAt(30, 0, 1);
    press("card-events");
    press("remove-event");
    press("ok");

    assertThat(edits().subList(1, 3))
        .containsExactly("Widen Hill Road to 6.5 m", "Keep Hill Road above the water");
    assertThat(edits().get(0)).startsWith("Move Église by 74");
  }

  @Test
  void scenariosAreDuplicatedRenamedAndQueued() throws Exception {
    clickOn("#duplicate-scenario");
    clickOn("#rename-scenario");
    fill("scenario-name", "today");
    press("ok");
    assertThat(textOf("form-error")).contains("no other scenario");
    fill("scenario-name", "Late");
    interact(() -> lookup("#scenario-note").queryAs(TextArea.class).setText("At night"));
    press("ok");
    interact(() -> lookup("#delay-kind").queryComboBox().getSelectionModel().select(1));
    fill("delay-seconds", "12");

    clickOn("#run-all");
    await(() -> lookup("#runs").queryListView().getItems().size() == 3);

    assertThat(textOf("figure-caught")).isEqualTo("1");
    interact(() -> lookup("#scenarios").queryListView().getSelectionModel().selectFirst());
    await(() -> textOf("figure-caught").equals("0"));
    finishSaving();
    assertThat(Project.open(project).scenario("late").note()).isEqualTo("At night");
  }

  @Test
  void everyAnalysisHasATableAndARowShowsItsJourney() throws Exception {
    clickOn("#mode-analyse");
    for (Analysis analysis : Analysis.values()) {
      interact(
          () -> lookup("#analysis-" + analysis.key()).queryAs(RadioButton.class).setSelected(true));
      await(
          () ->
              lookup("#findings").queryAs(DataTable.class).table() != null
                  && lookup("#findings")
                      .queryAs(DataTable.class)
                      .table()
                      .name()
                      .equals(analysis.key()));
    }
    clickOn("#analysis-caught-from");
    await(() -> lookup("shore").tryQuery().isPresent());
    clickOn("shore");

    await(() -> lookup("10:00  Ends: caught on the street").tryQuery().isPresent());
  }

  @Test
  void aSweepChartsWhoIsCaughtAndTrialsRankAWiderStreet() throws Exception {
    clickOn("#mode-sweep");
    fill("sweep-to", "15");
    press("start-sweep");
    await(() -> textOf("status").equals("Finished 4 runs."));
    // Only the shore floods by 15 minutes, at 10.
    assertThat(lookup("#sweep").queryAs(DataTable.class).table().rows())
        .extracting(row -> row.values().get(2))
        .containsExactly(0, 0, 1, 1);

    clickOn("#mode-plan");
    interact(
        () ->
            workbench
                .session()
                .scenarios()
                .replaceEdit(null, new Edit.People(new Point(500_415, 5_000_000), 260)));
    runAndAwait("safe", "262");
    clickOn("#mode-trials");
    press("start-trials");
    await(() -> textOf("about").contains("Another random seed"));
    List<Object> best = lookup("#trials").queryAs(DataTable.class).table().rows().get(0).values();
    // 260 people leave at 5.2 a second and not 2.6, which takes 25 s off their mean wait.
    assertThat(best.get(1)).isEqualTo("Widen Hill Road to 4 m");
    assertThat((Double) best.get(3)).isCloseTo(25, within(1.0));
  }

  @Test
  void aProjectThatIsOpenElsewhereIsReadOnlyAndItsChangesAreRecovered() throws Exception {
    interact(workbench.projects()::close);
    finishSaving();
    try (ProjectLock unused = ProjectLock.on(project)) {
      open(project);
      assertThat(textOf("trouble")).contains("Read only", "open in another Highground");
      fill("setting-seed", "77");
      finishSaving();
      assertThat(Project.open(project).scenario(null).sampling().seed()).isEqualTo(1);
      push(KeyCode.SHORTCUT, KeyCode.W);
      await(() -> lookup("Some of your work is not saved.").tryQuery().isPresent());
      interact(
          () ->
              from(lookup(".dialog-pane").queryAs(DialogPane.class))
                  .lookup("Cancel")
                  .queryButton()
                  .fire());
      // Close without saving or asking, as a crash would.
      interact(workbench.projects()::close);
    }

    // The robot can miss a link that is still being laid out.
    interact(() -> lookup("#recent .hyperlink").queryAs(Hyperlink.class).fire());
    await(() -> lookup("Bring them back").tryQuery().isPresent());
    clickOn("Bring them back");
    await(() -> Project.open(project).scenario(null).sampling().seed() == 77);
    assertThat(textOf("trouble")).isEmpty();
  }

  @Test
  void aSaveThatFailsSaysSoKeepsTheWorkAndCanBeTriedAgain() throws Exception {
    Files.move(project.resolve("runs"), folder.resolve("aside"));
    Files.writeString(project.resolve("runs"), "in the way");
    runAndAwait("safe", "2");
    await(() -> textOf("trouble").contains("not saved"));

    Files.delete(project.resolve("runs"));
    press("save-again");

    await(() -> textOf("trouble").isEmpty());
    assertThat(Project.open(project).results().list(damaged -> {})).hasSize(1);
  }

  @Test
  void aRunWithoutAProjectDoesNotApplyItsEditsTwiceAndCanBecomeAProject() throws Exception {
    interact(
        () ->
            workbench
                .session()
                .scenarios()
                .replaceEdit(null, new Edit.People(new Point(500_415, 5_000_000), 10)));
    runAndAwait("safe", "12");
    open(project.resolve("runs/2"));
    await(() -> textOf("trouble").contains("on its own"));

    runAndAwait("safe", "12");
    interact(() -> workbench.projects().saveAs(workbench.session(), folder.resolve("copy")));

    await(() -> textOf("trouble").isEmpty());
    assertThat(Project.open(folder.resolve("copy")).results().list(damaged -> {}))
        .extracting(entry -> entry.summary().figure(ResultFigure.SAFE))
        .containsExactly(12.0, 12.0);
  }

  @Test
  void aShelterIsSitedSizedAndAdopted() throws Exception {
    interact(
        () ->
            workbench
                .session()
                .scenarios()
                .change(
                    scenario ->
                        scenario.with(
                            scenario.behaviour().withDelay(new DepartureDelay.Fixed(580)))));
    clickOn("#mode-shelters");
    clickOn("#siting-title");
    press("start-siting");
    await(() -> textOf("siting-remark").contains("everyone is safe"));
    press("adopt-sites");
    await(() -> lookup("#runs").queryListView().getItems().size() == 2);

    clickOn("#mode-shelters");
    clickOn("#shelters-use");
    press("size-shelters");
    await(() -> textOf("about").contains("sized to need"));
    press("adopt-sizes");

    await(() -> textOf("about").contains("1 of 1 places are taken, 1 of them by people in need"));
  }

  @Test
  void theBestRoutesAreDrawnBesideARunAndSignpostsOnTheirOwnMap() throws Exception {
    press("show-optimum");
    await(() -> textOf("optimum-gap").startsWith("Better routes would save nobody more"));

    choose("method", Method.SIGNPOSTS);
    runAndAwait("safe", "2");
    clickOn("#mode-analyse");

    await(() -> textOf("about").startsWith("One arrow at each junction"));
  }
}
