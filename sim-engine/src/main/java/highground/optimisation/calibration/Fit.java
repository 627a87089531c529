package highground.optimisation.calibration;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.optimisation.replication.Mean;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How well the simulated mean delays of the movements match the observed ones.
 *
 * @param rmspe with each error as a share of the movement's observed travel time
 */
public record Fit(
    @JsonProperty("rows") List<Fit.Row> rows,
    @JsonProperty("rmseSeconds") double rmseSeconds,
    @JsonProperty("rmspe") double rmspe,
    @JsonProperty("theilU") double theilU) {
  /** One movement's delays. Its travel time is longer by {@code freeSeconds}. */
  public record Row(
      @JsonProperty("name") String name,
      @JsonProperty("observed") Mean observed,
      @JsonProperty("simulated") Mean simulated,
      @JsonProperty("freeSeconds") double freeSeconds) {
    /** Half the confidence band of (5-19) round the simulated mean. */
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

  static Fit of(List<Row> rows) {
    double rmse = rootMeanSquare(rows, Row::errorSeconds);
    double sizes =
        rootMeanSquare(rows, row -> row.simulated().value())
            + rootMeanSquare(rows, row -> row.observed().value());
    return new Fit(
        rows,
        rmse,
        rootMeanSquare(
            rows,
            row -> row.errorSeconds() / Math.max(1, row.observed().value() + row.freeSeconds())),
        sizes == 0 ? 0 : rmse / sizes);
  }

  private static double rootMeanSquare(List<Row> rows, ToDoubleFunction<Row> value) {
    return Math.sqrt(rows.stream().mapToDouble(value).map(each -> each * each).average().orElse(0));
  }
}
