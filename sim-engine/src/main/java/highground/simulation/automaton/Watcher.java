package highground.simulation.automaton;

/** Is told what happens in a simulation, so that recording stays out of it. */
public interface Watcher {
  Watcher NOBODY = new Watcher() {};

  enum Conflict {
    WALKERS,
    VEHICLES,
    MIXED
  }

  /** At a cell of the walkers' lattice. */
  default void conflict(Conflict kind, int cell) {}

  /** After each tick. Vehicles move in the first of a second. */
  default void tick(int tick, Walkers walkers, Vehicles vehicles) {}
}
