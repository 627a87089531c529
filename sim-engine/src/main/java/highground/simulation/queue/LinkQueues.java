package highground.simulation.queue;

import highground.model.network.ChangeEvents;
import highground.model.network.LinkState;
import highground.model.network.Passage;
import highground.model.network.TravelTimes;
import highground.simulation.evacuation.Links;
import java.util.Arrays;

/**
 * The state of each link during a simulation: its queue, its used storage and its remaining flow.
 * The 16 fields of one link lie together in one array, and fill one cache line.
 */
final class LinkQueues {
  /** Flow is counted in whole parts of a person, so that fractions carry over exactly. */
  static final int PARTS_PER_PERSON = 100_000;

  private static final int NOT_BLOCKED = -1;

  private static final int HEAD = 0;
  private static final int TAIL = 1;
  private static final int ON_LINK = 2;
  private static final int STORAGE = 3;
  private static final int LEFT_THIS_SECOND = 4;
  private static final int SECOND = 5;
  private static final int ALLOWANCE = 6;
  private static final int FLOW = 7;
  private static final int BLOCKED_SINCE = 8;
  private static final int IS_OPEN = 9;
  private static final int FLOOD_SECONDS = 10;
  private static final int LENGTH = 11;
  private static final int LIMIT = 12;
  private static final int TO = 13;
  private static final int CARRIES = 14;
  private static final int PLAIN_SECONDS = 15;
  private static final int SHIFT = 4;

  private final Links links;
  private final ChangeEvents changes;
  private final Movers movers;
  private final int[] fields;

  LinkQueues(Links links, ChangeEvents changes, Movers movers) {
    this.links = links;
    this.changes = changes;
    this.movers = movers;
    fields = new int[at(links.count())];
  }

  private static int at(int link) {
    return Movers.LINE_PADDING + (link << SHIFT);
  }

  void reset() {
    Arrays.fill(fields, 0);
    for (int link = 0; link < links.count(); link++) {
      int at = at(link);
      fields[at + HEAD] = Movers.NOBODY;
      fields[at + SECOND] = -1;
      fields[at + BLOCKED_SINCE] = NOT_BLOCKED;
      fields[at + LENGTH] = Float.floatToRawIntBits(links.effectiveLengthMetres(link));
      fields[at + TO] = links.to(link);
      fields[at + CARRIES] = links.alwaysCarries(link) ? 1 : 0;
      change(link, links.state(link), 0);
      fields[at + ALLOWANCE] = fields[at + FLOW];
    }
  }

  /** Gives a link a new state from this second on. */
  void change(int link, LinkState state, int seconds) {
    advance(link, seconds - 1);
    int at = at(link);
    fields[at + FLOW] =
        (int) Math.min(2_000_000_000L, Math.round(state.flowPerSecond() * PARTS_PER_PERSON));
    fields[at + STORAGE] = (int) (state.storage() + 1e-6);
    fields[at + IS_OPEN] = state.passage() == Passage.OPEN ? 1 : 0;
    fields[at + LIMIT] = Float.floatToRawIntBits((float) state.metresPerSecond());
    double walk =
        TravelTimes.freeFlowSeconds(
            effectiveLengthMetres(link), TravelTimes.LINK_SPEED, speedLimit(link));
    fields[at + PLAIN_SECONDS] =
        TravelTimes.carriesRounding(walk, alwaysCarries(link)) ? 0 : TravelTimes.ceilSeconds(walk);
    fields[at + FLOOD_SECONDS] = changes.floodedFromSeconds(link, seconds);
  }

  /**
   * Adds the flow of the seconds in which the link was idle. Unused flow is not saved up beyond one
   * second.
   */
  private void advance(int link, int seconds) {
    int at = at(link);
    int idleSeconds = seconds - fields[at + SECOND];
    if (idleSeconds > 0) {
      int flow = fields[at + FLOW];
      fields[at + ALLOWANCE] =
          (int) Math.min(flow, fields[at + ALLOWANCE] + (long) flow * idleSeconds);
      fields[at + LEFT_THIS_SECOND] = 0;
      fields[at + SECOND] = seconds;
    }
  }

