package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import highground.project.folder.Project;
import highground.project.folder.Recovery;
import highground.project.folder.Storyboard;
import highground.project.folder.TrafficWork;
import highground.project.results.RunFolder;
import highground.results.run.Run;
import highground.ui.controls.Problems;
import highground.ui.jobs.Jobs;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/**
 * Saves every change at once. What cannot be saved in the project goes to recovery, and the user is
 * told.
 */
public final class AutoSaver {
  private final @Nullable Project project;
  private final ScenarioHistory book;
  private final Jobs jobs;
  private final Recovery recovery;
  private final String readOnly;
  private final StringProperty trouble = new SimpleStringProperty("");
  private final Map<ListedResult, Run> unsavedRuns = new LinkedHashMap<>();
  private List<Scenario> saved;
  private @Nullable Storyboard unsavedStoryboard;
  private TrafficWork traffic;
  private volatile TrafficWork savedTraffic;

  /** {@code readOnly} says why nothing may be written; it is empty if things may. */
  AutoSaver(OpenedProject opened, String readOnly, ScenarioHistory book, Jobs jobs) {
    this.project = readOnly.isEmpty() ? opened.project() : null;
    this.readOnly = readOnly;
    this.book = book;
    this.jobs = jobs;
    recovery = new Recovery(opened.folder());
    saved = opened.scenarios();
    traffic = opened.traffic();
    savedTraffic = traffic;
    trouble.set(readOnly);
    book.all().addListener((property, before, now) -> saveScenarios());
  }

  /** The project, if it may be written to. */
  public @Nullable Project writable() {
    return project;
  }

  /** Why work is not being saved; empty while it is. */
  public ReadOnlyStringProperty trouble() {
    return trouble;
  }

  public boolean hasUnsavedWork() {
    return !saved.equals(book.all().get())
        || !unsavedRuns.isEmpty()
        || unsavedStoryboard != null
        || !traffic.equals(savedTraffic);
  }

  /** Tries once more whatever has failed. */
  public void saveAgain() {
    saveScenarios();
    Map.copyOf(unsavedRuns).forEach(this::save);
    Optional.ofNullable(unsavedStoryboard).ifPresent(this::save);
    save(traffic);
  }

  public void discard() {
    Jobs.afterSaving(recovery::forget);
  }

  private void saveScenarios() {
    List<Scenario> scenarios = book.all().get();
    Project home = project;
    jobs.save(
        () -> {
          try {
            if (home != null) {
              home.with(scenarios).saveScenarios();
              recovery.forget();
              return true;
            }
          } catch (BadInputException e) {
            keepForRecovery(scenarios);
            throw e;
          }
          keepForRecovery(scenarios);
          return false;
        },
        written -> {
          saved = written ? scenarios : saved;
          settle();
        },
        this::failed);
  }

  private void keepForRecovery(List<Scenario> scenarios) {
    try {
      recovery.keep(scenarios);
    } catch (BadInputException e) {
      // The same disk may be full. The window still has the work, says so, and asks before closing.
    }
  }

  void save(ListedResult kept, Run run) {
    unsavedRuns.put(kept, run);
    Project home = project;
    if (home != null) {
      jobs.save(
          () -> {
            if (kept.folder() == null) {
              kept.savedIn(home.addRun(run).folder(), home);
            }
            return kept;
          },
          done -> {
            unsavedRuns.remove(kept);
            settle();
          },
          this::failed);
    }
  }

  void save(Storyboard storyboard) {
    unsavedStoryboard = storyboard;
    Project home = project;
    if (home != null) {
      jobs.save(
          () -> {
            storyboard.save(home.folder());
            return storyboard;
          },
          done -> {
            unsavedStoryboard = done.equals(unsavedStoryboard) ? null : unsavedStoryboard;
            settle();
          },
          this::failed);
    }
  }

  void save(TrafficWork work) {
    traffic = work;
    Project home = project;
    if (home != null) {
      jobs.save(
          () -> {
            work.save(home.folder(), savedTraffic);
            savedTraffic = work;
            return work;
          },
          done -> settle(),
          this::failed);
    }
  }

  void delete(ListedResult kept, Runnable then) {
    jobs.save(
        () -> {
          Path folder = kept.folder();
          if (folder != null && project != null) {
            RunFolder.delete(folder);
          }
          return kept;
        },
        done -> {
          unsavedRuns.remove(kept);
          settle();
          then.run();
        });
  }

  private void settle() {
    if (!hasUnsavedWork()) {
      trouble.set(readOnly);
    }
  }

  private void failed(Throwable problem) {
    trouble.set(text("save.failed", Problems.describe(problem)));
  }
}
