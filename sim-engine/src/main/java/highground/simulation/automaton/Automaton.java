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

/**
 * One simulation of a close-up, with one seed: the mixed-flow cellular automaton of Zhang (2012),
 * section 5.2. Walkers move in every tick, and vehicles in the first tick of each second. The
 * arrivals of each demand are a Poisson process.
 */
public final class Automaton {
  /**
   * The outcome for one walker or vehicle.
   *
   * @param stream the index of its demand in the set-up
   * @param arrivedSeconds when it arrived at its entry gate
   * @param travelSeconds the time from that arrival, including any wait at the gate, until it left
   *     or the simulation ended
   * @param delaySeconds the travel time minus the free-flow time, but at least 0
   * @param out true if it reached its destination gate
   */
  public record Passage(
      int stream, double arrivedSeconds, double travelSeconds, double delaySeconds, boolean out) {}

  private final Lattices layout;
  private final Watcher listener;
  private final Walkers walkers;
  private final Vehicles vehicles;

  /** All agents of the simulation, in the order of their arrival. */
  private final List<Agent> arrivals;

  /** For each demand, the agents that have arrived but have not yet found a free entry cell. */
  private final List<Deque<Agent>> entryQueues = new ArrayList<>();

  private final List<Passage> trips = new ArrayList<>();
  private double seconds;

  /**
   * The arrivals depend only on the seed. So simulations with different parameters can be compared
   * on the same arrivals (common random numbers).
   */
  public Automaton(
      Lattices layout, Parameters parameters, double obeyingShare, long seed, Watcher listener) {
    this.layout = layout;
    this.listener = listener;
    SplittableRandom random = new SplittableRandom(seed);
    walkers = new Walkers(layout, parameters, random.split(), listener);
    vehicles = new Vehicles(layout, parameters, walkers, random.split(), listener);
    arrivals = new ArrayList<>();
    for (int demand = 0; demand < layout.streams().size(); demand++) {
      Lattices.Flow stream = layout.streams().get(demand);
      entryQueues.add(new ArrayDeque<>());
      SplittableRandom demandRandom = random.split();
      for (double arrivalSeconds = demandRandom.nextExponential() / stream.perSecond();
          arrivalSeconds < layout.site().setup().settings().seconds();
          arrivalSeconds += demandRandom.nextExponential() / stream.perSecond()) {
        if (stream.onFoot()) {
          Walkers.Walker walker =
              new Walkers.Walker(arrivals.size(), demand, layout, arrivalSeconds);
          walker.obeys = demandRandom.nextDouble() < obeyingShare;
          arrivals.add(walker);
        } else {
          arrivals.add(new Vehicles.Vehicle(arrivals.size(), demand, layout, arrivalSeconds));
        }
      }
    }
    arrivals.sort(Comparator.comparingDouble(agent -> agent.arrivalSeconds));
  }

  /** Runs the simulation. Returns exactly one trip for each agent that arrived. */
  public List<Passage> run() {
    Consumer<Agent> onExit = agent -> recordTrip(agent, true);
    int nextArrival = 0;
    for (int tick = 0;
        trips.size() < arrivals.size() && tick < layout.endSeconds() * Walkers.TICKS_PER_SECOND;
        tick++) {
      int second = tick / Walkers.TICKS_PER_SECOND;
      boolean vehiclesMove = tick % Walkers.TICKS_PER_SECOND == 0;
      seconds = (tick + 1.0) / Walkers.TICKS_PER_SECOND;
      for (;
          nextArrival < arrivals.size() && arrivals.get(nextArrival).arrivalSeconds < seconds;
          nextArrival++) {
        entryQueues.get(arrivals.get(nextArrival).demand).add(arrivals.get(nextArrival));
      }
      enter(tick, vehiclesMove);
      walkers.chooseTargets(tick);
      if (vehiclesMove) {
        Cancellation.check();
        vehicles.move(second, onExit);
      }
      walkers.move(onExit);
      listener.tick(tick, walkers, vehicles);
    }
    Stream.of(
            walkers.all().stream(),
            vehicles.all().stream().filter(vehicle -> !vehicle.hasLeft),
            entryQueues.stream().flatMap(Deque::stream))
        .<Agent>flatMap(Function.identity())
        .forEach(agent -> recordTrip(agent, false));
    return trips;
  }

  /**
   * Lets waiting agents enter. The demand that goes first changes every second, so that demands
   * share a gate fairly.
   */
  private void enter(int tick, boolean vehiclesToo) {
    for (int i = 0; i < entryQueues.size(); i++) {
      Deque<Agent> waiting =
          entryQueues.get((i + tick / Walkers.TICKS_PER_SECOND) % entryQueues.size());
      while (!waiting.isEmpty()
          && (waiting.element() instanceof Walkers.Walker walker
              ? walkers.enter(walker)
              : vehiclesToo && vehicles.enter((Vehicles.Vehicle) waiting.element()))) {
        waiting.remove();
      }
    }
  }

  private void recordTrip(Agent agent, boolean completed) {
    double travelSeconds = seconds - agent.arrivalSeconds;
    trips.add(
        new Passage(
            agent.demand,
            agent.arrivalSeconds,
            travelSeconds,
            Math.max(0, travelSeconds - agent.freeFlowSeconds),
            completed));
  }
}
