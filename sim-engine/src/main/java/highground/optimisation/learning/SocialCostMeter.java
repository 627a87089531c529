package highground.optimisation.learning;

import highground.simulation.routing.LinkTimes;

/**
 * Measures the delay that one more person would cause all others. In a first-in-first-out queue
 * that is the time from their leaving it until the queue ends.
 */
final class SocialCostMeter {
  private final int linkCount;
  private final int binSeconds;
  private final int[] queueStartSeconds;
  private final int[] queueEndSeconds;
  private LinkTimes untilQueueEnds;

  SocialCostMeter(int linkCount, int binSeconds) {
    this.linkCount = linkCount;
    this.binSeconds = binSeconds;
    queueStartSeconds = new int[linkCount];
    queueEndSeconds = new int[linkCount];
    untilQueueEnds = new LinkTimes(linkCount, binSeconds);
  }

  /** Someone queued on a link. Calls come in the order of leaving. */
  void add(int link, int readySeconds, int exitSeconds) {
    if (readySeconds > queueEndSeconds[link]) {
      closeQueue(link);
      queueStartSeconds[link] = readySeconds;
    }
    queueEndSeconds[link] = exitSeconds;
  }

  /** The costs so far, by the time of joining the queue. The meter then starts again. */
  LinkTimes takeCosts(LinkTimes waits) {
    for (int link = 0; link < linkCount; link++) {
      closeQueue(link);
    }
    LinkTimes costs = new LinkTimes(linkCount, binSeconds);
    for (int bin = untilQueueEnds.binCount() - 1; bin >= 0; bin--) {
      for (int link = 0; link < linkCount; link++) {
        float cost = untilQueueEnds.inBin(link, bin) - waits.inBin(link, bin);
        if (cost > 0) {
          costs.add(link, bin, cost);
        }
      }
    }
    untilQueueEnds = new LinkTimes(linkCount, binSeconds);
    return costs;
  }

  private void closeQueue(int link) {
    int end = queueEndSeconds[link];
    for (int from = queueStartSeconds[link]; from < end; ) {
      int bin = from / binSeconds;
      int to = Math.min(end, (bin + 1) * binSeconds);
      untilQueueEnds.add(link, bin, (to - from) * (end - (from + to - 1) / 2f) / binSeconds);
      from = to;
    }
    queueStartSeconds[link] = 0;
    queueEndSeconds[link] = 0;
  }
}
