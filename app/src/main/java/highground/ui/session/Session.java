package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.formats.backdrop.Backdrop;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.scenario.Situation;
import highground.model.study.Study;
import highground.project.folder.Project;
import highground.project.folder.Storyboard;
import highground.project.folder.TrafficWork;
import highground.project.storage.Homes;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.EditWords;
import highground.results.run.Run;
import highground.ui.jobs.JobQueues;
import highground.ui.jobs.Painter;
import highground.ui.mapview.Camera;
import highground.ui.mapview.MapModel;
import highground.usecases.Batch;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import org.jspecify.annotations.Nullable;

/** One open project as the views share it. */
public final class Session {
  /** What the window is used for. */
  public enum Mode {
    PLAN,
    ANALYSE,
    COMPARE,
    TRIALS,
    SWEEP,
    SHELTERS,
    TRAFFIC;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final OpenedProject opened;
  private final JobQueues jobs;
  private final ScenarioHistory scenarios;
  private final AutoSaver autoSaver;
  private final ResultList results;
  private final RunQueue queue;
  private final ReplayClock clock = new ReplayClock();
  private final Camera camera = new Camera();
  private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Backdrop> backdrop = new SimpleObjectProperty<>();
  private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.PLAN);
  private final StringProperty settingsError = new SimpleStringProperty("");
  private final ObjectProperty<EditedStudy> edited = new SimpleObjectProperty<>();

  /**
   * False once the scenario has been edited away from the run on show, so that the map shows the
   * edits.
   */
  private final BooleanProperty replaying = new SimpleBooleanProperty(true);

  private final ObjectProperty<Storyboard> storyboard;
  private final ObjectProperty<TrafficWork> traffic;
  private final MapModel map;

  /** {@code readOnly} says why nothing may be saved; it is empty if things may. */
  public Session(
      OpenedProject opened, String readOnly, JobQueues jobs, ObservableValue<Palette> colours) {
    this.opened = opened;
    this.jobs = jobs;
    palette.bind(colours);
    String lastRun =
        opened.runs().isEmpty()
            ? ""
            : opened.runs().get(opened.runs().size() - 1).scenario().name();
    scenarios =
        new ScenarioHistory(
            opened.scenarios(),
            Math.max(0, opened.scenarios().stream().map(Scenario::name).toList().indexOf(lastRun)));
    autoSaver = new AutoSaver(opened, readOnly, scenarios, jobs.quick());
    results = new ResultList(opened, autoSaver, jobs.quick());
    queue = new RunQueue(opened.study(), jobs.runs(), results, scenarios.current());
    traffic = new SimpleObjectProperty<>(opened.traffic());
    traffic.addListener((property, before, now) -> autoSaver.save(now));
    mode.set(
        opened.runs().isEmpty() && !opened.traffic().equals(TrafficWork.NONE)
            ? Mode.TRAFFIC
            : Mode.PLAN);
    storyboard = new SimpleObjectProperty<>(opened.storyboard());
    storyboard.addListener((property, before, now) -> autoSaver.save(now));
    results
        .all()
        .addListener(
            (ListChangeListener<ListedResult>)
                change -> {
                  while (change.next()) {
                    List<String> gone = change.getRemoved().stream().map(ListedResult::id).toList();
                    storyboard.set(
                        storyboard
                            .get()
                            .renamed(
                                name -> Optional.of(name).filter(each -> !gone.contains(each))));
                  }
                });
    edited.set(new EditedStudy(opened.study().only("", ""), List.of()));
    map = newMap();
    map.study().bind(edited.map(EditedStudy::study));
    map.run()
        .bind(
            Bindings.createObjectBinding(
                () -> replaying.get() ? results.run().get() : null, replaying, results.run()));
    followEdits();
    results.run().subscribe(run -> replaying.set(true));
    replaying.set(fitsTheMap(results.shown().get()));
    Stream.of(map.run(), map.study()).forEach(cause -> cause.subscribe(value -> spanClock()));
  }

  private boolean fitsTheMap(@Nullable ListedResult kept) {
    return kept != null
        && results.isOfThisData(kept)
        && kept.scenario().situation().equals(scenarios.current().get().situation());
  }

  private void followEdits() {
    Painter<EditedStudy> editor =
        new Painter<>(
            Painter.EDIT_THREAD,
            () -> {
              Situation situation = scenarios.current().get().situation();
              return () -> EditedStudy.of(opened.study(), situation);
            },
            edited::set);
    scenarios
        .current()
        .addListener(
            (property, before, now) -> {
              if (!before.situation().equals(now.situation())) {
                replaying.set(fitsTheMap(results.shown().get()));
                editor.repaint();
              }
            });
    editor.repaint();
  }

