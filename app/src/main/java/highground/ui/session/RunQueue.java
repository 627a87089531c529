package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.methods.result.EvacuationResult;
import highground.methods.result.Result;
import highground.methods.result.ResultStatus;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.lanes.DistrictTooBigException;
import highground.optimisation.solver.TimeLimit;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.ui.controls.ErrorMessages;
import highground.ui.jobs.JobQueue;
import highground.usecases.ListedResult;
import highground.usecases.SolveRequest;
import highground.usecases.SolveScenario;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * Computes results of every kind, one after another in the background. The map follows an
 * evacuation while it is simulated, until the user opens another scenario or result.
 */
public final class RunQueue {
  /** A request, and what to do with its result. */
  private record QueuedRequest(SolveRequest request, Consumer<ListedResult> then) {}

  private final Study study;
  private final JobQueue jobs;
  private final ResultList results;
  private final ScenarioHistory scenarios;
  private final SolvePreview preview;
  private final BooleanProperty following;
  private final ObservableList<QueuedRequest> queued = FXCollections.observableArrayList();
  private final ObservableList<SolveRequest> requests = FXCollections.observableArrayList();
  private @Nullable ListedResult shownBefore;

  /** Kept while the map follows a run, so that going back needs no reading that could fail. */
  private @Nullable RunAnalyser analyserBefore;

  RunQueue(Study study, JobQueue jobs, ResultList results, ScenarioHistory scenarios) {
    this.study = study;
    this.jobs = jobs;
    this.results = results;
    this.scenarios = scenarios;
    preview = new SolvePreview(study, jobs, results);
    following = preview.following();
    queued.addListener(
        (InvalidationListener)
            changed -> requests.setAll(queued.stream().map(QueuedRequest::request).toList()));
    results
        .shown()
        .addListener((property, before, now) -> following.set(following.get() && now == null));
    scenarios
        .current()
        .addListener(
            (property, before, now) -> {
              if (!(before.name().equals(now.name())
                  && before.situation().equals(now.situation()))) {
                stopFollowing();
              }
            });
  }

  /** Queues a request. If an equal request is in the queue already, both callers get its result. */
  public void add(SolveRequest request, Consumer<ListedResult> then) {
    int index = requests.indexOf(request);
    if (index >= 0) {
      queued.set(index, new QueuedRequest(request, queued.get(index).then().andThen(then)));
      return;
    }
    queued.add(new QueuedRequest(request, then));
    if (queued.size() == 1) {
      startFirst();
    }
  }

  private void startFirst() {
    SolveRequest request = queued.get(0).request();
    boolean evacuation = request.kind() == ResultKind.EVACUATION;
    shownBefore = results.shown().get();
    following.set(evacuation && request.scenario().equals(scenarios.current().get()));
    analyserBefore = following.get() ? results.analyser().get() : null;
    if (following.get()) {
      results.showIterations(List.of());
    }
    TimeLimit limit = TimeLimit.ofSeconds(request.options().timeLimitSeconds());
    jobs.start(
        text(
            request.options().calibration() != null
                ? "job.calibrate"
                : "job." + request.kind().key(),
            request.scenario().name()),
        evacuation ? null : limit,
        progressBar ->
            new SolveScenario(
                    study,
                    Runtime.getRuntime().availableProcessors(),
                    preview.listener(progressBar, set -> addParameterSet(set, request.scenario())))
                .solve(request, limit),
        this::finished,
        problem -> failed(request, problem));
  }

  /**
   * Offers a calibrated parameter set to every scenario. Only the scenario that was calibrated
   * switches to the set.
   */
  private void addParameterSet(AutomatonParameters set, Scenario calibrated) {
    scenarios.changeAll(
        each ->
            each.with(
                each.name().equals(calibrated.name())
                    ? each.traffic().closeUp().withParameterSet(set)
                    : each.traffic().closeUp().withUnusedParameterSet(set)));
  }

  /** {@code problem} is null if the user cancelled, which also drops the requests that wait. */
  private void failed(SolveRequest request, @Nullable Throwable problem) {
    stopFollowing();
    preview.clearPlans();
    if (problem == null) {
      queued.clear();
      return;
    }
    advanceQueue();
    if (problem instanceof DistrictTooBigException
        && !request.scenario().traffic().lanes().mainStreetsOnly()) {
      jobs.ask(
          ErrorMessages.describe(problem),
          text("lanes.mainStreets"),
          () -> retryOnMainStreets(request));
    } else {
      jobs.report(problem);
    }
  }

  private void retryOnMainStreets(SolveRequest request) {
    UnaryOperator<Scenario> mainStreets =
        scenario -> scenario.with(scenario.traffic().lanes().withMainStreetsOnly(true));
    scenarios.changeAll(
        each -> each.name().equals(request.scenario().name()) ? mainStreets.apply(each) : each);
    add(
        new SolveRequest(request.kind(), mainStreets.apply(request.scenario()), request.options()),
        result -> {});
  }

  private void stopFollowing() {
    if (following.get()) {
      following.set(false);
      boolean stillListed = results.all().contains(shownBefore);
      results.show(stillListed ? shownBefore : null, stillListed ? analyserBefore : null);
    }
  }

  private void finished(Result result) {
    ListedResult listed = results.add(result);
    try {
      show(listed, result);
    } finally {
      advanceQueue().then().accept(listed);
    }
  }

  private void show(ListedResult listed, Result result) {
    Scenario open = scenarios.current().get();
    if (result instanceof EvacuationResult evacuation) {
      ListedResult before = shownBefore;
      if (following.get()
          || (results.statusFor(listed, open) == ResultStatus.CURRENT
              && result.scenario().name().equals(open.name()))) {
        following.set(false);
        results.show(listed, listed.analyser());
      }
      if (before != null && results.all().contains(before)) {
        results.compared().set(new ResultList.Pair(before, listed));
      }
      jobs.showMessage(text("status.done", evacuation.run().iterations().size()));
    } else {
      if (result.scenario().name().equals(open.name())) {
        results.open(result.kind(), listed);
      }
      results.compareWithPrevious(listed);
      preview.clearPlans();
    }
  }

  /** Removes and returns the request that has ended, and starts the next request. */
  private QueuedRequest advanceQueue() {
    analyserBefore = null;
    QueuedRequest ended = queued.remove(0);
    if (!queued.isEmpty()) {
      startFirst();
    }
    return ended;
  }

  /** The request under way, and then those that wait. */
  public ObservableList<SolveRequest> requests() {
    return requests;
  }

  /** True while the views show an evacuation that is under way. */
  public ReadOnlyBooleanProperty following() {
    return following;
  }

  public SolvePreview preview() {
    return preview;
  }
}
