package highground.methods.result;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.results.run.Run;
import java.util.Map;

/** The result of simulating every person. */
public record EvacuationResult(Run run) implements Result {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.evacuation(this);
  }

  @Override
  public Result with(Scenario other) {
    return new EvacuationResult(run.with(other));
  }

  @Override
  public ResultKind kind() {
    return ResultKind.EVACUATION;
  }

  @Override
  public Scenario scenario() {
    return run.scenario();
  }

  @Override
  public Study study() {
    return run.study();
  }

  @Override
  public Map<ResultFigure, Double> keyFigures() {
    return Map.of(
        ResultFigure.SAFE,
        (double) run.curve().safe(),
        ResultFigure.NOT_SAFE,
        (double) run.curve().notSafe());
  }
}
