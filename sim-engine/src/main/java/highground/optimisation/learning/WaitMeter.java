package highground.optimisation.learning;

import highground.simulation.routing.BinnedLinkTimes;
import java.util.Arrays;

/** Measures the mean wait for each link and time bin during one simulation. */
final class WaitMeter {
  /**
   * A tally holds the count above this bit and the sum of the waits below it. One addition then
   * updates both.
   */
  private static final int COUNT_SHIFT = 40;

  private static final long[] UNUSED = {};

  private final int linkCount;
  private final int binSeconds;

  /** For each second, one tally for each link. All seconds of a bin share the same array. */
  private final long[][] talliesAt;

  private int binCount;

  WaitMeter(int linkCount, int binSeconds, int horizonSeconds) {
    this.linkCount = linkCount;
    this.binSeconds = binSeconds;
    talliesAt = new long[horizonSeconds + binSeconds][];
    Arrays.fill(talliesAt, UNUSED);
  }

  void add(int link, int fromSeconds, int waitSeconds) {
    long[] tallies = talliesAt[fromSeconds];
    if (tallies.length == 0) {
      tallies = openBin(fromSeconds / binSeconds);
    }
    tallies[link] += (1L << COUNT_SHIFT) + waitSeconds;
  }

  private long[] openBin(int bin) {
    long[] tallies = new long[linkCount];
    Arrays.fill(talliesAt, bin * binSeconds, (bin + 1) * binSeconds, tallies);
    binCount = Math.max(binCount, bin + 1);
    return tallies;
  }

  /** Returns the mean waits, and resets the meter. */
  BinnedLinkTimes takeMeans() {
    BinnedLinkTimes means = new BinnedLinkTimes(linkCount, binSeconds);
    float[] wait = new float[linkCount];
    boolean anyQueue = false;
    for (int bin = 0; bin < binCount || anyQueue; bin++) {
      long[] tallies = bin < binCount ? talliesAt[bin * binSeconds] : UNUSED;
      if (tallies.length == 0 && !anyQueue) {
        continue;
      }
      anyQueue = false;
      for (int link = 0; link < linkCount; link++) {
        long sum = tallies.length == 0 ? 0 : tallies[link] & ((1L << COUNT_SHIFT) - 1);
        float mean = sum == 0 ? 0 : (float) sum / (tallies[link] >>> COUNT_SHIFT);
        // Even if nobody arrived in this bin, a new arrival would have waited behind the queue of
        // the bin before.
        wait[link] = mean > wait[link] - binSeconds ? mean : wait[link] - binSeconds;
        if (wait[link] > 0) {
          means.add(link, bin, wait[link]);
          anyQueue = true;
        }
      }
      Arrays.fill(tallies, 0);
    }
    return means;
  }
}
