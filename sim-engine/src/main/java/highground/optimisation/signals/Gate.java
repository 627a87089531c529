package highground.optimisation.signals;

import highground.model.traffic.Movement;

/** A decision that opens or shuts an arc. */
sealed interface Gate {
  /** A walkway is walked one way. */
  record Direction(int walkway, boolean forward) implements Gate {}

  record Green(int signal, Movement movement) implements Gate {}

  /** Where there is no signal, a marshal shares a crosswalk's time between walkers and vehicles. */
  record Share(int arm, boolean forWalkers) implements Gate {}
}
