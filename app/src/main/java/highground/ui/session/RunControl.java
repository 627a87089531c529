package highground.ui.session;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.ui.jobs.JobQueue;
import highground.usecases.SolveRequest;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Decides which kind of result the Run button computes, and whether the button may be pressed. */
public final class RunControl {
  private final ScenarioHistory scenarios;
  private final ResultList results;
  private final RunQueue queue;
  private final JobQueue statusJobs;
  private final ObservableValue<ResultKind> kind;
  private final Map<ResultKind, StringProperty> formErrors = new EnumMap<>(ResultKind.class);
  private final Map<ResultKind, Supplier<SolveRequest.Options>> options =
      new EnumMap<>(ResultKind.class);

  RunControl(
      ScenarioHistory scenarios,
      ResultList results,
      RunQueue queue,
      JobQueue statusJobs,
      ObservableValue<ResultKind> kind) {
    this.scenarios = scenarios;
    this.results = results;
    this.queue = queue;
    this.statusJobs = statusJobs;
    this.kind = kind;
    Stream.of(ResultKind.values())
        .forEach(each -> formErrors.put(each, new SimpleStringProperty("")));
  }

  /** The kind of result that the view on screen is about. */
  public ObservableValue<ResultKind> kind() {
    return kind;
  }

  /**
   * Why the form for a kind of result is not valid. It is empty while the form is valid. Run does
   * not start until then, so a result never has other settings than the form shows.
   */
  public StringProperty formError(ResultKind resultKind) {
    return requireNonNull(formErrors.get(resultKind));
  }

  /**
   * Lets a view supply the solver's options, such as the time limit. The supplier may throw a
   * {@link BadInputException}.
   */
  public void setOptions(ResultKind resultKind, Supplier<SolveRequest.Options> supplier) {
    options.put(resultKind, supplier);
  }

  /** True while the form is not valid, or the same request is in the queue already. */
  public BooleanBinding cannotStart() {
    return Bindings.createBooleanBinding(
        () ->
            !formError(kind.getValue()).get().isEmpty()
                || queue.requests().stream()
                    .anyMatch(
                        request ->
                            request.kind() == kind.getValue()
                                && request.scenario().equals(scenarios.current().get())),
        Stream.<Observable>concat(
                formErrors.values().stream(),
                Stream.of(kind, queue.requests(), scenarios.current()))
            .toArray(Observable[]::new));
  }

  /** Queues the open scenario. */
  public void start() {
    start(List.of(scenarios.current().get()));
  }

  /** Queues every scenario that has no up-to-date result of the current kind. */
  public void startAll() {
    List<Scenario> unsolved =
        scenarios.all().get().stream()
            .filter(scenario -> results.upToDate(kind.getValue(), scenario).isEmpty())
            .toList();
    statusJobs.showMessage(unsolved.isEmpty() ? text("status.allRun") : "");
    start(unsolved);
  }

  private void start(List<Scenario> toSolve) {
    ResultKind resultKind = kind.getValue();
    try {
      if (formError(resultKind).get().isEmpty()) {
        SolveRequest.Options chosen =
            options.getOrDefault(resultKind, () -> SolveRequest.Options.DEFAULT).get();
        toSolve.forEach(
            scenario -> queue.add(new SolveRequest(resultKind, scenario, chosen), result -> {}));
      }
    } catch (BadInputException e) {
      statusJobs.report(e);
    }
  }
}
