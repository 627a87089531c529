package highground.optimisation.signals;

import highground.model.traffic.Movement;

/**
 * A decision that opens or closes an arc. These decisions are the variables b of Zhang (2012),
 * section 4.2.
 */
sealed interface ArcControl {
  /**
   * The arc is open if its walkway is used in this direction. A walkway has one direction for the
   * whole time window: Zhang (2012), equation 4-10.
   */
  record Direction(int walkway, boolean forward) implements ArcControl {}

  /** The arc is open while its movement has green at this signal: equations 4-19 and 4-20. */
  record Green(int signal, Movement movement) implements ArcControl {}

  /**
   * At a crosswalk without a signal, a marshal divides the time between walkers and vehicles. The
   * arc is open for the walkers' share, or for the vehicles' share.
   */
  record CrosswalkShare(int arm, boolean forWalkers) implements ArcControl {}
}
