package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import highground.model.geometry.Point;
import highground.model.validation.Cancellation;
import highground.project.folder.Project;
import highground.project.folder.ResultStore;
import highground.project.folder.Storyboard;
import highground.ui.jobs.JobQueue;
import highground.ui.mapview.MapView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Exports and workshops, on the hamlet, whose run leaves one of two people safe at 850 s. */
class SharingTest extends WindowTestBase {
  private Path project;

  @BeforeEach
  void openTheHamlet() throws Exception {
    project = openHamlet();
  }

  @Test
  void theMapOnScreenIsExportedAndAskedAboutTheSecondTimeAndTheReportTakesOneClick()
      throws Exception {
    push(KeyCode.SHORTCUT, KeyCode.E);
    await(() -> lookup("#export-width").tryQuery().isPresent());
    fill("export-width", "600");
    press("ok");
    await(() -> Files.exists(project.resolve("exports/maps/map.png")));
    assertThat(ImageIO.read(project.resolve("exports/maps/map.png").toFile()).getWidth())
        .isEqualTo(600);

    push(KeyCode.SHORTCUT, KeyCode.E);
    press("ok");
    await(() -> lookup("Use a new folder").tryQuery().isPresent());
    clickOn("Use a new folder");
    await(() -> Files.exists(project.resolve("exports/export-2/maps/map.png")));

    press("report");
    await(() -> Files.exists(project.resolve("exports/report.pdf")));
  }

  @Test
  void aBookmarkIsSavedAndRestoredAndOneWalkerIsReplayed() throws Exception {
    press("start-workshop");
    await(() -> textOf("left-rest").equals("2"));
    interact(() -> workbench.session().clock().goTo(870));
    press("workshop-mark");
    await(() -> lookup("#bookmark-caption").tryQuery().isPresent());
    fill("bookmark-caption", "One got away");
    press("ok");
    finishSaving();
    assertThat(Storyboard.read(project).bookmarks())
        .containsExactly(Storyboard.Bookmark.of("1", "", 870, null, "One got away"));

    interact(() -> workbench.session().clock().goTo(0));
    press("workshop-back");
    await(() -> textOf("big-clock").equals("14:30"));
    assertThat(Stream.of("left-safe", "left-caught", "caption").map(this::textOf))
        .containsExactly("1", "1", "One got away");

    press("workshop-race");
    clickOn(lookup("#map").queryAs(MapView.class).screenPositionOf(new Point(500_600, 5_000_000)));
    press("ok");
    await(() -> textOf("caption").startsWith("You are"));
    interact(() -> workbench.session().clock().goTo(900));
    await(() -> textOf("caption").startsWith("You are safe at 10:5"));
    press("workshop-leave");
    await(() -> lookup("#run").tryQuery().isPresent());
  }

  /**
   * Keeps a queue busy until the returned future is completed. {@code outcome} tells how the job
   * ended.
   */
  private CompletableFuture<String> hold(JobQueue queue, CompletableFuture<String> outcome) {
    CompletableFuture<String> gate = new CompletableFuture<>();
    interact(
        () ->
            queue.start(
                "Held",
                listener -> Cancellation.await(gate),
                outcome::complete,
                problem -> outcome.complete("cancelled")));
    return gate;
  }

  @Test
  void theReportWaitsForAnExportThatIsUnderWay() throws Exception {
    CompletableFuture<String> film = new CompletableFuture<>();
    CompletableFuture<String> gate = hold(workbench.session().jobs().exports(), film);
    push(KeyCode.SHORTCUT, KeyCode.R);
    gate.complete("finished");

    assertThat(film.get()).isEqualTo("finished");
    await(() -> Files.exists(project.resolve("exports/report.pdf")));
  }

  @Test
  void aSimulationGoesOnThroughSaveAsAndEndsInTheCopy() throws Exception {
    CompletableFuture<String> earlier = new CompletableFuture<>();
    CompletableFuture<String> gate = hold(workbench.session().jobs().runs(), earlier);
    press("run");
    interact(() -> workbench.projects().saveAs(workbench.session(), folder.resolve("copy")));
    await(() -> textOf("status").contains("copy"));
    gate.complete("finished");
    await(() -> workbench.session().results().all().size() == 2);
    finishSaving();

    assertThat(earlier.get()).isEqualTo("finished");
    Project copy = Project.open(folder.resolve("copy"));
    assertThat(copy.results().list(Assertions::fail))
        .extracting(ResultStore.Entry::id, entry -> entry.summary().studyFingerprint())
        .containsExactly(tuple("1", copy.fingerprint()), tuple("2", copy.fingerprint()));
    assertThat(Project.open(project).results().list(Assertions::fail)).hasSize(1);
  }
}
