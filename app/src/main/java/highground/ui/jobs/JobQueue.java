package highground.ui.jobs;

import static highground.rendering.text.Texts.text;

import highground.methods.evacuation.RunListener;
import highground.model.validation.BadInputException;
import highground.optimisation.solver.TimeLimit;
import highground.rendering.text.Formatting;
import highground.ui.controls.Dialogs;
import highground.ui.controls.ErrorMessages;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.ProgressIndicator;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * A queue of slow work, done off the JavaFX thread one job at a time. A new job waits for the jobs
 * before it. A job is cancelled only by the user, by closing the project, or by the wizard that
 * started it. Saves do not wait here: they run on the {@link SaveThread}.
 */
public final class JobQueue {

  private final Window owner;
  private final StringProperty message;
  private final StringProperty activity = new SimpleStringProperty("");
  private final DoubleProperty progress = new SimpleDoubleProperty();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private @Nullable Thread worker;
  private @Nullable TimeLimit searchLimit;
  private Runnable onCancelled = () -> {};
  private boolean errorDialogOpen;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** All queues share one status message. */
  JobQueue(Window owner, StringProperty message) {
    this.owner = owner;
    this.message = message;
  }

  public static ThreadFactory daemonThreads(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** The status message. It usually says how the last job of any queue ended. */
  public ReadOnlyStringProperty message() {
    return message;
  }

  /** What the job under way is doing, for the status bar. */
  public ReadOnlyStringProperty activity() {
    return activity;
  }

  /** Shows how far a job of many runs has got. */
  public void showCount(String title, int done, int total) {
    progress.set((double) done / total);
    activity.set(text("job.count", title, done, total));
  }

  /** Shows how much of the job is done, from 0 to 1. */
  public void showShareDone(double share) {
    progress.set(share);
  }

  public ReadOnlyDoubleProperty progress() {
    return progress;
  }

  public ReadOnlyBooleanProperty busy() {
    return busy;
  }

  public void showMessage(String statusText) {
    message.set(statusText);
  }

  /** Starts or queues a job. If the job fails, the user sees an error dialog. */
  public <T> void start(String title, Function<RunListener, T> work, Consumer<T> done) {
    start(
        title,
        work,
        done,
        problem -> {
          if (problem != null) {
            report(problem);
          }
        });
  }

  /**
   * Starts a job, or queues it behind the one under way. The work is given a listener that shows
   * progress.
   *
   * @param failed gets the cause, or null if the job was cancelled
   */
  public <T> void start(
      String title,
      Function<RunListener, T> work,
      Consumer<T> done,
      Consumer<@Nullable Throwable> failed) {
    start(title, null, work, done, failed);
  }

  /**
   * Starts or queues a search with a time limit. The first {@link #stop} only ends the time limit,
   * so the search finishes with the best plan that it has found.
   */
  public <T> void start(
      String title,
      @Nullable TimeLimit limit,
      Function<RunListener, T> work,
      Consumer<T> done,
      Consumer<@Nullable Throwable> failed) {
    message.set("");
    waiting.add(
        () -> {
          launch(title, work, done, failed);
          searchLimit = limit;
        });
    startNext();
  }

  private void startNext() {
    if (worker == null && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private <T> void launch(
      String title,
      Function<RunListener, T> work,
      Consumer<T> done,
      Consumer<@Nullable Throwable> failed) {
    long started = System.nanoTime();
    RunListener listener =
        new RunListener() {
          @Override
          public void progressed(Progress step) {
            runLaterUnlessCancelled(
                () -> showProgress(title, step, (System.nanoTime() - started) / 1e9));
          }

          @Override
          public void solving(double share) {
            runLaterUnlessCancelled(
                () -> {
                  progress.set(share);
                  activity.set(text("job.solving", title, 100 * share));
                });
          }
        };
    worker =
        daemonThreads("job")
            .newThread(
                () -> {
                  try {
                    T result = work.apply(listener);
                    runLaterUnlessCancelled(() -> finish(() -> done.accept(result)));
                  } catch (RuntimeException | Error e) {
                    runLaterUnlessCancelled(() -> finish(() -> failed.accept(e)));
                  }
                });
    onCancelled = () -> failed.accept(null);
    activity.set(title);
    progress.set(ProgressIndicator.INDETERMINATE_PROGRESS);
    busy.set(true);
    worker.start();
  }

  /**
   * Runs an action on the JavaFX thread, unless the job has been cancelled by then. It must be
   * called on the job's own thread.
   */
  public void runLaterUnlessCancelled(Runnable action) {
    Thread job = Thread.currentThread();
    Platform.runLater(
        () -> {
          if (job.equals(worker)) {
            action.run();
          }
        });
  }

  private void showProgress(String title, RunListener.Progress step, double elapsedSeconds) {
    progress.set(step.share());
    String where =
        step.seedCount() > 1
            ? text("job.seedIteration", step.seed(), step.seedCount(), step.iteration().number())
            : text("job.iteration", step.iteration().number());
    activity.set(
        text(
            "job.progress",
            title,
            where,
            Formatting.duration(Math.ceil(elapsedSeconds * (1 - step.share()) / step.share()))));
  }

  /** The action of the Cancel button. It ends a search early, and cancels any other job. */
  public void stop() {
    if (searchLimit != null && !searchLimit.isStopped()) {
      searchLimit.stop();
      activity.set(text("job.finishing"));
    } else {
      cancel();
    }
  }

  /** Cancels the job under way. The next one then starts. */
  public void cancel() {
    if (worker != null) {
      worker.interrupt();
      message.set(text("status.cancelled"));
      finish(onCancelled);
    }
  }

  /** Cancels the job under way, and drops those that wait. */
  public void cancelAll() {
    waiting.clear();
    cancel();
  }

  private void finish(Runnable then) {
    worker = null;
    searchLimit = null;
    busy.set(!waiting.isEmpty());
    try {
      then.run();
    } finally {
      startNext();
      busy.set(worker != null);
    }
  }

  /** Asks the user a question over the window, with one action besides Cancel. */
  public void ask(String question, String answer, Runnable action) {
    Dialogs.ask(owner, question, List.of(Map.entry(answer, action)));
  }

  /** Shows a problem in an error dialog, unless one is open already. Any thread may call this. */
  public void report(Throwable problem) {
    String statusText = ErrorMessages.describe(problem);
    Platform.runLater(
        () -> {
          if (!errorDialogOpen && owner.isShowing()) {
            errorDialogOpen = true;
            Alert alert =
                Dialogs.alert(
                    Alert.AlertType.ERROR,
                    text(problem instanceof BadInputException ? "error.input" : "error.unexpected"),
                    statusText,
                    owner);
            alert.setOnHidden(event -> errorDialogOpen = false);
            alert.show();
          }
        });
  }
}
