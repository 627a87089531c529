package highground.ui.jobs;

import static highground.rendering.text.Texts.text;

import highground.methods.evacuation.RunListener;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import highground.optimisation.solver.TimeLimit;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import highground.ui.controls.ErrorMessages;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
 * A queue of slow work, done off the JavaFX thread one job at a time. A new job waits for the ones
 * before it, and only the user or closing the project cancels one. Saves have a thread of their
 * own.
 */
public final class JobQueue {
  private static final ExecutorService SAVING = Executors.newSingleThreadExecutor(daemon("saving"));

  private final Window owner;
  private final StringProperty message;
  private final StringProperty doing = new SimpleStringProperty("");
  private final DoubleProperty progress = new SimpleDoubleProperty();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private @Nullable Thread worker;
  private @Nullable TimeLimit searching;
  private Runnable onAbandoned = () -> {};
  private boolean reporting;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** All queues share the message. */
  JobQueue(Window owner, StringProperty message) {
    this.owner = owner;
    this.message = message;
  }

  public static ThreadFactory daemon(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** How the last job of any queue ended. */
  public ReadOnlyStringProperty message() {
    return message;
  }

  public ReadOnlyStringProperty doing() {
    return doing;
  }

  /** Shows how far a job of many runs has got. */
  public void count(String title, int done, int all) {
    progress.set((double) done / all);
    doing.set(text("job.count", title, done, all));
  }

  public void advance(double share) {
    progress.set(share);
  }

  public ReadOnlyDoubleProperty progress() {
    return progress;
  }

  public ReadOnlyBooleanProperty busy() {
    return busy;
  }

  public void say(String words) {
    message.set(words);
  }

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
   * As the other, for a search. The first {@link #stop} then only ends its time limit, so that the
   * search finishes with the best that it has.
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
          searching = limit;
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
            forThisJob(() -> showProgress(title, step, (System.nanoTime() - started) / 1e9));
          }

          @Override
          public void solving(double share) {
            forThisJob(
                () -> {
                  progress.set(share);
                  doing.set(text("job.solving", title, 100 * share));
                });
          }
        };
    worker =
        daemon("job")
            .newThread(
                () -> {
                  try {
                    T result = work.apply(listener);
                    forThisJob(() -> finish(() -> done.accept(result)));
                  } catch (RuntimeException | Error e) {
                    forThisJob(() -> finish(() -> failed.accept(e)));
                  }
                });
    onAbandoned = () -> failed.accept(null);
    doing.set(title);
    progress.set(ProgressIndicator.INDETERMINATE_PROGRESS);
    busy.set(true);
    worker.start();
  }

  /** From a job's thread: runs on the JavaFX thread, unless the job has been cancelled by then. */
  public void forThisJob(Runnable action) {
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
    doing.set(
        text(
            "job.progress",
            title,
            where,
            Formatting.duration(Math.ceil(elapsedSeconds * (1 - step.share()) / step.share()))));
  }

  /** What the user's Cancel does. */
  public void stop() {
    if (searching != null && !searching.isStopped()) {
      searching.stop();
      doing.set(text("job.finishing"));
    } else {
      cancel();
    }
  }

  /** Cancels the job under way. The next one then starts. */
  public void cancel() {
    if (worker != null) {
      worker.interrupt();
      message.set(text("status.cancelled"));
      finish(onAbandoned);
    }
  }

  /** Cancels the job under way, and drops those that wait. */
  public void cancelAll() {
    waiting.clear();
    cancel();
  }

  private void finish(Runnable then) {
    worker = null;
    searching = null;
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
    Controls.ask(owner, question, List.of(Map.entry(answer, action)));
  }

  /**
   * Writes in the background. A save is never cancelled, and the program waits for it before it
   * ends.
   */
  public <T> void save(Supplier<T> write, Consumer<T> done) {
    save(write, done, this::report);
  }

  public <T> void save(Supplier<T> write, Consumer<T> done, Consumer<Throwable> failed) {
    SAVING.execute(
        () -> {
          try {
            T result = write.get();
            Platform.runLater(() -> done.accept(result));
          } catch (RuntimeException | Error e) {
            Platform.runLater(() -> failed.accept(e));
          }
        });
  }

  public static void afterSaving(Runnable action) {
    SAVING.execute(action);
  }

  /** For a job that reads what may still be being saved. */
  public static void awaitSaving() {
    Cancellation.await(CompletableFuture.runAsync(() -> {}, SAVING));
  }

  /** Shows a problem from any thread. The window goes on. */
  public void report(Throwable problem) {
    String words = ErrorMessages.describe(problem);
    Platform.runLater(
        () -> {
          if (!reporting && owner.isShowing()) {
            reporting = true;
            Alert alert =
                Controls.alert(
                    Alert.AlertType.ERROR,
                    text(problem instanceof BadInputException ? "error.input" : "error.unexpected"),
                    words,
                    owner);
            alert.setOnHidden(event -> reporting = false);
            alert.show();
          }
        });
  }
}
