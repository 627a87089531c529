package highground.simulation.automaton;

/**
 * Receives the events of a simulation. Replays, heat maps and tests listen here, so the automaton
 * itself records nothing.
 */
public interface Watcher {
  Watcher NOBODY = new Watcher() {};

  /** Who competes for a place: walkers only, vehicles only, or a vehicle and walkers. */
  enum Conflict {
    WALKERS,
    VEHICLES,
    MIXED
  }

  /** Called for each conflict, with its cell in the walkers' lattice. */
  default void conflict(Conflict kind, int cell) {}

  /** Called after each tick. Vehicles move only in the first tick of each second. */
  default void tick(int tick, Walkers walkers, Vehicles vehicles) {}
}
