package highground.optimisation.signals;

import highground.model.traffic.SignalTiming;
import highground.optimisation.solver.LinearProgramme;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A relaxation of the signal problem in which flows and greens are summed over the time window. It
 * is a small linear programme, is not part of Zhang (2012), and has two uses.
 *
 * <p>The sums of every valid plan meet its constraints, so its optimum is an upper bound. Its
 * steady-state form gives no bound, but gives a starting plan for the search.
 */
final class AggregateRelaxation {
  /**
   * Decisions from which a search can start.
   *
   * @param usedArcs the commodity arcs on which the relaxation sends people
   * @param mainVehicleClass the vehicle class that adds most to the objective
   */
  record StartingPlan(ControlDecisions decisions, BitSet usedArcs, int mainVehicleClass) {}

  private final MixedNetwork network;
  private final LinearProgramme programme = LinearProgramme.maximising();

  /** The variable for the total flow of each commodity arc. */
  private final List<Integer> flowVariables = new ArrayList<>();

  private final List<AggregateGreenTimes> greens = new ArrayList<>();

  /** The variable for the walkers' share of each marshalled crosswalk, by its arm. */
  private final Map<Integer, Integer> shareVariables = new TreeMap<>();

  /**
   * True for the steady-state form: every arc is usable in every step, and no cycle is cut short.
   */
  private final boolean steadyState;

  private AggregateRelaxation(MixedNetwork network, boolean steadyState) {
    this.network = network;
    this.steadyState = steadyState;
    Map<Integer, LinearProgramme.Constraint> conservation = new HashMap<>();
    double maxCoefficient =
        network.commodityArcs().stream().mapToDouble(network::objectiveCoefficient).max().orElse(0);
    for (MixedNetwork.CommodityArc commodityArc : network.commodityArcs()) {
      int flow =
          programme.continuousVariable(
              0,
              network.arcOf(commodityArc).isHoldover()
                  ? 0
                  : network.arcOf(commodityArc).totalCapacity());
      flowVariables.add(flow);
      // As in Ford and Fulkerson's temporally repeated flow, a path delivers nobody during its own
      // travel time. So each arc costs its share of the time window.
      programme.addToObjective(
          flow,
          network.objectiveCoefficient(commodityArc)
              - (steadyState
                  ? maxCoefficient * commodityArc.travelSteps() / network.stepCount()
                  : 0));
      conservation
          .computeIfAbsent(commodityArc.from(), node -> programme.equalTo(0))
          .plus(flow, -1);
      conservation.computeIfAbsent(commodityArc.to(), node -> programme.equalTo(0)).plus(flow, 1);
    }
    Collection<List<Integer>> arcs = network.commodityArcsByArc();
    for (SignalController controller : network.controllers()) {
      SortedSet<Integer> breakpoints = new TreeSet<>(Set.of(0, network.stepCount()));
      arcs.stream()
          .filter(
              copies ->
                  greenOf(copies).filter(green -> green.signal() == greens.size()).isPresent())
          .map(this::usableInterval)
          .forEach(interval -> breakpoints.addAll(List.of(interval.from(), interval.to())));
      greens.add(new AggregateGreenTimes(programme, controller, breakpoints, steadyState));
    }
    for (List<Integer> copies : arcs) {
      addCapacityConstraints(copies);
      Arc road = arcOf(copies);
      addSharedRoadConstraints(
          road,
          arcs.stream()
              .filter(turn -> arcOf(turn).kind() == Arc.Kind.TURN && greenOf(turn).isPresent())
              .filter(
                  turn ->
                      road.kind() == Arc.Kind.STOP_LINE
                          ? arcOf(turn).from() == road.to()
                          : road.kind() == Arc.Kind.ROAD && arcOf(turn).to() == road.from())
              .toList());
    }
  }

  /** No plan can have a higher objective than this. */
  static double upperBound(MixedNetwork network) {
    return new AggregateRelaxation(network, false).programme.solve().objectiveBound().objective();
  }

