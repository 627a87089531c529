package highground.optimisation.signals;

import java.util.List;

/**
 * One directed arc of the mixed network (Zhang 2012, section 4.1). Its capacities count people on a
 * walking arc, and vehicles on a road arc.
 *
 * @param from the node at its start; {@link #OUTSIDE} for a venue's arc
 * @param to the node at its end; {@link #OUTSIDE} for an exit's arc
 * @param totalCapacity the capacity over the whole time window; infinite except for venues and car
 *     parks
 * @param controls the decisions that open or close the arc
 * @param elementIndex the index of the venue, walkway, corner, connection, way, junction or exit
 *     that the arc belongs to
 */
record Arc(
    Arc.Kind kind,
    int from,
    int to,
    int travelSteps,
    double capacityPerStep,
    double totalCapacity,
    List<ArcControl> controls,
    int elementIndex) {
  static final int OUTSIDE = -1;

  /** What an arc stands for. The kinds are listed in the order in which a person passes them. */
  enum Kind {
    /** From outside the network to the corner where a crowd starts. */
    VENUE,

    /** Along a pavement, a footway or a crosswalk. */
    WALK,

    /** Waiting at a corner for one step. */
    WAIT,

    /** Through a car park or a stop, into a vehicle. */
    BOARD,

    /** From a car park or a stop onto a road. */
    PULL_OUT,

    /** Along a road, as far as its queue. */
    ROAD,

    /** Waiting in a road's queue for one step. */
    QUEUE,

    /** Out of the queue, over the stop line. */
    STOP_LINE,

    /** Through a junction, into the next road. */
    TURN,

    /** Out of the zone. */
    EXIT;

    boolean onFoot() {
      return this == VENUE || this == WALK || this == WAIT || this == BOARD;
    }
  }

  /** True for a holdover arc: the flow on it stays at the same node for one step. */
  boolean isHoldover() {
    return from == to;
  }
}
