package highground.simulation.routing;

/**
 * What other travellers add to the cost of each link, by time bin.
 *
 * @param waits the wait at a link's end, by the time of reaching that end
 * @param roadsideWaits the wait for space to enter the first link, by the time of reaching the
 *     street
 * @param tolls the delay that a traveller causes to others, by the time of reaching a link's end
 *     (Flötteröd and Lämmel, section 3.3)
 */
public record Congestion(LinkTimes waits, LinkTimes roadsideWaits, LinkTimes tolls) {
  public static Congestion none(int linkCount, int binSeconds) {
    return new Congestion(
        new LinkTimes(linkCount, binSeconds),
        new LinkTimes(linkCount, binSeconds),
        new LinkTimes(linkCount, binSeconds));
  }

  /** Moves every value by this share of the way towards the other's value. */
  public void blend(Congestion other, float share) {
    waits.blend(other.waits, share);
    roadsideWaits.blend(other.roadsideWaits, share);
    tolls.blend(other.tolls, share);
  }

  public void forgetAfter(int seconds) {
    waits.forgetAfter(seconds);
    roadsideWaits.forgetAfter(seconds);
    tolls.forgetAfter(seconds);
  }

  int endSeconds() {
    return Math.max(waits.endSeconds(), Math.max(roadsideWaits.endSeconds(), tolls.endSeconds()));
  }
}
