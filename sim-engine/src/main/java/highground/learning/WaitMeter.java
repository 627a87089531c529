package highground.learning;

import highground.routing.LinkTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the mean wait per link and time bin. */
final class WaitMeter {
  private final int linkCount;
  private final int binSeconds;
  private final int[] binOfSecond;

  /** Per bin: the count and the summed wait of each link, side by side. */
  private final List<float[]> bins = new ArrayList<>();

  private static final float[] UNUSED = {};

  WaitMeter(int linkCount, int binSeconds, int horizonSeconds) {
    this.linkCount = linkCount;
    this.binSeconds = binSeconds;
    binOfSecond =
        IntStream.rangeClosed(0, horizonSeconds).map(seconds -> seconds / binSeconds).toArray();
  }

  void add(int link, int fromSeconds, int waitSeconds) {
    int bin = binOfSecond[fromSeconds];
    while (bins.size() <= bin) {
      bins.add(UNUSED);
    }
    float[] sums = bins.get(bin);
    if (sums.length == 0) {
      sums = new float[2 * linkCount];
      bins.set(bin, sums);
    }
    sums[2 * link]++;
    sums[2 * link + 1] += waitSeconds;
  }

  /** The means so far. The meter then starts again. */
  LinkTimes takeMeans() {
    LinkTimes means = new LinkTimes(linkCount, binSeconds);
    float[] wait = new float[linkCount];
    boolean anyQueue = false;
    for (int bin = 0; bin < bins.size() || anyQueue; bin++) {
      float[] sums = bin < bins.size() ? bins.get(bin) : UNUSED;
      if (sums.length == 0 && !anyQueue) {
        continue;
      }
      anyQueue = false;
      for (int link = 0; link < linkCount; link++) {
        float mean =
            sums.length > 0 && sums[2 * link] > 0 ? sums[2 * link + 1] / sums[2 * link] : 0;
        // Where nobody came, a newcomer would still have stood behind the queue from before.
        wait[link] = mean > wait[link] - binSeconds ? mean : wait[link] - binSeconds;
        if (wait[link] > 0) {
          means.add(link, bin, wait[link]);
          anyQueue = true;
        }
      }
      Arrays.fill(sums, 0);
    }
    return means;
  }
}
