package highground.results.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One point of the learning curve.
 *
 * @param number counts from 1, which is the shortest paths
 * @param meanSeconds the mean arrival of the safe; null if nobody is
 * @param gapSeconds what a safe person would gain on average by switching route; null without
 *     learning
 * @param sheltered people safe in limited shelters, which in sizing is their capacity; null if
 *     there are none
 * @param wallSeconds how long it took to compute
 */
public record Iteration(
    @JsonProperty("number") int number,
    @JsonProperty("safe") int safe,
    @JsonProperty("caught") int caught,
    @JsonProperty("stranded") int stranded,
    @JsonProperty("meanSeconds") @Nullable Double meanSeconds,
    @JsonProperty("gapSeconds") @Nullable Double gapSeconds,
    @JsonProperty("sheltered") @Nullable Integer sheltered,
    @JsonProperty("wallSeconds") double wallSeconds) {
  public static Iteration of(
      int number,
      Curve curve,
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
