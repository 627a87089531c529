package highground.ui.session;

import highground.methods.result.ResultStatus;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.usecases.ListedResult;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses which of a project's results the views show for the open scenario. */
final class ResultChooser {
  private final ResultList results;
  private final ScenarioHistory scenarios;

  ResultChooser(ResultList results, ScenarioHistory scenarios) {
    this.results = results;
    this.scenarios = scenarios;
  }

  /** True if the result has the same imported data and the same situation as the open scenario. */
  boolean fitsTheMap(@Nullable ListedResult result) {
    return result != null
        && results.isFromCurrentImport(result)
        && result.scenario().situation().equals(scenarios.current().get().situation());
  }

  /**
   * An evacuation that is up to date, or else the scenario's last evacuation on the same streets.
   * Null if there is neither.
   */
  @Nullable ListedResult evacuationFor(Scenario scenario) {
    return results
        .upToDate(ResultKind.EVACUATION, scenario)
        .or(() -> results.latest(ownResultThatFits(ResultKind.EVACUATION, scenario)))
        .orElse(null);
  }

  /**
   * A traffic result that is up to date, or else the scenario's last plan on the same streets. Null
   * if there is neither. An outdated close-up is never chosen, because it would hide the changed
   * junction.
   */
  @Nullable ListedResult trafficResultFor(ResultKind kind, Scenario scenario) {
    Predicate<ListedResult> own = ownResultThatFits(kind, scenario);
    return results
        .requestedFor(kind)
        .filter(own)
        .filter(result -> results.statusFor(result, scenario) == ResultStatus.CURRENT)
        .or(() -> results.upToDate(kind, scenario))
        .or(() -> results.latest(own).filter(result -> kind != ResultKind.CLOSE_UP))
        .orElse(null);
  }

  private Predicate<ListedResult> ownResultThatFits(ResultKind kind, Scenario scenario) {
    return result ->
        result.kind() == kind
            && result.scenario().name().equals(scenario.name())
            && fitsTheMap(result);
  }

  /**
   * The place of the result's scenario in the list. If that has been renamed or deleted, a scenario
   * that would give the result again stands in. It is -1 if there is neither.
   */
  int scenarioIndexOf(ListedResult result) {
    int named = scenarios.indexOf(result.scenario().name());
    List<Scenario> all = scenarios.all().get();
    return named >= 0
        ? named
        : IntStream.range(0, all.size())
            .filter(i -> results.statusFor(result, all.get(i)) == ResultStatus.CURRENT)
            .findFirst()
            .orElse(-1);
  }
}
