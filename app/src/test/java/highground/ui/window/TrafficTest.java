package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import highground.formats.source.SourceFiles;
import highground.methods.result.LanePlanResult;
import highground.methods.result.ResultFigure;
import highground.model.geometry.Point;
import highground.model.scenario.Edit;
import highground.model.settings.ResultKind;
import highground.project.folder.Example;
import highground.project.folder.Project;
import highground.testing.CountingClock;
import highground.usecases.ListedResult;
import highground.usecases.OpenedProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Tests the traffic views, on the small crossroads of the format 3 fixture and on the examples. */
@CountingClock(secondsPerStep = 0.05)
class TrafficTest extends WindowTestBase {
  private static final Path FORMAT_3 = SAVED.resolveSibling("format-3");

  private Path openTraffic(Path project) throws TimeoutException {
    interact(() -> workbench.projects().open(project));
    await(() -> lookup("#traffic-limit").tryQuery().isPresent());
    return project;
  }

  private Path openCrossroads() throws TimeoutException {
    Project saved = Project.open(FORMAT_3);
    return openTraffic(
        saved.copyTo(folder.resolve("crossroads"), saved.scenarios().subList(0, 1)).folder());
  }

  private void runAndAwait(String title) throws TimeoutException {
    press("run");
    await(() -> textOf("result-title").equals(title));
  }

  @Test
  void twoLanePlansOfOneProjectAreSavedComparedAndReplayed() throws Exception {
    Path project = openCrossroads();
    runAndAwait("1  Today");
    // 2,000 people, four to a car
    assertThat(textOf("answer")).startsWith("All 500 cars are out");

    interact(
        () ->
            workbench
                .session()
                .scenarios()
                .add(
                    workbench
                        .session()
                        .scenario()
                        .get()
                        .withNameAndNote("Crowd", "")
                        .plus(new Edit.People(new Point(100, 0), 400))));
    await(() -> textOf("answer").isEmpty());
    runAndAwait("2  Crowd");
    clickOn("#mode-compare");
    await(() -> textOf("difference-cars").equals("+100"));
    assertThat(List.of(textOf("plan-a"), textOf("plan-b")))
        .containsExactly("A: 1  Today", "B: 2  Crowd");

    clickOn("#mode-traffic");
    clickOn(from(lookup("#runs")).lookup("1  Today").queryLabeled());
    await(() -> textOf("result-title").equals("1  Today"));
    assertThat(textOf("outdated")).isEmpty();
    press("replay-plan");
    await(() -> workbench.session().run().get() != null);
    assertThat(workbench.session().run().get().curve().people()).isEqualTo(2000);
    finishSaving();
    assertThat(Project.open(project).results().list(Assertions::fail))
        .extracting(entry -> entry.summary().figure(ResultFigure.CARS))
        .containsExactly(500.0, 600.0);
  }

  @Test
  void aNewSeedMarksALanePlanAndItsSheetsOutdatedUntilItIsUndone() throws Exception {
    Path project = openCrossroads();
    runAndAwait("1  Today");
    clickOn("#mode-plan");
    fill("setting-seed", "2");
    clickOn("#mode-traffic");
    await(() -> textOf("outdated").startsWith("Outdated"));

    push(KeyCode.SHORTCUT, KeyCode.R);
    await(() -> textOf("status").contains("sheets.pdf"));
    try (PdfReader sheets =
        new PdfReader(Files.readAllBytes(project.resolve("exports/sheets.pdf")))) {
      for (int page = 1; page <= sheets.getNumberOfPages(); page++) {
        assertThat(new PdfTextExtractor(sheets).getTextFromPage(page)).contains("OUTDATED");
      }
    }

    push(KeyCode.SHORTCUT, KeyCode.Z);
    await(() -> textOf("outdated").isEmpty());
    press("clear-district");
    await(() -> textOf("outdated").startsWith("Outdated"));
    push(KeyCode.SHORTCUT, KeyCode.Z);
    await(() -> textOf("outdated").isEmpty());
  }

  @Test
  void aCopyOfAScenarioDoesNotShowAPlanThatTheListCallsOutdated() throws Exception {
    openCrossroads();
    runAndAwait("1  Today");
    clickOn("#duplicate-scenario");
    interact(() -> workbench.session().openScenario(0));
    clickOn("#mode-traffic");
    fill("lanes-occupancy", "5");
    await(() -> textOf("outdated").startsWith("Outdated"));

    interact(() -> workbench.session().openScenario(1));
    assertThat(textOf("result-title")).isEmpty();
  }

  @Test
  void thePlansOfFormat3BecomeResultsOnceAndStayDeleted() throws Exception {
    Path project = Files.createDirectory(folder.resolve("old"));
    for (Path file : SourceFiles.filesIn(FORMAT_3)) {
      Files.copy(file, project.resolve(file.getFileName().toString()));
    }
    openTraffic(project);
    await(() -> textOf("result-title").equals("2  Today"));
    interact(
        () -> workbench.session().results().delete(workbench.session().results().all().get(1)));
    finishSaving();

    assertThat(OpenedProject.of(project).results())
        .extracting(ListedResult::id, ListedResult::kind)
        .containsExactly(tuple("1", ResultKind.LANE_PLAN));
  }

  @Test
  @CountingClock
  void aLanePlanThatIsStoppedIsKept() throws Exception {
    Path project = openTraffic(Example.DISTRICT.create(folder.resolve("district")).folder());
    press("run");
    await(() -> textOf("standing").contains("car-hours"));
    interact(() -> workbench.session().jobs().runs().stop());

    await(() -> textOf("answer").startsWith("All 8,750 cars are out"));
    finishSaving();
    assertThat(((LanePlanResult) Project.open(project).results().read("1")).plan().exits())
        .hasSize(8);
  }

  @Test
  void aSignalPlanIsSolvedAndItsVehiclesDriveOn() throws Exception {
    openCrossroads();
    clickOn("#traffic-signals");
    fill("traffic-limit", "2");
    runAndAwait("1  Today");
    press("drive-on");

    await(() -> workbench.session().results().all().size() == 2);
    // The one car park holds 10 cars of 2.
    assertThat(workbench.session().run().get().curve().people()).isEqualTo(20);
  }

  @Test
  void aCloseUpIsSavedLeavesTheMapWhenAnObstacleIsPaintedAndComesBackOnUndo() throws Exception {
    Path project = openTraffic(Example.JUNCTION.create(folder.resolve("junction")).folder());
    fill("crossing-seeds", "2");
    fill("crossing-seconds", "1");
    runAndAwait("1  Today");
    assertThat(textOf("answer")).contains("of 1,500 vehicles", "of 2,000 walkers");
    interact(workbench.projects()::close);
    openTraffic(project);
    await(() -> textOf("answer").contains("of 1,500 vehicles"));

    press("tool-obstacle");
    clickOn("#map");
    await(() -> textOf("answer").isEmpty());
    finishSaving();
    assertThat(Project.open(project).scenario(null).traffic().closeUp().obstacles()).hasSize(1);
    push(KeyCode.SHORTCUT, KeyCode.Z);
    await(() -> textOf("answer").contains("of 1,500 vehicles"));
  }
}
