package highground.results.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one iteration: one point of the learning curve.
 *
 * @param number counts from 1. The first iteration uses the shortest paths
 * @param meanSeconds the mean arrival time of the people who are safe; null if nobody is safe
 * @param gapSeconds the mean time that a safe person would gain by changing route; null without
 *     learning
 * @param sheltered the people who are safe in shelters of limited capacity; null if there are no
 *     such shelters. When shelters are sized, this is their total capacity
 * @param wallSeconds how long the iteration took to compute
 */
public record Iteration(
    @JsonProperty("number") int number,
    @JsonProperty("safe") int safe,
    @JsonProperty("caught") int caught,
    @JsonProperty("stranded") int stranded,
    @JsonProperty("meanSeconds") @Nullable Double meanSeconds,
    @JsonProperty("gapSeconds") @Nullable Double gapSeconds,
    @JsonProperty(value = "sheltered", defaultValue = "null") @Nullable Integer sheltered,
    @JsonProperty("wallSeconds") double wallSeconds) {
  public static Iteration of(
      int number,
      EvacuationCurve curve,
      @Nullable Double gapSeconds,
      @Nullable Integer sheltered,
      double wallSeconds) {
    OptionalDouble mean = curve.meanSeconds();
    return new Iteration(
        number,
        curve.safe(),
        curve.caught(),
        curve.stranded(),
        mean.isPresent() ? mean.getAsDouble() : null,
        gapSeconds,
        sheltered,
        wallSeconds);
  }

  public int notSafe() {
    return caught + stranded;
  }
}
