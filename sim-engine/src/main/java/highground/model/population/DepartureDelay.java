package highground.model.population;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import highground.model.validation.Ranges;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;

/** The distribution of the time from the warning until a person sets out. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
public sealed interface DepartureDelay {
  DepartureDelay NONE = new Fixed(0);
  double LONGEST_SECONDS = 7 * 86_400;

  DelayKind kind();

  /** The values of the parameters, in the order of {@link DelayKind#parameters}. */
  List<Double> values();

  /** The share who have left by this time. */
  double shareLeftBy(double seconds);

  /** A source of random delays. Each call draws the delay of one person. */
  DoubleSupplier drawSeconds(SplittableRandom random);

  /** Everyone leaves at once. */
  @JsonTypeName("fixed")
  record Fixed(@JsonProperty("seconds") double seconds) implements DepartureDelay {
    public Fixed {
      Ranges.require("The delay", seconds, 0, LONGEST_SECONDS, " s");
    }

    @Override
    public DelayKind kind() {
      return DelayKind.FIXED;
    }

    @Override
    public List<Double> values() {
      return List.of(seconds);
    }

    @Override
    public double shareLeftBy(double atSeconds) {
      return atSeconds >= seconds ? 1 : 0;
    }

    @Override
    public DoubleSupplier drawSeconds(SplittableRandom random) {
      return () -> seconds;
    }
  }

  /**
   * A Rayleigh distribution. Nobody leaves before the offset, and departures peak one sigma after
   * it.
   */
  @JsonTypeName("rayleigh")
  record Rayleigh(
      @JsonProperty("offsetSeconds") double offsetSeconds,
      @JsonProperty("sigmaSeconds") double sigmaSeconds)
      implements DepartureDelay {
    public Rayleigh {
      Ranges.require("The offset", offsetSeconds, 0, LONGEST_SECONDS, " s");
      Ranges.require("Sigma", sigmaSeconds, 1, LONGEST_SECONDS, " s");
    }

    @Override
    public DelayKind kind() {
      return DelayKind.RAYLEIGH;
    }

    @Override
    public List<Double> values() {
      return List.of(offsetSeconds, sigmaSeconds);
    }

    @Override
    public double shareLeftBy(double seconds) {
      double sigmas = Math.max(0, seconds - offsetSeconds) / sigmaSeconds;
      return 1 - Math.exp(-sigmas * sigmas / 2);
    }

    @Override
    public DoubleSupplier drawSeconds(SplittableRandom random) {
      return () -> offsetSeconds + sigmaSeconds * Math.sqrt(-2 * Math.log(1 - random.nextDouble()));
    }
  }

  /** A gamma distribution, whose mean is shape times scale. */
  @JsonTypeName("gamma")
  record Gamma(
      @JsonProperty("shape") double shape, @JsonProperty("scaleSeconds") double scaleSeconds)
      implements DepartureDelay {
    public Gamma {
      Ranges.require("The shape", shape, 0.1, 1000, "");
      Ranges.require("The scale", scaleSeconds, 1, LONGEST_SECONDS, " s");
    }

    @Override
    public DelayKind kind() {
      return DelayKind.GAMMA;
    }

    @Override
    public List<Double> values() {
      return List.of(shape, scaleSeconds);
    }

    @Override
    public double shareLeftBy(double seconds) {
      return GammaDistribution.of(shape, scaleSeconds).cumulativeProbability(seconds);
    }

    @Override
    public DoubleSupplier drawSeconds(SplittableRandom random) {
      return GammaDistribution.of(shape, scaleSeconds).createSampler(random::nextLong)::sample;
    }
  }

  /**
   * A log-normal distribution, given by the times at which half and 95% of the people have left.
   */
  @JsonTypeName("log-normal")
  record LogNormal(
      @JsonProperty("medianSeconds") double medianSeconds,
      @JsonProperty("p95Seconds") double p95Seconds)
      implements DepartureDelay {
    private static final double NORMAL_P95 = 1.6448536269514722;

    public LogNormal {
      Ranges.require("The median delay", medianSeconds, 1, LONGEST_SECONDS, " s");
      Ranges.require(
          "The time by which 95% have left", p95Seconds, medianSeconds + 1, LONGEST_SECONDS, " s");
    }

    @Override
    public DelayKind kind() {
      return DelayKind.LOG_NORMAL;
    }

    @Override
    public List<Double> values() {
      return List.of(medianSeconds, p95Seconds);
    }

    @Override
    public double shareLeftBy(double seconds) {
      return distribution().cumulativeProbability(seconds);
    }

    @Override
    public DoubleSupplier drawSeconds(SplittableRandom random) {
      return distribution().createSampler(random::nextLong)::sample;
    }

    private LogNormalDistribution distribution() {
      return LogNormalDistribution.of(
          Math.log(medianSeconds), Math.log(p95Seconds / medianSeconds) / NORMAL_P95);
    }
  }
}
