package highground.methods.result;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.results.run.Run;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a method made of a scenario. A result holds its own study and scenario, so it shows the same
 * whatever happens to its project later.
 */
public sealed interface Result
    permits EvacuationResult, LanePlanResult, SignalPlanResult, CloseUpResult {
  /** One method for each kind of result, so that a forgotten kind does not compile. */
  interface Visitor<R> {
    R evacuation(EvacuationResult result);

    R lanePlan(LanePlanResult result);

    R signalPlan(SignalPlanResult result);

    R closeUp(CloseUpResult result);
  }

  <R> R accept(Visitor<R> visitor);

  ResultKind kind();

  Scenario scenario();

  /** The study with the scenario's edits applied. */
  Study study();

  /** The same result under another scenario, as when its edits are built into the study. */
  Result with(Scenario other);

  /** The simulation of every person, which can be replayed and analysed; null if there is none. */
  default @Nullable Run run() {
    return null;
  }

  /** The figures by which the result is listed and compared. */
  Map<ResultFigure, Double> keyFigures();
}
