package highground.model.population;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.validation.Ranges;
import java.util.SplittableRandom;

/**
 * A share of the people with one distribution of walking speeds. The distribution is normal, and is
 * cut off at two standard deviations.
 *
 * @param spreadMetresPerSecond the standard deviation of the speeds
 */
public record WalkerGroup(
    @JsonProperty("name") String name,
    @JsonProperty("share") double share,
    @JsonProperty("metresPerSecond") double meanSpeedMetresPerSecond,
    @JsonProperty("spreadMetresPerSecond") double spreadMetresPerSecond) {
  private static final double MIN_SPEED_METRES_PER_SECOND = 0.1;

  public WalkerGroup {
    Ranges.require("A group's share", share, 0, 1, "");
    Ranges.require(
        "The walking speed", meanSpeedMetresPerSecond, MIN_SPEED_METRES_PER_SECOND, 50, " m/s");
    Ranges.require(
        "The spread of speeds",
        spreadMetresPerSecond,
        0,
        (meanSpeedMetresPerSecond - MIN_SPEED_METRES_PER_SECOND) / 2,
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
