package highground.simulation.queue;

/**
 * The state of each traveller during a simulation. The 8 fields of one traveller lie together in
 * one array, because a move reads them all.
 */
final class Movers {
  static final int NOBODY = -1;

  /** Stands for the link of a traveller who has not entered the network yet. */
  static final int AT_ROADSIDE = -1;

  /**
   * A large array starts on a cache line, with a header of 16 bytes. This many ints fill the rest
   * of that line.
   */
  static final int LINE_PADDING = 12;

  private static final int LINK = 0;
  private static final int AHEAD = 1;
  private static final int NEXT_LINK = 2;
  private static final int ENTERED = 3;
  private static final int READY = 4;
  private static final int BEHIND = 5;
  private static final int CARRY = 6;
  private static final int SPEED = 7;
  private static final int SHIFT = 3;

  private final int[] fields;

  Movers(int count) {
    fields = new int[at(count)];
  }

  private static int at(int mover) {
    return LINE_PADDING + (mover << SHIFT);
  }

  void reset(int mover, int route, float metresPerSecond) {
    int at = at(mover);
    fields[at + LINK] = AT_ROADSIDE;
    fields[at + AHEAD] = route;
    fields[at + CARRY] = 0;
    fields[at + SPEED] = Float.floatToRawIntBits(metresPerSecond);
  }

  void enter(
      int mover, int link, int routeAhead, int seconds, int readySeconds, float carrySeconds) {
    int at = at(mover);
    fields[at + LINK] = link;
    fields[at + AHEAD] = routeAhead;
    fields[at + ENTERED] = seconds;
    fields[at + READY] = readySeconds;
    fields[at + CARRY] = Float.floatToRawIntBits(carrySeconds);
  }

  int link(int mover) {
    return fields[at(mover) + LINK];
  }

  /** The route that remains after the present link. */
  int ahead(int mover) {
    return fields[at(mover) + AHEAD];
  }

  void setAhead(int mover, int route) {
    fields[at(mover) + AHEAD] = route;
  }

  /** The first link of the remaining route, or {@code Link.NONE}. */
  int nextLink(int mover) {
    return fields[at(mover) + NEXT_LINK];
  }

  void setNextLink(int mover, int link) {
    fields[at(mover) + NEXT_LINK] = link;
  }

  int enteredSeconds(int mover) {
    return fields[at(mover) + ENTERED];
  }

  /** When the traveller reaches the end of the present link. */
  int readySeconds(int mover) {
    return fields[at(mover) + READY];
  }

  /** The next traveller in the same queue, or {@link #NOBODY}. */
  int behind(int mover) {
    return fields[at(mover) + BEHIND];
  }

  void setBehind(int mover, int other) {
    fields[at(mover) + BEHIND] = other;
  }

  /** The time lost to rounding so far, which the next link gives back. */
  float carrySeconds(int mover) {
    return Float.intBitsToFloat(fields[at(mover) + CARRY]);
  }

  float metresPerSecond(int mover) {
    return Float.intBitsToFloat(fields[at(mover) + SPEED]);
  }
}
