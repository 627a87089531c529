package highground.results.run;

/**
 * The legs of all journeys, in flat arrays. A leg is one link of a journey, with the time of
 * leaving that link. A journey's legs are numbered from {@link #start} up to {@link #end},
 * exclusive.
 */
public final class Legs {
  private final int[] first;
  private final int[] link;
  private final int[] exitSeconds;

  /**
   * Keeps the arrays without copying them. {@code first} has one more entry than there are
   * journeys.
   */
  public Legs(int[] first, int[] link, int[] exitSeconds) {
    this.first = first;
    this.link = link;
    this.exitSeconds = exitSeconds;
  }

  public int count() {
    return link.length;
  }

  public int start(int journey) {
    return first[journey];
  }

  public int end(int journey) {
    return first[journey + 1];
  }

  public int link(int leg) {
    return link[leg];
  }

  public int exitSeconds(int leg) {
    return exitSeconds[leg];
  }
}
