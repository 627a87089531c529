package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How much is simulated.
 *
 * @param share the share of people simulated. Each of them also stands for some neighbours
 * @param seedCount how many seeds to run, counting up from {@code seed}
 * @param horizonSeconds anyone who is still on the way at this time is stranded
 */
public record Sampling(double share, long seed, int seedCount, int horizonSeconds) {
  public static final Sampling DEFAULT = new Sampling(1, 1, 1, 86_400);

  public Sampling {
    Ranges.require("The sample", share, 0.001, 1, "");
    Ranges.require("The number of seeds", seedCount, 1, 1000, "");
    Ranges.require("The time simulated", horizonSeconds, 1, 14 * 86_400, " s");
  }

  public Sampling withShare(double other) {
    return new Sampling(other, seed, seedCount, horizonSeconds);
  }

  public Sampling withSeed(long other) {
    return new Sampling(share, other, seedCount, horizonSeconds);
  }

  public Sampling withSeedCount(int other) {
    return new Sampling(share, seed, other, horizonSeconds);
  }

  public Sampling withHorizonSeconds(int other) {
    return new Sampling(share, seed, seedCount, other);
  }
}
