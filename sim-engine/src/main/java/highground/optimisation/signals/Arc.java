package highground.optimisation.signals;

import java.util.List;

/**
 * One connection of the mixed network. Its limits count people on foot, and vehicles on the road.
 *
 * @param from {@link #OUTSIDE} for a venue, and so {@code to} for an exit
 * @param total the most over the whole window; infinite for most
 * @param subject the number of its venue, walkway, connection, way, junction or exit
 */
record Arc(
    Arc.Kind kind,
    int from,
    int to,
    int steps,
    double perStep,
    double total,
    List<Gate> gates,
    int subject) {
  static final int OUTSIDE = -1;

  enum Kind {
    VENUE,
    WALK,
    WAIT,
    BOARD,
    PULL_OUT,
    ROAD,
    QUEUE,
    STOP_LINE,
    TURN,
    EXIT;

    boolean onFoot() {
      return this == VENUE || this == WALK || this == WAIT || this == BOARD;
    }
  }

  /** Those on it stay where they are for a step. */
  boolean holds() {
    return from == to;
  }
}
