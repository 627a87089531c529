package highground.model.population;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.validation.Ranges;
import java.util.SplittableRandom;

/**
 * A share of the people who walk alike.
 *
 * @param spreadMetresPerSecond the standard deviation of their speeds, which are normal and cut off
 *     at two deviations
 */
public record WalkerGroup(
    @JsonProperty("name") String name,
    @JsonProperty("share") double share,
    @JsonProperty("metresPerSecond") double meanSpeedMetresPerSecond,
    @JsonProperty("spreadMetresPerSecond") double spreadMetresPerSecond) {
  private static final double SLOWEST_METRES_PER_SECOND = 0.1;

  public WalkerGroup {
    Ranges.require("A group's share", share, 0, 1, "");
    Ranges.require(
        "The walking speed", meanSpeedMetresPerSecond, SLOWEST_METRES_PER_SECOND, 50, " m/s");
    Ranges.require(
        "The spread of speeds",
        spreadMetresPerSecond,
        0,
        (meanSpeedMetresPerSecond - SLOWEST_METRES_PER_SECOND) / 2,
        " m/s");
  }

  public static WalkerGroup everyoneAt(double metresPerSecond) {
    return new WalkerGroup("Everyone", 1, metresPerSecond, 0);
  }

  public double drawMetresPerSecond(SplittableRandom random) {
    double deviations;
    do {
      deviations = random.nextGaussian();
    } while (Math.abs(deviations) > 2);
    return meanSpeedMetresPerSecond + deviations * spreadMetresPerSecond;
  }
}
