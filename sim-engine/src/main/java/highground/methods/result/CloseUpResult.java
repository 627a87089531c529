package highground.methods.result;

import highground.methods.closeup.CloseUp;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.optimisation.calibration.Calibration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of simulating single walkers and vehicles at one junction.
 *
 * @param calibration the calibration that fitted the parameters; null if the user chose them
 */
public record CloseUpResult(
    Scenario scenario, Study study, CloseUp closeUp, @Nullable Calibration calibration)
    implements Result {
  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.closeUp(this);
  }

  @Override
  public Result with(Scenario other) {
    return new CloseUpResult(other, study, closeUp, calibration);
  }

  @Override
  public ResultKind kind() {
    return ResultKind.CLOSE_UP;
  }

  @Override
  public Map<ResultFigure, Double> keyFigures() {
    Map<ResultFigure, Double> figures = new EnumMap<>(ResultFigure.class);
    for (boolean onFoot : List.of(false, true)) {
      if (closeUp.demandPerHour(onFoot) > 0) {
        figures.put(
            onFoot ? ResultFigure.WALKER_DEMAND : ResultFigure.VEHICLE_DEMAND,
            closeUp.demandPerHour(onFoot));
        figures.put(
            onFoot ? ResultFigure.WALKER_FLOW : ResultFigure.VEHICLE_FLOW,
            closeUp.throughputPerHour(onFoot));
        figures.put(
            onFoot ? ResultFigure.WALKER_DELAY : ResultFigure.VEHICLE_DELAY,
            closeUp.meanDelaySeconds(onFoot));
      }
    }
    figures.put(
        ResultFigure.LEFT_INSIDE,
        Math.ceil(
            closeUp.movements().stream().mapToDouble(CloseUp.MovementResult::unfinished).sum()));
    return figures;
  }
}
