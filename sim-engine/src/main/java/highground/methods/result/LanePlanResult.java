package highground.methods.result;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.lanes.LanePlanner;
import highground.optimisation.lanes.Trial;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A lane plan with its own simulation.
 *
 * @param run the district's cars under this plan in the queue model; null if its files are lost
 * @param flows the model's cars between cells; none for a plan that was saved without them
 */
public record LanePlanResult(
    Scenario scenario,
    Study study,
    LanePlan plan,
    @Nullable Run run,
    List<LanePlanner.Flow> flows,
    double solveSeconds)
    implements Result {
  public LanePlanResult {
    flows = List.copyOf(flows);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.lanePlan(this);
  }

  @Override
  public Result with(Scenario other) {
    return new LanePlanResult(other, study, plan, run, flows, solveSeconds);
  }

  @Override
  public ResultKind kind() {
    return ResultKind.LANE_PLAN;
  }

  /** The figures are those of the queue model, which judges every lane plan. */
  @Override
  public Map<KeyFigure, Double> keyFigures() {
    Trial planned = plan.judgements().get(0).plan();
    Trial nearest = plan.judgements().get(0).nearest();
    Map<KeyFigure, Double> figures = new EnumMap<>(KeyFigure.class);
    figures.put(KeyFigure.CARS, (double) plan.model().cars());
    figures.put(KeyFigure.CARS_NOT_OUT, (double) planned.notOut());
    figures.put(KeyFigure.CLEARANCE, (double) planned.clearanceSeconds());
    figures.put(KeyFigure.MEAN, planned.meanSeconds());
    figures.put(KeyFigure.EXIT_SPREAD, (double) planned.spreadSeconds());
    if (nearest.notOut() == 0) {
      figures.put(KeyFigure.CLEARANCE_WITHOUT_PLAN, (double) nearest.clearanceSeconds());
    }
    return figures;
  }

  /** True if a run has the cars and times that the queue model gave this plan. */
  public static boolean isReplayOf(LanePlan plan, Run run) {
    Trial planned = plan.judgements().get(0).plan();
    List<Journey> cars = run.journeys().all();
    DoubleSummaryStatistics out =
        cars.stream()
            .filter(car -> car.fate() == Fate.SAFE)
            .mapToDouble(Journey::endSeconds)
            .summaryStatistics();
    return run.followsLanePlan()
        && cars.size() == plan.model().cars()
        && cars.size() - out.getCount() == planned.notOut()
        && Math.abs(out.getAverage() - planned.meanSeconds()) < 1e-6;
  }
}