  /** True if the link's flow capacity lets another traveller leave in this second. */
  boolean hasFlow(int link, int seconds) {
    advance(link, seconds);
    return fields[at(link) + ALLOWANCE] > 0;
  }

  /**
   * True if the link has both flow left and a queue. Call {@link #hasFlow} first in the same
   * second.
   */
  boolean mayReleaseMore(int link) {
    int at = at(link);
    return fields[at + ALLOWANCE] > 0 && fields[at + HEAD] != Movers.NOBODY;
  }

  /**
   * True if the link can store another traveller. Space that is freed in this second counts from
   * the next second, so the order of the nodes does not matter.
   */
  boolean hasRoom(int link, int seconds) {
    int at = at(link);
    int room = fields[at + STORAGE] - fields[at + ON_LINK];
    return room > fields[at + LEFT_THIS_SECOND] || (room > 0 && fields[at + SECOND] != seconds);
  }

  boolean isHalfEmpty(int link, int seconds) {
    int at = at(link);
    int taken =
        fields[at + ON_LINK] + (fields[at + SECOND] == seconds ? fields[at + LEFT_THIS_SECOND] : 0);
    return taken < fields[at + STORAGE] >> 1;
  }

  int head(int link) {
    return fields[at(link) + HEAD];
  }

  void join(int link, int mover) {
    int at = at(link);
    movers.setBehind(mover, Movers.NOBODY);
    if (fields[at + HEAD] == Movers.NOBODY) {
      fields[at + HEAD] = mover;
    } else {
      movers.setBehind(fields[at + TAIL], mover);
    }
    fields[at + TAIL] = mover;
  }

  /** Takes the first traveller out of the queue and off the link. */
  void removeHead(int link) {
    int at = at(link);
    fields[at + HEAD] = movers.behind(fields[at + HEAD]);
    fields[at + BLOCKED_SINCE] = NOT_BLOCKED;
    leaveWithoutQueuing(link);
  }

  void leaveWithoutQueuing(int link) {
    fields[at(link) + ON_LINK]--;
    fields[at(link) + LEFT_THIS_SECOND]++;
  }

  void spendFlow(int link) {
    fields[at(link) + ALLOWANCE] -= PARTS_PER_PERSON;
  }

  void addOnLink(int link, int count) {
    fields[at(link) + ON_LINK] += count;
  }

  /**
   * Notes that the first traveller in the queue is blocked. Returns for how many seconds that has
   * been so.
   */
  int blockedSeconds(int link, int seconds) {
    int at = at(link) + BLOCKED_SINCE;
    if (fields[at] == NOT_BLOCKED) {
      fields[at] = seconds;
    }
    return seconds - fields[at];
  }

  int flowParts(int link) {
    return fields[at(link) + FLOW];
  }

  boolean isOpen(int link) {
    return fields[at(link) + IS_OPEN] != 0;
  }

  /** When the link floods next. If the link is flooded already, this time is not in the future. */
  int floodSeconds(int link) {
    return fields[at(link) + FLOOD_SECONDS];
  }

  /**
   * The whole seconds to cross the link at its speed limit. It is 0 if the link carries its
   * rounding over, because the time then differs between travellers.
   */
  int plainSeconds(int link) {
    return fields[at(link) + PLAIN_SECONDS];
  }

  float effectiveLengthMetres(int link) {
    return Float.intBitsToFloat(fields[at(link) + LENGTH]);
  }

  float speedLimit(int link) {
    return Float.intBitsToFloat(fields[at(link) + LIMIT]);
  }

  int to(int link) {
    return fields[at(link) + TO];
  }

  boolean alwaysCarries(int link) {
    return fields[at(link) + CARRIES] != 0;
  }
}
