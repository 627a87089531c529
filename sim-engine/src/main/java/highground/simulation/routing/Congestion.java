package highground.simulation.routing;

/**
 * What other travellers add to the cost of each link, by time bin.
 *
 * @param waits the wait at a link's end, by the time of reaching that end
 * @param roadsideWaits the wait for space to enter the first link, by the time of reaching the
 *     street
 * @param socialCosts the delay that a traveller causes to others, by the time of reaching a link's
 *     end (Flötteröd and Lämmel, section 3.3)
 */
public record Congestion(
    BinnedLinkTimes waits, BinnedLinkTimes roadsideWaits, BinnedLinkTimes socialCosts) {
  public static Congestion none(int linkCount, int binSeconds) {
    return new Congestion(
        new BinnedLinkTimes(linkCount, binSeconds),
        new BinnedLinkTimes(linkCount, binSeconds),
        new BinnedLinkTimes(linkCount, binSeconds));
  }

  /** Moves every value by this share of the way towards the other's value. */
  public void blend(Congestion other, float share) {
    waits.blend(other.waits, share);
    roadsideWaits.blend(other.roadsideWaits, share);
    socialCosts.blend(other.socialCosts, share);
  }

  public void forgetAfter(int seconds) {
    waits.forgetAfter(seconds);
    roadsideWaits.forgetAfter(seconds);
    socialCosts.forgetAfter(seconds);
  }

  int endSeconds() {
    return Math.max(
        waits.endSeconds(), Math.max(roadsideWaits.endSeconds(), socialCosts.endSeconds()));
  }
}
