package highground.optimisation.replication;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A sample mean with its 95% confidence interval, from Student's t distribution.
 *
 * @param count the size of the sample
 * @param margin half the width of the interval; 0 for fewer than two values
 */
public record SampleMean(
    @JsonProperty("count") int count,
    @JsonProperty("value") double value,
    @JsonProperty("margin") double margin) {
  public static SampleMean of(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new SampleMean(
        values.length,
        mean,
        values.length < 2
            ? 0
            : TDistribution.of(values.length - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(squares / (values.length - 1) / values.length));
  }
}
