package highground.methods.result;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.optimisation.signals.SignalPlan;
import java.util.Map;

/** A plan of walking directions, routes and signal timings for a zone. */
public record SignalPlanResult(Scenario scenario, Study study, SignalPlan plan, double solveSeconds)
    implements Result {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.signalPlan(this);
  }

  @Override
  public Result with(Scenario other) {
    return new SignalPlanResult(other, study, plan, solveSeconds);
  }

  @Override
  public ResultKind kind() {
    return ResultKind.SIGNAL_PLAN;
  }

  @Override
  public Map<ResultFigure, Double> keyFigures() {
    return Map.of(
        ResultFigure.PEOPLE,
        (double) plan.people(),
        ResultFigure.PEOPLE_OUT,
        plan.peopleOut(),
        ResultFigure.VEHICLES_OUT,
        plan.vehiclesOut(),
        ResultFigure.TIME_WINDOW,
        (double) plan.task().steps() * plan.task().stepSeconds());
  }
}
