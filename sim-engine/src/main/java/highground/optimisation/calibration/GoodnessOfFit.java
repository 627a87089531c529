package highground.optimisation.calibration;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.optimisation.replication.SampleMean;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How well the simulated mean delays of the movements match the observed mean delays.
 *
 * @param rmseSeconds the root mean square error
 * @param rmspe the root mean square percentage error, as a share (Zhang 2012, equation 5-15). Each
 *     error is divided by the movement's observed travel time. The source divides a vehicle's error
 *     by its delay instead
 * @param theilU Theil's inequality coefficient (equation 5-16); 0 is a perfect fit
 */
public record GoodnessOfFit(
    @JsonProperty("rows") List<GoodnessOfFit.MovementFit> rows,
    @JsonProperty("rmseSeconds") double rmseSeconds,
    @JsonProperty("rmspe") double rmspe,
    @JsonProperty("theilU") double theilU) {
  /**
   * The observed and the simulated delay of one movement. Its travel time is the delay plus {@code
   * freeFlowSeconds}.
   */
  public record MovementFit(
      @JsonProperty("name") String name,
      @JsonProperty("observed") SampleMean observed,
      @JsonProperty("simulated") SampleMean simulated,
      @JsonProperty("freeSeconds") double freeFlowSeconds) {
    /** Half the width of the confidence band round the simulated mean (equation 5-19). */
    public double bandSeconds() {
      return Math.hypot(observed.margin(), simulated.margin());
    }

    public boolean isWithinBand() {
      return Math.abs(errorSeconds()) <= bandSeconds();
    }

    double errorSeconds() {
      return simulated.value() - observed.value();
    }
  }

  static GoodnessOfFit of(List<MovementFit> rows) {
    double rmse = rootMeanSquare(rows, MovementFit::errorSeconds);
    double sizes =
        rootMeanSquare(rows, row -> row.simulated().value())
            + rootMeanSquare(rows, row -> row.observed().value());
    return new GoodnessOfFit(
        rows,
        rmse,
        rootMeanSquare(
            rows,
            row ->
                row.errorSeconds() / Math.max(1, row.observed().value() + row.freeFlowSeconds())),
        sizes == 0 ? 0 : rmse / sizes);
  }

  private static double rootMeanSquare(
      List<MovementFit> rows, ToDoubleFunction<MovementFit> value) {
    return Math.sqrt(rows.stream().mapToDouble(value).map(each -> each * each).average().orElse(0));
  }
}
