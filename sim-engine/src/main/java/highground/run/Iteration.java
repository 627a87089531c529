package highground.run;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One point of the learning curve.
 *
 * @param number counts from 1, which is the shortest paths
 * @param meanSeconds the mean arrival of the safe; null if nobody is
 * @param gapSeconds what a safe person would gain on average by switching route; null without
 *     learning
 * @param wallSeconds how long it took to compute
 */
public record Iteration(
    int number,
    int safe,
    int caught,
    int stranded,
    @Nullable Double meanSeconds,
    @Nullable Double gapSeconds,
    double wallSeconds) {
  public static Iteration of(
      int number, Curve curve, @Nullable Double gapSeconds, double wallSeconds) {
    OptionalDouble mean = curve.meanSeconds();
    return new Iteration(
        number,
        curve.safe(),
        curve.caught(),
        curve.stranded(),
        mean.isPresent() ? mean.getAsDouble() : null,
        gapSeconds,
        wallSeconds);
  }

  public int notSafe() {
    return caught + stranded;
  }
}
