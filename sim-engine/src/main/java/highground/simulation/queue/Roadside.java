package highground.simulation.queue;

import java.util.BitSet;

/**
 * For each link, the queue of travellers who have reached the street and wait for space to enter
 * it.
 */
final class Roadside {
  private final Movers movers;
  private final int[] head;
  private final int[] tail;
  private final BitSet waiting = new BitSet();

  Roadside(int linkCount, Movers movers) {
    this.movers = movers;
    head = new int[linkCount];
    tail = new int[linkCount];
  }

  void reset() {
    waiting.clear();
  }

  void join(int link, int mover) {
    movers.setBehind(mover, Movers.NOBODY);
    if (waiting.get(link)) {
      movers.setBehind(tail[link], mover);
    } else {
      head[link] = mover;
      waiting.set(link);
    }
    tail[link] = mover;
  }

  boolean anyAt(int link) {
    return waiting.get(link);
  }

  /** The first link, at or after the given link number, at which a traveller waits; or -1. */
  int nextLink(int from) {
    return waiting.nextSetBit(from);
  }

  int remove(int link) {
    int mover = head[link];
    head[link] = movers.behind(mover);
    if (head[link] == Movers.NOBODY) {
      waiting.clear(link);
    }
    return mover;
  }
}
