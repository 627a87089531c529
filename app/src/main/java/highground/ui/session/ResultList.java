package highground.ui.session;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.methods.result.Result;
import highground.methods.result.ResultStatus;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.project.folder.Project;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.ui.jobs.JobQueue;
import highground.usecases.ListedResult;
import highground.usecases.OpenedProject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * A project's results, and the ones on show: one run for the map and the analyses, and one result
 * for each traffic view.
 */
public final class ResultList {
  /** Two results that are compared. */
  public record Pair(ListedResult a, ListedResult b) {}

  /** A traffic result that has been read. */
  public static final class Shown {
    private final ListedResult listed;
    private final Result result;

    private Shown(ListedResult listed) {
      this.listed = listed;
      result = listed.result();
    }

    public ListedResult listed() {
      return listed;
    }

    public Result result() {
      return result;
    }
  }

  private final JobQueue jobs;
  private final AutoSaver autoSaver;
  private final ObservableValue<List<Scenario>> scenarios;
  private final ObservableList<ListedResult> all = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable ListedResult> shown = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Run> run = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable RunAnalyser> analyser = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Iteration>> iterations = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<@Nullable Pair> compared = new SimpleObjectProperty<>();
  private final Map<ResultKind, ObjectProperty<@Nullable Shown>> traffic =
      new EnumMap<>(ResultKind.class);

  /**
   * The result that each view was last asked to show. An earlier request that is slower to read
   * must not replace it.
   */
  private final Map<ResultKind, ListedResult> requested = new EnumMap<>(ResultKind.class);

  private String importFingerprint;
  private int lastId;

  ResultList(
      OpenedProject opened,
      AutoSaver autoSaver,
      ObservableValue<List<Scenario>> scenarios,
      JobQueue jobs) {
    this.jobs = jobs;
    this.autoSaver = autoSaver;
    this.scenarios = scenarios;
    importFingerprint = opened.studyFingerprint();
    lastId = opened.lastId();
    all.setAll(opened.results());
    ResultKind.TRAFFIC.forEach(kind -> traffic.put(kind, new SimpleObjectProperty<>()));
    latest(each -> each.kind() == ResultKind.EVACUATION)
        .ifPresent(last -> show(last, last.analyser()));
    latest(each -> true).ifPresent(this::compareWithPrevious);
  }

  /** Compares this result with the latest other result of the same kind, if there is one. */
  void compareWithPrevious(ListedResult result) {
    latest(each -> each.kind() == result.kind() && !each.equals(result))
        .ifPresent(before -> compared.set(new Pair(before, result)));
  }

  /** Reads a result's run in the background, and shows it. Null shows none. */
  public void open(@Nullable ListedResult result) {
    if (result == null) {
      show(null, null);
    } else {
      read(ResultKind.EVACUATION, result, result::analyser, read -> show(result, read));
    }
  }

  /** Reads a traffic result in the background, and shows it in its view. Null shows none. */
  public void open(ResultKind kind, @Nullable ListedResult result) {
    ObjectProperty<@Nullable Shown> view = requireNonNull(traffic.get(kind));
    if (result == null) {
      requested.remove(kind);
      view.set(null);
    } else if (!result.equals(requested.get(kind))) {
      view.set(null);
      read(kind, result, () -> new Shown(result), view::set);
    }
  }

  private <T> void read(ResultKind view, ListedResult result, Supplier<T> work, Consumer<T> show) {
    requested.put(view, result);
    jobs.start(
        text("job.open", result.title()),
        listener -> work.get(),
        read -> {
          if (result.equals(requested.get(view))) {
            show.accept(read);
          }
        },
        problem -> {
          // The next click on the result then tries again.
          requested.remove(view, result);
          Optional.ofNullable(problem).ifPresent(jobs::report);
        });
  }

  /** The traffic result that a view shows, or is about to show. */
  Optional<ListedResult> requestedFor(ResultKind kind) {
    return Optional.ofNullable(requested.get(kind));
  }

  void show(@Nullable ListedResult result, @Nullable RunAnalyser read) {
    requested.remove(ResultKind.EVACUATION);
    analyser.set(read);
    shown.set(result);
    run.set(read == null ? null : read.run());
    iterations.set(read == null ? List.of() : read.run().iterations());
  }

