package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import highground.methods.result.EvacuationResult;
import highground.project.folder.Project;
import highground.project.results.RunFolder;
import highground.testing.CountingClock;
import highground.ui.jobs.SaveThread;
import highground.ui.mapview.MapView;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.service.query.EmptyNodeQueryException;
import org.testfx.util.WaitForAsyncUtils;

/**
 * The base of the tests that click through the real window, on a headless screen of 1366 by 768
 * pixels.
 */
@Tag("slow")
@CountingClock
abstract class WindowTestBase extends ApplicationTest {
  static final Path SAVED = Path.of("src/test/resources/format-1");
  static final Path HAMLET =
      Path.of("../importers/src/test/resources/hamlet").toAbsolutePath().normalize();

  @TempDir Path folder;
  Workbench workbench;

  @Override
  public void start(Stage stage) {
    System.setProperty("highground.data", folder.resolve("data").toString());
    Stage own = new Stage();
    workbench = new Workbench(own);
    own.show();
  }

  @AfterEach
  void closeAndFinishSaving() throws InterruptedException {
    interact(
        () -> {
          workbench.projects().close();
          List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
    finishSaving();
  }

  void finishSaving() throws InterruptedException {
    CountDownLatch saved = new CountDownLatch(1);
    SaveThread.afterSaving(saved::countDown);
    saved.await();
  }

  void await(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(
        Integer.getInteger("patience", 120),
        TimeUnit.SECONDS,
        () -> WaitForAsyncUtils.asyncFx(() -> holds(condition)).get());
    WaitForAsyncUtils.waitForFxEvents();
  }

  /**
   * Waits until a condition holds. A node that does not exist yet counts as a condition that does
   * not hold yet.
   */
  private static boolean holds(Callable<Boolean> condition) throws Exception {
    try {
      return condition.call();
    } catch (EmptyNodeQueryException e) {
      return false;
    }
  }

  String textOf(String id) {
    return lookup("#" + id).tryQueryAs(Labeled.class).map(Labeled::getText).orElse("");
  }

  void fill(String id, String value) {
    interact(() -> lookup("#" + id).queryAs(TextField.class).setText(value));
  }

  void choose(String id, Object value) {
    interact(
        () -> {
          ComboBox<Object> box = lookup("#" + id).queryComboBox();
          assertThat(box.getItems()).contains(value);
          box.setValue(value);
        });
  }

  /** Waits until a button can be pressed. */
  void press(String id) throws TimeoutException {
    await(
        () ->
            lookup("#" + id)
                .tryQuery()
                .filter(button -> button.isVisible() && !button.isDisabled())
                .isPresent());
    clickOn("#" + id);
  }

  String notes() {
    return lookup("#notes").queryListView().getItems().toString();
  }

  Path openHamlet() throws Exception {
    Project saved = Project.open(SAVED);
    Project copy = Project.create(folder.resolve("hamlet"), saved.study(), saved.scenario(null));
    copy.results().add(new EvacuationResult(RunFolder.read(SAVED.resolve("runs/1"))));
    open(copy.folder());
    return copy.folder();
  }

  void open(Path project) throws TimeoutException {
    interact(() -> workbench.projects().open(project));
    await(
        () ->
            lookup("#map")
                .tryQueryAs(MapView.class)
                .filter(map -> map.shownSeconds() == 0)
                .isPresent());
  }
}
