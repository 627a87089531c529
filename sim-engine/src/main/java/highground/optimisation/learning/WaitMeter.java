package highground.optimisation.learning;

import highground.simulation.routing.LinkTimes;
import java.util.Arrays;

/** Measures the mean wait per link and time bin. */
final class WaitMeter {
  /**
   * A tally holds the count above this bit and the summed wait below, so that one addition does
   * both.
   */
  private static final int COUNT_SHIFT = 40;

  private static final long[] UNUSED = {};

  private final int linkCount;
  private final int binSeconds;

  /** Each second's tallies, one per link. The seconds of a bin share them. */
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
      tallies = open(fromSeconds / binSeconds);
    }
    tallies[link] += (1L << COUNT_SHIFT) + waitSeconds;
  }

  private long[] open(int bin) {
    long[] tallies = new long[linkCount];
    Arrays.fill(talliesAt, bin * binSeconds, (bin + 1) * binSeconds, tallies);
    binCount = Math.max(binCount, bin + 1);
    return tallies;
  }

  /** The means so far. The meter then starts again. */
  LinkTimes takeMeans() {
    LinkTimes means = new LinkTimes(linkCount, binSeconds);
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
        // Where nobody came, a newcomer would still have stood behind the queue from before.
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
