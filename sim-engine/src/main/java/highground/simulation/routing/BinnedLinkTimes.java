package highground.simulation.routing;

import java.util.Arrays;

/**
 * A time in seconds for each link and time bin, such as a wait. It plays the part of the link
 * travel times in section 2.2.2 of Lämmel, Grether and Nagel (2010). Values are interpolated
 * between the middles of the bins, and are 0 after the last bin.
 */
public final class BinnedLinkTimes {
  private final int linkCount;
  private final int binSeconds;
  private final double binsPerSecond;

  /** The shared array of all empty bins. It is never written to. */
  private final float[] zeros;

  private float[][] bins = new float[0][];

  public BinnedLinkTimes(int linkCount, int binSeconds) {
    this.linkCount = linkCount;
    this.binSeconds = binSeconds;
    binsPerSecond = 1.0 / binSeconds;
    zeros = new float[linkCount];
  }

  public int binSeconds() {
    return binSeconds;
  }

  public int binCount() {
    return bins.length;
  }

  /** From this second on, the value of every link is 0. */
  public int endSeconds() {
    return bins.length == 0 ? 0 : (bins.length + 1) * binSeconds;
  }

  public float inBin(int link, int bin) {
    return bin >= 0 && bin < bins.length ? bins[bin][link] : 0;
  }

  public double at(int link, double seconds) {
    if (bins.length == 0) {
      return 0;
    }
    double position = seconds * binsPerSecond - 0.5;
    if (position >= bins.length) {
      return 0;
    }
    if (position <= 0) {
      return bins[0][link];
    }
    int bin = (int) position;
    float before = bins[bin][link];
    float after = bin + 1 < bins.length ? bins[bin + 1][link] : 0;
    return before + (after - before) * (position - bin);
  }

  public void add(int link, int bin, float seconds) {
    writable(bin)[link] += seconds;
  }

  /** Moves every value by this share of the way towards the other table's value. */
  public void blend(BinnedLinkTimes other, float share) {
    for (int bin = Math.max(bins.length, other.bins.length) - 1; bin >= 0; bin--) {
      float[] otherValues = bin < other.bins.length ? other.bins[bin] : other.zeros;
      if (otherValues != other.zeros || (bin < bins.length && bins[bin] != zeros)) {
        float[] values = writable(bin);
        for (int link = 0; link < linkCount; link++) {
          values[link] += (otherValues[link] - values[link]) * share;
        }
      }
    }
  }

  /** Drops the bins that start after this second. */
  public void forgetAfter(int seconds) {
    bins = Arrays.copyOf(bins, Math.min(bins.length, seconds / binSeconds + 1));
  }

  private float[] writable(int bin) {
    if (bin >= bins.length) {
      int known = bins.length;
      bins = Arrays.copyOf(bins, bin + 1);
      Arrays.fill(bins, known, bins.length, zeros);
    }
    if (bins[bin] == zeros) {
      bins[bin] = new float[linkCount];
    }
    return bins[bin];
  }
}