  /** Shows a run that is still learning. */
  void preview(Run soFar) {
    analyser.set(null);
    shown.set(null);
    run.set(soFar);
  }

  /** Shows the iterations of a run that is still learning. */
  void showIterations(List<Iteration> soFar) {
    iterations.set(soFar);
  }

  /** Gives the result the next id, and saves it. */
  public ListedResult add(Result finished) {
    Project project = autoSaver.writableProject();
    // A command may have written into the project's runs since it was opened.
    lastId = 1 + Math.max(lastId, project == null ? 0 : project.results().lastId());
    ListedResult result = ListedResult.unsaved(lastId, finished, importFingerprint);
    all.add(result);
    autoSaver.save(result);
    return result;
  }

  public void delete(ListedResult result) {
    autoSaver.delete(
        result,
        () -> {
          Pair pair = compared.get();
          if (pair != null && (result.equals(pair.a()) || result.equals(pair.b()))) {
            compared.set(null);
          }
          if (result.equals(shown.get())) {
            show(null, null);
          }
          if (result.kind() != ResultKind.EVACUATION
              && result.equals(requested.get(result.kind()))) {
            open(result.kind(), null);
          }
          all.remove(result);
        });
  }

  /** Takes over the study's fingerprint after a Save As, which may have changed it. */
  void renameImport(String fingerprint) {
    all.forEach(each -> each.renameImport(importFingerprint, fingerprint));
    importFingerprint = fingerprint;
  }

  /**
   * Whether the result is up to date for this scenario, which means that solving the scenario would
   * give the result again.
   */
  public ResultStatus statusFor(ListedResult result, Scenario scenario) {
    return result.summary().statusFor(scenario, importFingerprint);
  }

  /**
   * Whether the result is up to date for its own scenario. A result from another folder counts as
   * up to date.
   */
  public ResultStatus status(ListedResult result) {
    return all.contains(result)
        ? result.summary().statusIn(scenarios.getValue(), importFingerprint)
        : ResultStatus.CURRENT;
  }

  /**
   * The latest result of this kind that is up to date for the scenario. A result with the
   * scenario's name is preferred. Another scenario's result is taken only if the list shows it as
   * current too, so that a view and the list never disagree.
   */
  public Optional<ListedResult> upToDate(ResultKind kind, Scenario scenario) {
    Predicate<ListedResult> current =
        each ->
            each.kind() == kind
                && statusFor(each, scenario) == ResultStatus.CURRENT
                && (each.scenario().name().equals(scenario.name())
                    || status(each) == ResultStatus.CURRENT);
    return latest(current.and(each -> each.scenario().name().equals(scenario.name())))
        .or(() -> latest(current));
  }

  public Optional<ListedResult> latest(Predicate<ListedResult> test) {
    return all.stream().filter(test).reduce((earlier, later) -> later);
  }

  /** False if the result was computed before the data was last imported. */
  public boolean isFromCurrentImport(ListedResult result) {
    return result.summary().studyFingerprint().equals(importFingerprint);
  }

  public ObservableList<ListedResult> all() {
    return all;
  }

  /** The results that can be replayed. */
  public List<ListedResult> withRuns() {
    return all.stream().filter(ListedResult::hasRun).toList();
  }

  public int lastId() {
    return lastId;
  }

  /**
   * The result whose run is on show. It is null if there is none, or while a run under way is on
   * show.
   */
  public ReadOnlyObjectProperty<@Nullable ListedResult> shown() {
    return shown;
  }

  /** The result in the view of a traffic kind. */
  public ReadOnlyObjectProperty<@Nullable Shown> shown(ResultKind kind) {
    return requireNonNull(traffic.get(kind));
  }

  /** The analyser of the run on show. It is null whenever {@link #shown()} is null. */
  public ReadOnlyObjectProperty<@Nullable RunAnalyser> analyser() {
    return analyser;
  }

  public ReadOnlyObjectProperty<@Nullable Run> run() {
    return run;
  }

  public ReadOnlyObjectProperty<List<Iteration>> iterations() {
    return iterations;
  }

  public ObjectProperty<@Nullable Pair> compared() {
    return compared;
  }
}