  /** Sets the clock's end by the run on show. */
  public void spanClock() {
    if (mode.get() != Mode.COMPARE && mode.get() != Mode.TRAFFIC) {
      clock.span(map.shownStudy(), map.run().get());
    }
  }

  /** Another map on the same clock, view and backdrop. */
  public MapModel newMap() {
    MapModel other = new MapModel(edited.get().study(), palette, camera);
    other.seconds().bind(clock.seconds());
    other.backdrop().bind(backdrop);
    return other;
  }

  /** Opens a scenario with its latest run. */
  public void openScenario(int index) {
    scenarios.open(index);
    Scenario scenario = scenarios.current().get();
    if (!queue.following().get()) {
      results.open(
          results
              .upToDate(scenario)
              .or(
                  () ->
                      results.latest(
                          kept ->
                              kept.scenario().name().equals(scenario.name()) && fitsTheMap(kept)))
              .orElse(null));
    }
  }

  /** Shows a run, and opens its scenario if that still exists. */
  public void openRun(ListedResult kept) {
    int index = scenarios.indexOf(kept.scenario().name());
    if (index >= 0) {
      scenarios.open(index);
    }
    results.open(kept);
    replaying.set(replaying.get() || kept.equals(results.shown().get()));
  }

  public void startRun() {
    if (settingsError.get().isEmpty()) {
      queue.add(scenarios.current().get(), kept -> {});
    }
  }

  /** Queues every scenario that has no run that is up to date. */
  public void runAll() {
    List<Scenario> due =
        scenarios.all().get().stream()
            .filter(scenario -> results.upToDate(scenario).isEmpty())
            .toList();
    jobs.quick().say(due.isEmpty() ? text("status.allRun") : "");
    due.forEach(scenario -> queue.add(scenario, kept -> {}));
  }

  /** Makes a scenario with one more edit, runs it and this one as needed, and compares the two. */
  public void whatIf(Scenario base, Edit edit) {
    if (!settingsError.get().isEmpty()) {
      return;
    }
    ListedResult[] before = {results.upToDate(base).orElse(null)};
    if (before[0] == null) {
      queue.add(base, kept -> before[0] = kept);
    }
    scenarios.add(base.plus(edit).titled(EditWords.of(edit), ""));
    queue.add(
        scenarios.current().get(),
        kept -> {
          if (before[0] != null) {
            results.compared().set(new ResultList.Pair(before[0], kept));
            mode.set(Mode.COMPARE);
          }
        });
  }

  /** Runs scenarios for their figures alone, on all cores. */
  public Batch batch() {
    Project project = autoSaver.writable();
    return new Batch(
        opened.study(),
        opened.imported(),
        project == null ? null : project.batchFolder(),
        Runtime.getRuntime().availableProcessors());
  }

  /** Where exports go unless the user says otherwise. */
  public Path exportFolder() {
    Project project = autoSaver.writable();
    return (project == null ? Homes.dataFolder() : project.folder()).resolve("exports");
  }

  public void close() {
    clock.pause();
    palette.unbind();
    jobs.runs().cancel();
    jobs.batches().cancel();
  }

  public OpenedProject opened() {
    return opened;
  }

  /** As it was imported. */
  public Study study() {
    return opened.study();
  }

  public JobQueues jobs() {
    return jobs;
  }

  public ScenarioHistory scenarios() {
    return scenarios;
  }

  public ReadOnlyObjectProperty<Scenario> scenario() {
    return scenarios.current();
  }

  /** The open scenario's study. It follows an edit after a moment. */
  public ReadOnlyObjectProperty<EditedStudy> edited() {
    return edited;
  }

  public ObjectProperty<Storyboard> storyboard() {
    return storyboard;
  }

  public ObjectProperty<TrafficWork> traffic() {
    return traffic;
  }

  public AutoSaver autoSaver() {
    return autoSaver;
  }

  public ResultList results() {
    return results;
  }

  public ReadOnlyObjectProperty<@Nullable Run> run() {
    return results.run();
  }

  public RunQueue queue() {
    return queue;
  }

  public ReplayClock clock() {
    return clock;
  }

  /** The map on which scenarios are edited and runs replayed. */
  public MapModel map() {
    return map;
  }

  public ReadOnlyObjectProperty<Palette> palette() {
    return palette;
  }

  public ObjectProperty<@Nullable Backdrop> backdrop() {
    return backdrop;
  }

  public ObjectProperty<Mode> mode() {
    return mode;
  }

  /**
   * Empty while the form is valid. Nothing runs until then, so no run has other settings than it
   * shows.
   */
  public StringProperty settingsError() {
    return settingsError;
  }
}
