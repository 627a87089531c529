package highground.window;

import static highground.text.Texts.text;

import highground.controls.Jobs;
import highground.map.Palette;
import highground.map.Selection;
import highground.mapview.Camera;
import highground.mapview.MapModel;
import highground.method.RunListener;
import highground.method.Runner;
import highground.project.Project;
import highground.project.RunFolder;
import highground.run.Iteration;
import highground.run.Run;
import highground.scenario.Scenario;
import highground.study.Study;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * One open project as the views share it, and what a user can do with it. Lives on the JavaFX
 * thread.
 */
final class Session {
  /**
   * Recording a replay costs a city as much as an iteration does, so its map is renewed less often.
   */
  private static final int LARGE_POPULATION = 60_000;

  private static final long LARGE_PREVIEW_NANOS = 3_000_000_000L;

  private final Study study;
  private final Jobs jobs;
  private final List<String> problems;
  private final String imported;
  private final ReplayClock clock = new ReplayClock();
  private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();
  private final ObjectProperty<Scenario> scenario = new SimpleObjectProperty<>();
  private final StringProperty settingsError = new SimpleStringProperty("");
  private final ObjectProperty<@Nullable Run> run = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Iteration>> iterations = new SimpleObjectProperty<>(List.of());
  private final ObservableList<RunFolder.Entry> runs = FXCollections.observableArrayList();
  private final ObjectProperty<RunFolder.@Nullable Entry> shownEntry = new SimpleObjectProperty<>();
  private final MapModel map;
  private final BooleanProperty running = new SimpleBooleanProperty();
  private @Nullable Project project;

  Session(Opened opened, Jobs jobs, ObservableValue<Palette> colours) {
    this.jobs = jobs;
    study = opened.study();
    project = opened.project();
    problems = opened.problems();
    imported = opened.imported();
    palette.bind(colours);
    scenario.set(opened.scenario());
    map = new MapModel(study, palette, new Camera());
    map.run().bind(run);
    map.seconds().bind(clock.seconds());
    map.study()
        .bind(
            scenario
                .map(Scenario::situation)
                .map(situation -> study.only(situation.population(), situation.flood())));
    runs.setAll(opened.runs());
    show(opened.run(), opened.run() == null ? null : runs.get(runs.size() - 1));
  }

  void close() {
    clock.pause();
    palette.unbind();
    if (running.get()) {
      jobs.cancel();
    }
  }

  void change(Scenario changed) {
    if (!changed.equals(scenario.get())) {
      scenario.set(changed);
      if (project != null) {
        Project saved = project.with(changed);
        project = saved;
        jobs.save(
            () -> {
              saved.saveScenarios();
              return saved;
            },
            done -> {});
      }
    }
  }

  void startRun() {
    if (running.get() || !settingsError.get().isEmpty()) {
      return;
    }
    Scenario settings = scenario.get();
    Run before = run.get();
    RunFolder.Entry entryBefore = shownEntry.get();
    jobs.start(
        text("job.run"),
        bar ->
            new Runner(study, Runtime.getRuntime().availableProcessors(), follower(bar))
                .run(settings),
        this::keep,
        problem -> {
          running.set(false);
          show(before, entryBefore);
          if (problem != null) {
            jobs.report(problem);
          }
        });
    iterations.set(List.of());
    running.set(true);
  }

  private RunListener follower(RunListener bar) {
    boolean large = study.population().size() > LARGE_POPULATION;
    return new RunListener() {
      private final List<Iteration> history = new ArrayList<>();
      private long previewedNanos = System.nanoTime() - LARGE_PREVIEW_NANOS;

      @Override
      public void progressed(Progress progress) {
        bar.progressed(progress);
        if (progress.seed() == 1) {
          history.add(progress.iteration());
          List<Iteration> soFar = List.copyOf(history);
          jobs.forThisJob(() -> iterations.set(soFar));
        }
      }

      @Override
      public boolean wantsPreview() {
        return !large || System.nanoTime() - previewedNanos >= LARGE_PREVIEW_NANOS;
      }

      @Override
      public void preview(Run soFar) {
        previewedNanos = System.nanoTime();
        jobs.forThisJob(() -> show(soFar, null));
      }
    };
  }

  @SuppressWarnings("ReferenceEquality") // Asks whether this very run is still on show.
  private void keep(Run finished) {
    running.set(false);
    show(finished, null);
    Project home = project;
    jobs.say(
        text(home == null ? "status.doneUnsaved" : "status.done", finished.iterations().size()));
    if (home != null) {
      jobs.save(
          () -> home.addRun(finished),
          entry -> {
            runs.add(entry);
            if (run.get() == finished) {
              shownEntry.set(entry);
            }
          });
    }
  }

  void open(RunFolder.Entry entry) {
    Project home = project;
    if (!entry.equals(shownEntry.get())) {
      jobs.start(
          text("job.open", entry.folder()),
          bar ->
              home == null ? RunFolder.read(entry.folder()) : RunFolder.read(entry.folder(), home),
          read -> show(read, entry));
    }
  }

  void delete(RunFolder.Entry entry) {
    jobs.save(
        () -> {
          RunFolder.delete(entry.folder());
          return entry;
        },
        deleted -> {
          if (deleted.equals(shownEntry.get())) {
            show(null, null);
          }
          runs.remove(deleted);
        });
  }

  private void show(@Nullable Run shown, RunFolder.@Nullable Entry entry) {
    clock.span(shown == null ? study : shown.study(), shown);
    run.set(shown);
    iterations.set(shown == null ? List.of() : shown.iterations());
    shownEntry.set(entry);
  }

  /** True if the run on show is of data that has since been imported again. */
  boolean showsOlderData() {
    RunFolder.Entry entry = shownEntry.get();
    return entry != null && !entry.imported().equals(imported);
  }

  MapModel map() {
    return map;
  }

  /** Null for a run that was opened on its own. */
  @Nullable Project project() {
    return project;
  }

  boolean isProject() {
    return project != null;
  }

  Study study() {
    return study;
  }

  Jobs jobs() {
    return jobs;
  }

  /** What could not be read when the project was opened. */
  List<String> problems() {
    return problems;
  }

  ReplayClock clock() {
    return clock;
  }

  ReadOnlyObjectProperty<Palette> palette() {
    return palette;
  }

  ReadOnlyObjectProperty<Scenario> scenario() {
    return scenario;
  }

  /**
   * Empty while the form is valid. Nothing runs until then, so no run has other settings than it
   * shows.
   */
  StringProperty settingsError() {
    return settingsError;
  }

  ReadOnlyObjectProperty<@Nullable Run> run() {
    return run;
  }

  ReadOnlyObjectProperty<List<Iteration>> iterations() {
    return iterations;
  }

  ObservableList<RunFolder.Entry> runs() {
    return runs;
  }

  ReadOnlyObjectProperty<RunFolder.@Nullable Entry> shownEntry() {
    return shownEntry;
  }

  ObjectProperty<@Nullable Selection> selection() {
    return map.selection();
  }

  ReadOnlyBooleanProperty running() {
    return running;
  }
}
