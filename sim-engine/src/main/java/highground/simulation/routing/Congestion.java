package highground.simulation.routing;

/**
 * What other people add to the cost of a link.
 *
 * @param waits the wait at a link's end, by the time of reaching that end
 * @param roadsideWaits the wait for room to step onto a link, by the time of reaching the street
 * @param tolls the delay caused to others, by the time of reaching a link's end
 */
public record Congestion(LinkTimes waits, LinkTimes roadsideWaits, LinkTimes tolls) {
  public static Congestion none(int linkCount, int binSeconds) {
    return new Congestion(
        new LinkTimes(linkCount, binSeconds),
        new LinkTimes(linkCount, binSeconds),
        new LinkTimes(linkCount, binSeconds));
  }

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
