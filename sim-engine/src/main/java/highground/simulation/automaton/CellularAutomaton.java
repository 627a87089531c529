package highground.simulation.automaton;

import highground.model.traffic.AutomatonParameters;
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
public final class CellularAutomaton {
  /**
   * The outcome for one walker or vehicle.
   *
   * @param demand the index of its demand in the set-up
   * @param arrivalSeconds when it arrived at its entry gate
   * @param travelSeconds the time from that arrival, including any wait at the gate, until it left
   *     or the simulation ended
   * @param delaySeconds the travel time minus the free-flow time, but at least 0
   * @param completed true if it reached its destination gate
   */
  public record Trip(
      int demand,
      double arrivalSeconds,
      double travelSeconds,
      double delaySeconds,
      boolean completed) {}

  private final AutomatonLayout layout;
  private final AutomatonListener listener;
  private final WalkerModel walkers;
  private final VehicleModel vehicles;

  /** All agents of the simulation, in the order of their arrival. */
  private final List<Agent> arrivals;

  /** For each demand, the agents that have arrived but have not yet found a free entry cell. */
  private final List<Deque<Agent>> entryQueues = new ArrayList<>();

  private final List<Trip> trips = new ArrayList<>();
  private double seconds;

  /**
   * The arrivals depend only on the seed. So simulations with different parameters can be compared
   * on the same arrivals (common random numbers).
   */
  public CellularAutomaton(
      AutomatonLayout layout,
      AutomatonParameters parameters,
      double obeyingShare,
      long seed,
      AutomatonListener listener) {
    this.layout = layout;
    this.listener = listener;
    SplittableRandom random = new SplittableRandom(seed);
    walkers = new WalkerModel(layout, parameters, random.split(), listener);
    vehicles = new VehicleModel(layout, parameters, walkers, random.split(), listener);
    arrivals = new ArrayList<>();
    for (int demand = 0; demand < layout.demandStreams().size(); demand++) {
      AutomatonLayout.DemandStream stream = layout.demandStreams().get(demand);
      entryQueues.add(new ArrayDeque<>());
      SplittableRandom demandRandom = random.split();
      for (double arrivalSeconds = demandRandom.nextExponential() / stream.perSecond();
          arrivalSeconds < layout.site().setup().settings().arrivalPeriodSeconds();
          arrivalSeconds += demandRandom.nextExponential() / stream.perSecond()) {
        if (stream.onFoot()) {
          WalkerModel.Walker walker =
              new WalkerModel.Walker(arrivals.size(), demand, layout, arrivalSeconds);
          walker.obeysSignals = demandRandom.nextDouble() < obeyingShare;
          arrivals.add(walker);
        } else {
          arrivals.add(new VehicleModel.Vehicle(arrivals.size(), demand, layout, arrivalSeconds));
        }
      }
    }
    arrivals.sort(Comparator.comparingDouble(agent -> agent.arrivalSeconds));
  }

  /** Runs the simulation. Returns exactly one trip for each agent that arrived. */
  public List<Trip> run() {
    Consumer<Agent> onExit = agent -> recordTrip(agent, true);
    int nextArrival = 0;
    for (int tick = 0;
        trips.size() < arrivals.size() && tick < layout.endSeconds() * WalkerModel.TICKS_PER_SECOND;
        tick++) {
      int second = tick / WalkerModel.TICKS_PER_SECOND;
      boolean vehiclesMove = tick % WalkerModel.TICKS_PER_SECOND == 0;
      seconds = (tick + 1.0) / WalkerModel.TICKS_PER_SECOND;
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
      listener.afterTick(tick, walkers, vehicles);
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
          entryQueues.get((i + tick / WalkerModel.TICKS_PER_SECOND) % entryQueues.size());
      while (!waiting.isEmpty()
          && (waiting.element() instanceof WalkerModel.Walker walker
              ? walkers.enter(walker)
              : vehiclesToo && vehicles.enter((VehicleModel.Vehicle) waiting.element()))) {
        waiting.remove();
      }
    }
  }

  private void recordTrip(Agent agent, boolean completed) {
    double travelSeconds = seconds - agent.arrivalSeconds;
    trips.add(
        new Trip(
            agent.demand,
            agent.arrivalSeconds,
            travelSeconds,
            Math.max(0, travelSeconds - agent.freeFlowSeconds),
            completed));
  }
}
