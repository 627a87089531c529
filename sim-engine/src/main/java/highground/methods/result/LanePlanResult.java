package highground.methods.result;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.optimisation.lanes.CarSimulationSummary;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.lanes.LanePlanner;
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
 * @param run the district's cars under this plan in the queue model; null if the run's files are
 *     lost
 * @param flows the optimisation model's flows of cars between cells; empty if they were not saved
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
  public Map<ResultFigure, Double> keyFigures() {
    CarSimulationSummary planned = plan.evaluations().get(0).plan();
    CarSimulationSummary nearest = plan.evaluations().get(0).nearestExit();
    Map<ResultFigure, Double> figures = new EnumMap<>(ResultFigure.class);
    figures.put(ResultFigure.CARS, (double) plan.model().cars());
    figures.put(ResultFigure.CARS_NOT_OUT, (double) planned.carsNotOut());
    figures.put(ResultFigure.CLEARANCE, (double) planned.clearanceSeconds());
    figures.put(ResultFigure.MEAN, planned.meanSeconds());
    figures.put(ResultFigure.EXIT_SPREAD, (double) planned.spreadSeconds());
    if (nearest.carsNotOut() == 0) {
      figures.put(ResultFigure.CLEARANCE_WITHOUT_PLAN, (double) nearest.clearanceSeconds());
    }
    return figures;
  }

  /** True if a run has the cars and times that the queue model gave this plan. */
  public static boolean isReplayOf(LanePlan plan, Run run) {
    CarSimulationSummary planned = plan.evaluations().get(0).plan();
    List<Journey> cars = run.journeys().all();
    DoubleSummaryStatistics out =
        cars.stream()
            .filter(car -> car.fate() == Fate.SAFE)
            .mapToDouble(Journey::endSeconds)
            .summaryStatistics();
    return run.followsLanePlan()
        && cars.size() == plan.model().cars()
        && cars.size() - out.getCount() == planned.carsNotOut()
        && Math.abs(out.getAverage() - planned.meanSeconds()) < 1e-6;
  }
}
