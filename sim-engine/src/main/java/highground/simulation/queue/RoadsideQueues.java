package highground.simulation.queue;

import java.util.BitSet;

/**
 * For each link, the queue of travellers who have reached the street and wait for space to enter
 * it.
 */
final class RoadsideQueues {
  private final TravellerStates states;
  private final int[] head;
  private final int[] tail;
  private final BitSet waiting = new BitSet();

  RoadsideQueues(int linkCount, TravellerStates states) {
    this.states = states;
    head = new int[linkCount];
    tail = new int[linkCount];
  }

  void reset() {
    waiting.clear();
  }

  void join(int link, int traveller) {
    states.setNextInQueue(traveller, TravellerStates.NOBODY);
    if (waiting.get(link)) {
      states.setNextInQueue(tail[link], traveller);
    } else {
      head[link] = traveller;
      waiting.set(link);
    }
    tail[link] = traveller;
  }

  boolean anyAt(int link) {
    return waiting.get(link);
  }

  /** The first link, at or after the given link number, at which a traveller waits; or -1. */
  int nextLink(int from) {
    return waiting.nextSetBit(from);
  }

  int remove(int link) {
    int traveller = head[link];
    head[link] = states.nextInQueue(traveller);
    if (head[link] == TravellerStates.NOBODY) {
      waiting.clear(link);
    }
    return traveller;
  }
}
