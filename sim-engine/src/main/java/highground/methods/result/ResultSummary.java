package highground.methods.result;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.settings.Settings;
import highground.results.run.Run;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What a list shows of a result without reading the whole result. It also holds the one rule for
 * when a result is outdated.
 *
 * @param studyFingerprint the fingerprint of the project's study when the result was made
 */
public record ResultSummary(
    ResultKind kind,
    Scenario scenario,
    String studyFingerprint,
    Map<ResultFigure, Double> keyFigures,
    boolean followsLanePlan) {
  public ResultSummary {
    keyFigures = Map.copyOf(keyFigures);
  }

  public static ResultSummary of(Result result, String imported) {
    Run run = result.run();
    return new ResultSummary(
        result.kind(),
        result.scenario(),
        imported,
        result.keyFigures(),
        run != null && run.followsLanePlan());
  }

  /** Whether this scenario would give the result again, on the study with this fingerprint. */
  public ResultStatus statusFor(Scenario other, String fingerprint) {
    return !studyFingerprint.equals(fingerprint)
        ? ResultStatus.STUDY_CHANGED
        : Settings.giveSameResult(kind, scenario, other)
            ? ResultStatus.CURRENT
            : ResultStatus.SCENARIO_CHANGED;
  }

  /**
   * The status against the project's scenario of the same name. If that scenario has been renamed
   * or deleted, the result stays current while any other scenario would give it again.
   */
  public ResultStatus statusIn(List<Scenario> scenarios, String fingerprint) {
    List<Scenario> named =
        scenarios.stream().filter(each -> each.name().equalsIgnoreCase(scenario.name())).toList();
    return (named.isEmpty() ? scenarios : named)
        .stream()
            .map(each -> statusFor(each, fingerprint))
            .min(Comparator.naturalOrder())
            .orElseThrow();
  }

  public ResultSummary withStudyFingerprint(String other) {
    return new ResultSummary(kind, scenario, other, keyFigures, followsLanePlan);
  }

  /** 0 if the result has no such figure. */
  public double figure(ResultFigure figure) {
    return keyFigures.getOrDefault(figure, 0.0);
  }
}