  /**
   * A starting plan with the best integer greens for one cycle length. A signal whose limits do not
   * allow that length gets the nearest length that they allow.
   */
  static StartingPlan startingPlan(MixedNetwork network, int cycleSteps) {
    AggregateRelaxation relaxation = new AggregateRelaxation(network, true);
    List<List<Integer>> greens = new ArrayList<>();
    for (SignalController controller : network.controllers()) {
      AggregateGreenTimes signalGreens = relaxation.greens.get(greens.size());
      double cycles =
          (double) network.stepCount()
              / Math.max(
                  controller.shortestCycleSteps(),
                  Math.min(controller.longestCycleSteps(), cycleSteps));
      relaxation.programme.equalTo(cycles).plus(signalGreens.cycleCount(relaxation.window()), 1);
      greens.add(
          IntStream.range(0, controller.phaseCount())
              .mapToObj(
                  phase -> {
                    int green =
                        relaxation.programme.integerVariable(
                            controller.minGreenSteps(phase), controller.maxGreenSteps(phase));
                    relaxation
                        .programme
                        .equalTo(0)
                        .plus(signalGreens.greenTime(relaxation.window(), List.of(phase)), 1)
                        .plus(green, -cycles);
                    return green;
                  })
              .toList());
    }
    LinearProgramme.Solution solution = relaxation.programme.solveToGap(0.002);

    return relaxation.read(
        solution,
        greens.stream()
            .map(
                signalGreens ->
                    new SignalTiming(
                        0, List.of(signalGreens.stream().map(solution::integerValue).toList())))
            .toList());
  }

  /** A starting plan for given timings. Each timing has one cycle, which repeats. */
  static StartingPlan startingPlan(MixedNetwork network, List<SignalTiming> timings) {
    AggregateRelaxation relaxation = new AggregateRelaxation(network, true);
    for (int signal = 0; signal < timings.size(); signal++) {
      AggregateGreenTimes signalGreens = relaxation.greens.get(signal);
      List<Integer> cycle = timings.get(signal).greensOfCycle(0);
      for (int phase = 0; phase < cycle.size(); phase++) {
        relaxation
            .programme
            .equalTo(0)
            .plus(signalGreens.greenTime(relaxation.window(), List.of(phase)), 1)
            .plus(signalGreens.cycleCount(relaxation.window()), -cycle.get(phase));
      }
    }
    return relaxation.read(relaxation.programme.solve(), timings);
  }

  private AggregateGreenTimes.Interval window() {
    return new AggregateGreenTimes.Interval(0, network.stepCount());
  }

  /** The interval in which any of these commodity arcs is usable. */
  private AggregateGreenTimes.Interval usableInterval(List<Integer> commodityArcs) {
    return steadyState
        ? window()
        : AggregateGreenTimes.Interval.of(commodityArcs.stream().map(network.commodityArcs()::get));
  }

  private Arc arcOf(List<Integer> commodityArcs) {
    return network.arcOf(network.commodityArcs().get(commodityArcs.get(0)));
  }

  private Optional<ArcControl.Green> greenOf(List<Integer> commodityArcs) {
    return arcOf(commodityArcs).controls().stream()
        .filter(ArcControl.Green.class::isInstance)
        .map(ArcControl.Green.class::cast)
        .findFirst();
  }

  private LinearProgramme.Constraint flowAtMost(List<Integer> commodityArcs, double capacity) {
    LinearProgramme.Constraint row = programme.atMost(capacity);
    commodityArcs.forEach(
        i -> row.plus(flowVariables.get(i), network.commodityArcs().get(i).capacityPerPerson()));
    return row;
  }

  /**
   * Adds the capacity constraints of one arc, given as its commodity arcs. Walking directions need
   * no constraint, because opposite flows cancel in a sum.
   */
  private void addCapacityConstraints(List<Integer> copies) {
    Arc arc = arcOf(copies);
    double capacity = arc.capacityPerStep() * usableInterval(copies).length();
    flowAtMost(copies, capacity);
    for (ArcControl control : arc.controls()) {
      if (control instanceof ArcControl.Green green) {
        flowAtMost(copies, 0)
            .plus(
                greens
                    .get(green.signal())
                    .greenTimeOfAny(usableInterval(copies), List.of(green.movement())),
                -arc.capacityPerStep());
      } else if (control instanceof ArcControl.CrosswalkShare share) {
        flowAtMost(copies, share.forWalkers() ? 0 : capacity)
            .plus(
                shareVariables.computeIfAbsent(
                    share.arm(), arm -> programme.continuousVariable(0, 1)),
                share.forWalkers() ? -capacity : capacity);
      }
    }
  }

