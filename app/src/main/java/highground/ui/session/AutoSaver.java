package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import highground.project.folder.Project;
import highground.project.folder.RecoveryFile;
import highground.project.folder.Storyboard;
import highground.ui.controls.ErrorMessages;
import highground.ui.jobs.JobQueue;
import highground.ui.jobs.SaveThread;
import highground.usecases.ListedResult;
import highground.usecases.OpenedProject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/**
 * Saves every change at once, in the background. Scenarios that cannot be saved in the project go
 * to a recovery file, and the user is told.
 */
public final class AutoSaver {
  /** Where work is saved. A save that is under way keeps its own target after a Save As. */
  private static final class Target {
    final RecoveryFile recovery;
    final String readOnlyReason;
    volatile @Nullable Project project;

    Target(OpenedProject opened, String readOnlyReason) {
      this.readOnlyReason = readOnlyReason;
      recovery = new RecoveryFile(opened.folder());
      project = readOnlyReason.isEmpty() ? opened.project() : null;
    }
  }

  private final ScenarioHistory history;
  private final JobQueue jobs;
  private final StringProperty saveProblem = new SimpleStringProperty("");
  private final BooleanProperty canWrite = new SimpleBooleanProperty();
  private final Set<ListedResult> unsavedResults = new LinkedHashSet<>();
  private Target target;
  private List<Scenario> savedScenarios;
  private @Nullable Storyboard unsavedStoryboard;

  /** {@code readOnlyReason} says why nothing may be saved. It is empty if saving is allowed. */
  AutoSaver(OpenedProject opened, String readOnlyReason, ScenarioHistory history, JobQueue jobs) {
    this.history = history;
    this.jobs = jobs;
    target = new Target(opened, readOnlyReason);
    savedScenarios = opened.scenarios();
    saveProblem.set(readOnlyReason);
    canWrite.set(target.project != null);
    history.all().addListener((property, before, now) -> saveScenarios());
    opened.toMigrate().forEach(this::migrate);
  }

  /**
   * Saves a result of an older format in the current format. The old file stays, so a failed save
   * loses nothing, and the migration is tried again when the project is next opened.
   */
  private void migrate(ListedResult result, String file) {
    Project project = target.project;
    if (project != null) {
      SaveThread.save(
          () -> {
            result.saveIn(project.results());
            project.results().markMigrated(file);
            return result;
          },
          done -> {},
          this::failed);
    }
  }

  /**
   * Switches to a copy of the project, and saves there whatever has changed since the copy was
   * made.
   */
  void moveTo(
      OpenedProject copy,
      String readOnlyReason,
      List<ListedResult> results,
      Storyboard storyboard) {
    discardRecoveryFile();
    target = new Target(copy, readOnlyReason);
    savedScenarios = copy.scenarios();
    unsavedResults.clear();
    results.stream().filter(each -> !copy.results().contains(each)).forEach(unsavedResults::add);
    unsavedStoryboard = storyboard.equals(copy.storyboard()) ? null : storyboard;
    saveProblem.set(readOnlyReason);
    canWrite.set(target.project != null);
    if (hasUnsavedWork()) {
      saveAgain();
    }
  }

  /** The project, or null if it may not be written to. */
  public @Nullable Project writableProject() {
    return target.project;
  }

  public ReadOnlyBooleanProperty canWrite() {
    return canWrite;
  }

  /** Why work is not being saved. It is empty while saving works. */
  public ReadOnlyStringProperty saveProblem() {
    return saveProblem;
  }

  public boolean hasUnsavedWork() {
    return !savedScenarios.equals(history.all().get())
        || !unsavedResults.isEmpty()
        || unsavedStoryboard != null;
  }

  /** Repeats every save that has failed. */
  public void saveAgain() {
    saveScenarios();
    List.copyOf(unsavedResults).forEach(this::save);
    Optional.ofNullable(unsavedStoryboard).ifPresent(this::save);
  }

  /** Deletes the recovery file, after the saves that are under way. */
  public void discardRecoveryFile() {
    SaveThread.afterSaving(target.recovery::forget);
  }

  private void saveScenarios() {
    List<Scenario> scenarios = history.all().get();
    Target into = target;
    SaveThread.save(
        () -> write(scenarios, into),
        written -> {
          savedScenarios = written && into.equals(target) ? scenarios : savedScenarios;
          clearProblemIfSaved();
        },
        this::failed);
  }

  /** Returns false if the scenarios only went to the recovery file. */
  private static boolean write(List<Scenario> scenarios, Target into) {
    Project project = into.project;
    try {
      if (project != null) {
        into.project = project.save(scenarios);
        into.recovery.forget();
        return true;
      }
    } catch (BadInputException e) {
      keepForRecovery(scenarios, into);
      throw e;
    }
    keepForRecovery(scenarios, into);
    return false;
  }

  private static void keepForRecovery(List<Scenario> scenarios, Target into) {
    try {
      into.recovery.keep(scenarios);
    } catch (BadInputException e) {
      // The same disk may be full. The window still has the work, says so, and asks before closing.
    }
  }

  void save(ListedResult result) {
    unsavedResults.add(result);
    write(project -> result.saveIn(project.results()), () -> unsavedResults.remove(result));
  }

  void save(Storyboard storyboard) {
    unsavedStoryboard = storyboard;
    write(
        project -> storyboard.save(project.folder()),
        () -> unsavedStoryboard = storyboard.equals(unsavedStoryboard) ? null : unsavedStoryboard);
  }

  private void write(Consumer<Project> write, Runnable written) {
    Target into = target;
    Project project = into.project;
    if (project != null) {
      SaveThread.save(
          () -> {
            write.accept(project);
            return project;
          },
          done -> {
            if (into.equals(target)) {
              written.run();
              clearProblemIfSaved();
            }
          },
          this::failed);
    }
  }

  void delete(ListedResult result, Runnable then) {
    Project project = target.project;
    SaveThread.save(
        () -> {
          if (project != null) {
            project.results().delete(result.id(), result.kind());
          }
          return result;
        },
        done -> {
          unsavedResults.remove(result);
          clearProblemIfSaved();
          then.run();
        },
        jobs::report);
  }

  private void clearProblemIfSaved() {
    if (!hasUnsavedWork()) {
      saveProblem.set(target.readOnlyReason);
    }
  }

  private void failed(Throwable problem) {
    saveProblem.set(text("save.failed", ErrorMessages.describe(problem)));
  }
}
