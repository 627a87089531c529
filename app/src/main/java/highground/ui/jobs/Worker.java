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
 * Works something out in the background while its view is on screen, and says so meanwhile, or why
 * it cannot.
 */
public final class Worker<T> {
  private record Result<T>(int number, @Nullable T value, String problem) {}

  private final Node view;
  private final Supplier<@Nullable Supplier<T>> nextWork;
  private final Consumer<@Nullable T> show;
  private final Painter<Result<T>> painter =
      new Painter<>(Painter.ANALYSIS_THREAD, this::next, this::done);
  private final Label state = Controls.paragraph("", Styles.WARNING);
  private int asked;
  private boolean due = true;

  /**
   * {@code nextWork} gives null if there is nothing to work on, and {@code show} then gets null; so
   * also after a problem.
   */
  public Worker(Node view, Supplier<@Nullable Supplier<T>> nextWork, Consumer<@Nullable T> show) {
    this.view = view;
    this.nextWork = nextWork;
    this.show = show;
    state.setId("working");
    Controls.shownWhile(state, state.textProperty().isNotEmpty());
    view.sceneProperty().addListener((property, before, scene) -> painter.repaint());
  }

  public Label state() {
    return state;
  }

  public void renew() {
    asked++;
    due = true;
    painter.repaint();
  }

  private @Nullable Supplier<Result<T>> next() {
    if (!due || view.getScene() == null) {
      return null;
    }
    due = false;
    int number = asked;
    try {
      Supplier<T> work = nextWork.get();
      if (work != null) {
        state.setText(text("analysis.working"));
        return () -> {
          try {
            return new Result<>(number, work.get(), "");
          } catch (RuntimeException | OutOfMemoryError e) {
            return new Result<>(number, null, ErrorMessages.describe(e));
          }
        };
      }
      done(new Result<>(number, null, ""));
    } catch (BadInputException e) {
      done(new Result<>(number, null, ErrorMessages.describe(e)));
    }
    return null;
  }

  private void done(Result<T> result) {
    if (result.number() == asked) {
      state.setText(result.problem());
      show.accept(result.value());
    }
  }
}
