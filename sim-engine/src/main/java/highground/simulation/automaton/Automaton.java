package highground.simulation.automaton;

import highground.model.traffic.Parameters;
import highground.model.validation.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One simulation of a close-up (section 5.2). */
public final class Automaton {
  /**
   * One walker or vehicle.
   *
   * @param travelSeconds from its arrival at the gate, however long it waited there; so far, if it
   *     is not out
   */
  public record Passage(
      int stream, double arrivedSeconds, double travelSeconds, double delaySeconds, boolean out) {}

  private final Lattices lattices;
  private final Watcher watcher;
  private final Walkers walkers;
  private final Vehicles vehicles;
  private final List<Agent> coming;

  /** Those who wait outside, by the gate's cells. */
  private final List<Deque<Agent>> outside = new ArrayList<>();

  private final List<Passage> passages = new ArrayList<>();
  private double seconds;

  /** Who comes when depends on the seed alone, so that other parameters meet the same people. */
  public Automaton(
      Lattices lattices, Parameters parameters, double obeyingShare, long seed, Watcher watcher) {
    this.lattices = lattices;
    this.watcher = watcher;
    SplittableRandom random = new SplittableRandom(seed);
    walkers = new Walkers(lattices, parameters, random.split(), watcher);
    vehicles = new Vehicles(lattices, parameters, walkers, random.split(), watcher);
    coming = new ArrayList<>();
    for (int number = 0; number < lattices.streams().size(); number++) {
      Lattices.Flow stream = lattices.streams().get(number);
      outside.add(new ArrayDeque<>());
      SplittableRandom own = random.split();
      for (double at = own.nextExponential() / stream.perSecond();
          at < lattices.site().setup().settings().seconds();
          at += own.nextExponential() / stream.perSecond()) {
        if (stream.onFoot()) {
          Walkers.Walker walker = new Walkers.Walker(coming.size(), number, lattices, at);
          walker.obeys = own.nextDouble() < obeyingShare;
          coming.add(walker);
        } else {
          coming.add(new Vehicles.Vehicle(coming.size(), number, lattices, at));
        }
      }
    }
    coming.sort(Comparator.comparingDouble(agent -> agent.arrivedSeconds));
  }

  /** Everyone who came, once. */
  public List<Passage> run() {
    Consumer<Agent> out = agent -> pass(agent, true);
    int next = 0;
    for (int tick = 0;
        passages.size() < coming.size() && tick < lattices.endSeconds() * Walkers.TICKS_PER_SECOND;
        tick++) {
      int second = tick / Walkers.TICKS_PER_SECOND;
      boolean vehiclesMove = tick % Walkers.TICKS_PER_SECOND == 0;
      seconds = (tick + 1.0) / Walkers.TICKS_PER_SECOND;
      for (; next < coming.size() && coming.get(next).arrivedSeconds < seconds; next++) {
        outside.get(coming.get(next).stream).add(coming.get(next));
      }
      enter(tick, vehiclesMove);
      walkers.choose(tick);
      if (vehiclesMove) {
        Cancellation.check();
        vehicles.move(second, out);
      }
      walkers.move(out);
      watcher.tick(tick, walkers, vehicles);
    }
    Stream.of(
            walkers.all().stream(),
            vehicles.all().stream().filter(vehicle -> !vehicle.isOut),
            outside.stream().flatMap(Deque::stream))
        .<Agent>flatMap(Function.identity())
        .forEach(agent -> pass(agent, false));
    return passages;
  }

  /** Demands that share a gate take turns at being first. */
  private void enter(int tick, boolean vehiclesToo) {
    for (int i = 0; i < outside.size(); i++) {
      Deque<Agent> waiting = outside.get((i + tick / Walkers.TICKS_PER_SECOND) % outside.size());
      while (!waiting.isEmpty()
          && (waiting.element() instanceof Walkers.Walker walker
              ? walkers.enter(walker)
              : vehiclesToo && vehicles.enter((Vehicles.Vehicle) waiting.element()))) {
        waiting.remove();
      }
    }
  }

  private void pass(Agent agent, boolean out) {
    double travel = seconds - agent.arrivedSeconds;
    passages.add(
        new Passage(
            agent.stream,
            agent.arrivedSeconds,
            travel,
            Math.max(0, travel - agent.freeSeconds),
            out));
  }
}
