package highground.ui.session;

import highground.formats.backdrop.Backdrop;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.scenario.Situation;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.model.traffic.TrafficSetup;
import highground.project.folder.Project;
import highground.project.folder.Storyboard;
import highground.project.json.ScenarioJson;
import highground.project.storage.UserFolders;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.EditDescriptions;
import highground.results.run.Run;
import highground.ui.jobs.CoalescingTask;
import highground.ui.jobs.JobQueues;
import highground.ui.mapview.Camera;
import highground.ui.mapview.MapModel;
import highground.usecases.BatchRunner;
import highground.usecases.ListedResult;
import highground.usecases.OpenedProject;
import highground.usecases.SolveRequest;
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
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * One open project, as the views share it: its scenarios, its results, the queue of runs, the
 * replay clock and the main map.
 */
public final class Session {
  /** The views between which the user switches. */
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

  private final JobQueues jobs;
  private final ScenarioHistory scenarios;
  private final AutoSaver autoSaver;
  private final ResultList results;
  private final ResultChooser chooser;
  private final RunQueue queue;
  private final RunControl runControl;
  private final ReplayClock clock = new ReplayClock();
  private final Camera camera = new Camera();
  private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Backdrop> backdrop = new SimpleObjectProperty<>();
  private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.PLAN);
  private final ObjectProperty<ResultKind> trafficKind =
      new SimpleObjectProperty<>(ResultKind.LANE_PLAN);
  private final ObjectProperty<EditedStudy> edited = new SimpleObjectProperty<>();

  /**
   * False once the scenario's edits differ from those of the run on show. The map then shows the
   * edits.
   */
  private final BooleanProperty replaying = new SimpleBooleanProperty(true);

  private final ObjectProperty<Storyboard> storyboard;
  private final MapModel map;
  private OpenedProject opened;

  /** {@code readOnlyReason} says why nothing may be saved. It is empty if saving is allowed. */
  public Session(
      OpenedProject opened,
      String readOnlyReason,
      JobQueues jobs,
      ObservableValue<Palette> colours) {
    this.opened = opened;
    this.jobs = jobs;
    palette.bind(colours);
    Optional<ListedResult> last = opened.results().stream().reduce((earlier, later) -> later);
    scenarios =
        new ScenarioHistory(
            opened.scenarios(),
            Math.max(
                0,
                opened.scenarios().stream()
                    .map(Scenario::name)
                    .toList()
                    .indexOf(last.map(result -> result.scenario().name()).orElse(""))));
    autoSaver = new AutoSaver(opened, readOnlyReason, scenarios, jobs.quick());
    results = new ResultList(opened, autoSaver, scenarios.all(), jobs.quick());
    chooser = new ResultChooser(results, scenarios);
    queue = new RunQueue(opened.study(), jobs.runs(), results, scenarios);
    runControl =
        new RunControl(
            scenarios,
            results,
            queue,
            jobs.quick(),
            Bindings.when(mode.isEqualTo(Mode.TRAFFIC))
                .then(trafficKind)
                .otherwise(ResultKind.EVACUATION));
    storyboard = new SimpleObjectProperty<>(opened.storyboard());
    storyboard.addListener((property, before, now) -> autoSaver.save(now));
    results
        .all()
        .addListener(
            (ListChangeListener<ListedResult>)
                change -> {
                  while (change.next()) {
                    change
                        .getRemoved()
                        .forEach(gone -> storyboard.set(storyboard.get().without(gone.id())));
                  }
                });
    edited.set(new EditedStudy(opened.study().select("", ""), List.of()));
    map = newMap();
    map.study().bind(edited.map(EditedStudy::study));
    map.run()
        .bind(
            Bindings.createObjectBinding(
                () -> replaying.get() ? results.run().get() : null, replaying, results.run()));
    followEdits();
    results.run().subscribe(run -> replaying.set(true));
    replaying.set(chooser.fitsTheMap(results.shown().get()));
    Stream.of(map.run(), map.study()).forEach(cause -> cause.subscribe(value -> fitClockToRun()));
    scenarios
        .current()
        .subscribe(
            scenario ->
                ResultKind.TRAFFIC.forEach(
                    kind -> results.open(kind, chooser.trafficResultFor(kind, scenario))));
    Optional<ResultKind> setUp =
        ResultKind.TRAFFIC.stream()
            .filter(
                kind ->
                    !ScenarioJson.sameSetup(kind, scenario().get().traffic(), TrafficSetup.NONE))
            .findFirst();
    setUp.ifPresent(trafficKind::set);
    last.map(ListedResult::kind)
        .or(() -> setUp)
        .filter(ResultKind.TRAFFIC::contains)
        .ifPresent(this::showTraffic);
  }

  /** Applies the open scenario's edits to the study in the background, whenever they change. */
  private void followEdits() {
    CoalescingTask<EditedStudy> applyEdits =
        new CoalescingTask<>(
            CoalescingTask.EDIT_THREAD,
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
                replaying.set(chooser.fitsTheMap(results.shown().get()));
                applyEdits.request();
              }
            });
    applyEdits.request();
  }

  /**
   * Sets the clock's end to fit the run on show. The comparison and the traffic views set the end
   * themselves.
   */
  public void fitClockToRun() {
    if (mode.get() != Mode.COMPARE && mode.get() != Mode.TRAFFIC) {
      clock.fitTo(map.shownStudy(), map.run().get());
    }
  }

  /** Creates a map that shares the session's clock, camera and backdrop. */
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
      results.open(chooser.evacuationFor(scenario));
    }
  }

  /** Shows a result in the view of its kind, and opens its scenario if that still exists. */
  public void openResult(ListedResult result) {
    if (result.kind() == ResultKind.EVACUATION) {
      replay(result);
    } else {
      int index = chooser.scenarioIndexOf(result);
      if (index >= 0) {
        openScenario(index);
      }
      results.open(result.kind(), result);
      showTraffic(result.kind());
    }
  }

  /** Shows a result's own run on the map, and opens its scenario if that still exists. */
  public void replay(ListedResult result) {
    int index = chooser.scenarioIndexOf(result);
    if (index >= 0) {
      scenarios.open(index);
    }
    if (mode.get() == Mode.TRAFFIC) {
      mode.set(Mode.PLAN);
    }
    results.open(result);
    replaying.set(replaying.get() || result.equals(results.shown().get()));
  }

  public void showTraffic(ResultKind kind) {
    trafficKind.set(kind);
    mode.set(Mode.TRAFFIC);
  }

  /** The result that the view on screen shows; null if it shows none. */
  public ObservableValue<@Nullable ListedResult> selected() {
    return runControl
        .kind()
        .flatMap(
            kind ->
                kind == ResultKind.EVACUATION
                    ? results.shown()
                    : results.shown(kind).map(ResultList.Shown::listed));
  }

  /** Simulates the open scenario's evacuation, whichever view is on screen. */
  public void startRun() {
    if (settingsError().get().isEmpty()) {
      queue.add(SolveRequest.evacuation(scenarios.current().get()), result -> {});
    }
  }

  /** Makes a scenario with one more edit, runs it and the base as needed, and compares the two. */
  public void whatIf(Scenario base, Edit edit) {
    if (!settingsError().get().isEmpty()) {
      return;
    }
    ListedResult[] before = {results.upToDate(ResultKind.EVACUATION, base).orElse(null)};
    if (before[0] == null) {
      queue.add(SolveRequest.evacuation(base), result -> before[0] = result);
    }
    scenarios.add(base.plus(edit).withNameAndNote(EditDescriptions.of(edit), ""));
    queue.add(
        SolveRequest.evacuation(scenarios.current().get()),
        result -> {
          if (before[0] != null) {
            results.compared().set(new ResultList.Pair(before[0], result));
            mode.set(Mode.COMPARE);
          }
        });
  }

  /**
   * Switches to the copy that Save As has made. Work that is under way continues, and is saved in
   * the copy.
   */
  public void moveTo(OpenedProject copy, String readOnlyReason) {
    opened = copy;
    results.renameImport(copy.studyFingerprint());
    autoSaver.moveTo(copy, readOnlyReason, results.all(), storyboard.get());
  }

  /** Creates a batch, which runs many scenarios on all cores and keeps only their figures. */
  public BatchRunner batch() {
    Project project = autoSaver.writableProject();
    return new BatchRunner(
        opened.study(),
        opened.studyFingerprint(),
        project == null ? null : project.batchFolder(),
        Runtime.getRuntime().availableProcessors());
  }

  /** Where exports go unless the user says otherwise. */
  public Path exportFolder() {
    Project project = autoSaver.writableProject();
    return (project == null ? UserFolders.dataFolder() : project.folder()).resolve("exports");
  }

  public void close() {
    clock.pause();
    palette.unbind();
    jobs.runs().cancelAll();
    jobs.batches().cancelAll();
  }

  public OpenedProject opened() {
    return opened;
  }

  /** The study as it was imported. */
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

  /**
   * The study with the open scenario's edits. It is updated in the background, a moment after each
   * edit.
   */
  public ReadOnlyObjectProperty<EditedStudy> edited() {
    return edited;
  }

  public ObjectProperty<Storyboard> storyboard() {
    return storyboard;
  }

  /** Which of the three traffic views is on screen in the mode {@link Mode#TRAFFIC}. */
  public ObjectProperty<ResultKind> trafficKind() {
    return trafficKind;
  }

  public RunControl runControl() {
    return runControl;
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
   * Why the form of the evacuation's settings is not valid. It is empty while the form is valid.
   */
  public StringProperty settingsError() {
    return runControl.formError(ResultKind.EVACUATION);
  }
}
