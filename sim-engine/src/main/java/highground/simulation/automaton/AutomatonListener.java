package highground.simulation.automaton;

/**
 * Receives the events of a simulation. Replays, heat maps and tests listen here, so the automaton
 * itself records nothing.
 */
public interface AutomatonListener {
  AutomatonListener NONE = new AutomatonListener() {};

  /** Who competes for a place: walkers only, vehicles only, or a vehicle and walkers. */
  enum Conflict {
    WALKERS,
    VEHICLES,
    MIXED
  }

  /** Called for each conflict, with its cell in the walkers' lattice. */
  default void onConflict(Conflict kind, int cell) {}

  /** Called after each tick. Vehicles move only in the first tick of each second. */
  default void afterTick(int tick, WalkerModel walkers, VehicleModel vehicles) {}
}
