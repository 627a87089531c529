package highground.ui.jobs;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.validation.BadInputException;
import highground.ui.controls.Controls;
import highground.ui.controls.ErrorMessages;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/**
 * Computes what a view shows, in the background and only while the view is on screen. Only the
 * result of the latest request is shown. A label says that the work is under way, or why it failed.
 */
public final class ViewTask<T> {
  /** The value that a numbered request gave, or the message of its failure. */
  private record Outcome<T>(int request, @Nullable T value, String problem) {}

  private final Node view;
  private final Supplier<@Nullable Supplier<T>> nextWork;
  private final Consumer<@Nullable T> show;
  private final CoalescingTask<Outcome<T>> task =
      new CoalescingTask<>(CoalescingTask.ANALYSIS_THREAD, this::prepareWork, this::showIfLatest);
  private final Label statusLabel = Controls.paragraph("", Styles.WARNING);
  private int latestRequest;
  private boolean outdated = true;

  /**
   * Both callbacks run on the JavaFX thread.
   *
   * @param nextWork returns the work, or null if there is nothing to compute
   * @param show gets the result. It gets null if there was nothing to compute, or the work failed
   */
  public ViewTask(Node view, Supplier<@Nullable Supplier<T>> nextWork, Consumer<@Nullable T> show) {
    this.view = view;
    this.nextWork = nextWork;
    this.show = show;
    statusLabel.setId("working");
    Controls.shownWhile(statusLabel, statusLabel.textProperty().isNotEmpty());
    view.sceneProperty().addListener((property, before, scene) -> task.request());
  }

  public Label statusLabel() {
    return statusLabel;
  }

  /** Marks the shown value as outdated. It is computed again as soon as the view is on screen. */
  public void recompute() {
    latestRequest++;
    outdated = true;
    task.request();
  }

  private @Nullable Supplier<Outcome<T>> prepareWork() {
    if (!outdated || view.getScene() == null) {
      return null;
    }
    outdated = false;
    int request = latestRequest;
    try {
      Supplier<T> work = nextWork.get();
      if (work != null) {
        statusLabel.setText(text("analysis.working"));
        return () -> {
          try {
            return new Outcome<>(request, work.get(), "");
          } catch (RuntimeException | OutOfMemoryError e) {
            return new Outcome<>(request, null, ErrorMessages.describe(e));
          }
        };
      }
      showIfLatest(new Outcome<>(request, null, ""));
    } catch (BadInputException e) {
      showIfLatest(new Outcome<>(request, null, ErrorMessages.describe(e)));
    }
    return null;
  }

  private void showIfLatest(Outcome<T> outcome) {
    if (outcome.request() == latestRequest) {
      statusLabel.setText(outcome.problem());
      show.accept(outcome.value());
    }
  }
}