  /**
   * Turns that leave the same road, or enter the same road, share that road's capacity. For every
   * subset of the turns, the flow is limited by the time in which at least one of them has green.
   */
  private void addSharedRoadConstraints(Arc road, List<List<Integer>> turns) {
    for (int subsetBits = 1; subsetBits < 1 << turns.size(); subsetBits++) {
      List<List<Integer>> subset =
          BitSet.valueOf(new long[] {subsetBits}).stream().mapToObj(turns::get).toList();
      List<Integer> commodityArcs = subset.stream().flatMap(List::stream).toList();
      flowAtMost(commodityArcs, 0)
          .plus(
              greens
                  .get(greenOf(commodityArcs).orElseThrow().signal())
                  .greenTimeOfAny(
                      usableInterval(commodityArcs),
                      subset.stream().map(turn -> greenOf(turn).orElseThrow().movement()).toList()),
              -road.capacityPerStep());
    }
  }

  private StartingPlan read(LinearProgramme.Solution solution, List<SignalTiming> timings) {
    BitSet used = new BitSet();
    double[] objectiveOfClass = new double[network.vehicleClassCount()];
    Map<ArcControl, Double> utilisation = new HashMap<>();
    for (List<Integer> copies : network.commodityArcsByArc()) {
      Arc arc = arcOf(copies);
      double load = 0;
      for (int i : copies) {
        MixedNetwork.CommodityArc commodityArc = network.commodityArcs().get(i);
        double flow = solution.value(flowVariables.get(i));
        used.set(i, flow > 1e-6 || arc.isHoldover());
        load += flow * commodityArc.capacityPerPerson();
        objectiveOfClass[Math.max(0, commodityArc.vehicleClass())] +=
            flow * network.objectiveCoefficient(commodityArc);
      }
      for (ArcControl control : arc.controls()) {
        utilisation.merge(control, load / arc.capacityPerStep() / network.stepCount(), Math::max);
      }
    }
    Map<Integer, Double> walkersShares = new TreeMap<>();
    for (int arm : shareVariables.keySet()) {
      double walkers = utilisation.getOrDefault(new ArcControl.CrosswalkShare(arm, true), 0.0);
      // Time that neither walkers nor vehicles need is divided in proportion to their use.
      walkersShares.put(
          arm,
          walkers < 1e-9
              ? 0
              : walkers
                  / (walkers
                      + utilisation.getOrDefault(new ArcControl.CrosswalkShare(arm, false), 0.0)));
    }
    return new StartingPlan(
        new ControlDecisions(reversedWalkways(utilisation), walkersShares, timings),
        used,
        IntStream.range(0, objectiveOfClass.length)
            .boxed()
            .max(Comparator.comparingDouble(vehicleClass -> objectiveOfClass[vehicleClass]))
            .orElseThrow());
  }

  /**
   * Each walkway gets the direction with the larger flow. An unused walkway leads away from the
   * venues.
   */
  private Set<Integer> reversedWalkways(Map<ArcControl, Double> utilisation) {
    Map<ArcControl, Integer> firstSteps = new HashMap<>();
    network
        .commodityArcs()
        .forEach(
            commodityArc ->
                network
                    .arcOf(commodityArc)
                    .controls()
                    .forEach(control -> firstSteps.put(control, commodityArc.firstStep())));
    Comparator<ArcControl> byNeed =
        Comparator.<ArcControl>comparingLong(
                control -> Math.round(1e9 * utilisation.getOrDefault(control, 0.0)))
            .thenComparingInt(control -> -firstSteps.getOrDefault(control, Integer.MAX_VALUE));
    return IntStream.range(0, network.walkways().all().size())
        .filter(
            walkway ->
                byNeed.compare(
                        new ArcControl.Direction(walkway, false),
                        new ArcControl.Direction(walkway, true))
                    > 0)
        .boxed()
        .collect(Collectors.toSet());
  }
}
