package highground.optimisation.signals;

import highground.model.traffic.SignalTiming;
import highground.optimisation.solver.Programme;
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
 * The problem with its flows summed over the window: a small linear programme. Every plan's totals
 * keep its rows, so its optimum is a bound; and its solution suggests a plan.
 */
final class Totals {
  /**
   * A suggestion.
   *
   * @param used the strands that it sends people along
   * @param mainFleet the one that adds most to the objective
   */
  record Suggestion(Decisions decisions, BitSet used, int mainFleet) {}

  private final MixedNetwork network;
  private final Programme programme = Programme.maximising();
  private final List<Integer> people = new ArrayList<>();
  private final List<GreenTotals> greens = new ArrayList<>();
  private final Map<Integer, Integer> shares = new TreeMap<>();

  /** True if it takes every arc to be of use all the time, and every cycle to be whole. */
  private final boolean steady;

  private Totals(MixedNetwork network, boolean steady) {
    this.network = network;
    this.steady = steady;
    Map<Integer, Programme.Row> balance = new HashMap<>();
    double worth = network.strands().stream().mapToDouble(network::worth).max().orElse(0);
    for (MixedNetwork.Strand strand : network.strands()) {
      int flow =
          programme.variable(0, network.arcOf(strand).holds() ? 0 : network.arcOf(strand).total());
      people.add(flow);
      // As in Ford and Fulkerson's steady flow, a way delivers nobody for as long as it takes to
      // travel.
      programme.weigh(
          flow, network.worth(strand) - (steady ? worth * strand.steps() / network.steps() : 0));
      balance.computeIfAbsent(strand.from(), node -> programme.equalTo(0)).plus(flow, -1);
      balance.computeIfAbsent(strand.to(), node -> programme.equalTo(0)).plus(flow, 1);
    }
    Collection<List<Integer>> arcs = network.strandsByArc();
    for (Controller controller : network.controllers()) {
      SortedSet<Integer> edges = new TreeSet<>(Set.of(0, network.steps()));
      arcs.stream()
          .filter(own -> greenOf(own).filter(green -> green.signal() == greens.size()).isPresent())
          .map(this::stretch)
          .forEach(stretch -> edges.addAll(List.of(stretch.from(), stretch.to())));
      greens.add(new GreenTotals(programme, controller, edges, steady));
    }
    for (List<Integer> own : arcs) {
      addLimits(own);
      Arc road = arcOf(own);
      addSharedRoad(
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

  static double bound(MixedNetwork network) {
    return new Totals(network, false).programme.solve().standing().objective();
  }

  /**
   * With the best whole greens for one length of cycle, as far as each signal's limits allow it.
   */
  static Suggestion suggest(MixedNetwork network, int cycleSteps) {
    Totals totals = new Totals(network, true);
    List<List<Integer>> greens = new ArrayList<>();
    for (Controller controller : network.controllers()) {
      GreenTotals own = totals.greens.get(greens.size());
      double cycles =
          (double) network.steps()
              / Math.max(
                  controller.shortestCycle(), Math.min(controller.longestCycle(), cycleSteps));
      totals.programme.equalTo(cycles).plus(own.cycles(totals.window()), 1);
      greens.add(
          IntStream.range(0, controller.phaseCount())
              .mapToObj(
                  phase -> {
                    int green =
                        totals.programme.whole(controller.least(phase), controller.most(phase));
                    totals
                        .programme
                        .equalTo(0)
                        .plus(own.green(totals.window(), List.of(phase)), 1)
                        .plus(green, -cycles);
                    return green;
                  })
              .toList());
    }
    Programme.Solution solution = totals.programme.solveWithin(0.002);

    return totals.read(
        solution,
        greens.stream()
            .map(own -> new SignalTiming(0, List.of(own.stream().map(solution::whole).toList())))
            .toList());
  }

  /** For timings of one cycle each. */
  static Suggestion suggest(MixedNetwork network, List<SignalTiming> given) {
    Totals totals = new Totals(network, true);
    for (int signal = 0; signal < given.size(); signal++) {
      GreenTotals own = totals.greens.get(signal);
      List<Integer> cycle = given.get(signal).ofCycle(0);
      for (int phase = 0; phase < cycle.size(); phase++) {
        totals
            .programme
            .equalTo(0)
            .plus(own.green(totals.window(), List.of(phase)), 1)
            .plus(own.cycles(totals.window()), -cycle.get(phase));
      }
    }
    return totals.read(totals.programme.solve(), given);
  }

  private GreenTotals.Stretch window() {
    return new GreenTotals.Stretch(0, network.steps());
  }

  /** In which some strands can be of use. */
  private GreenTotals.Stretch stretch(List<Integer> strands) {
    return steady ? window() : GreenTotals.Stretch.of(strands.stream().map(network.strands()::get));
  }

  private Arc arcOf(List<Integer> strands) {
    return network.arcOf(network.strands().get(strands.get(0)));
  }

  private Optional<Gate.Green> greenOf(List<Integer> strands) {
    return arcOf(strands).gates().stream()
        .filter(Gate.Green.class::isInstance)
        .map(Gate.Green.class::cast)
        .findFirst();
  }

  private Programme.Row loadAtMost(List<Integer> strands, double most) {
    Programme.Row row = programme.atMost(most);
    strands.forEach(i -> row.plus(people.get(i), network.strands().get(i).load()));
    return row;
  }

  /** Directions need no row, since flows that run both ways cancel in a total. */
  private void addLimits(List<Integer> own) {
    Arc arc = arcOf(own);
    double most = arc.perStep() * stretch(own).length();
    loadAtMost(own, most);
    for (Gate gate : arc.gates()) {
      if (gate instanceof Gate.Green green) {
        loadAtMost(own, 0)
            .plus(
                greens.get(green.signal()).open(stretch(own), List.of(green.movement())),
                -arc.perStep());
      } else if (gate instanceof Gate.Share share) {
        loadAtMost(own, share.forWalkers() ? 0 : most)
            .plus(
                shares.computeIfAbsent(share.arm(), arm -> programme.variable(0, 1)),
                share.forWalkers() ? -most : most);
      }
    }
  }

  /**
   * Any few turns that leave one road, or enter one, share its capacity while one of them has
   * green.
   */
  private void addSharedRoad(Arc road, List<List<Integer>> turns) {
    for (int set = 1; set < 1 << turns.size(); set++) {
      List<List<Integer>> some =
          BitSet.valueOf(new long[] {set}).stream().mapToObj(turns::get).toList();
      List<Integer> strands = some.stream().flatMap(List::stream).toList();
      loadAtMost(strands, 0)
          .plus(
              greens
                  .get(greenOf(strands).orElseThrow().signal())
                  .open(
                      stretch(strands),
                      some.stream().map(turn -> greenOf(turn).orElseThrow().movement()).toList()),
              -road.perStep());
    }
  }

  private Suggestion read(Programme.Solution solution, List<SignalTiming> timings) {
    BitSet used = new BitSet();
    double[] ofFleet = new double[network.fleetCount()];
    Map<Gate, Double> use = new HashMap<>();
    for (List<Integer> own : network.strandsByArc()) {
      Arc arc = arcOf(own);
      double load = 0;
      for (int i : own) {
        MixedNetwork.Strand strand = network.strands().get(i);
        double flow = solution.value(people.get(i));
        used.set(i, flow > 1e-6 || arc.holds());
        load += flow * strand.load();
        ofFleet[Math.max(0, strand.fleet())] += flow * network.worth(strand);
      }
      for (Gate gate : arc.gates()) {
        use.merge(gate, load / arc.perStep() / network.steps(), Math::max);
      }
    }
    Map<Integer, Double> walkersShares = new TreeMap<>();
    for (int arm : shares.keySet()) {
      double walkers = use.getOrDefault(new Gate.Share(arm, true), 0.0);
      // What time neither needs is shared as the rest is.
      walkersShares.put(
          arm,
          walkers < 1e-9
              ? 0
              : walkers / (walkers + use.getOrDefault(new Gate.Share(arm, false), 0.0)));
    }
    return new Suggestion(
        new Decisions(reversed(use), walkersShares, timings),
        used,
        IntStream.range(0, ofFleet.length)
            .boxed()
            .max(Comparator.comparingDouble(fleet -> ofFleet[fleet]))
            .orElseThrow());
  }

  /** A walkway that the totals do not need leads away from the venues. */
  private Set<Integer> reversed(Map<Gate, Double> use) {
    Map<Gate, Integer> first = new HashMap<>();
    network
        .strands()
        .forEach(
            strand ->
                network.arcOf(strand).gates().forEach(gate -> first.put(gate, strand.first())));
    Comparator<Gate> need =
        Comparator.<Gate>comparingLong(gate -> Math.round(1e9 * use.getOrDefault(gate, 0.0)))
            .thenComparingInt(gate -> -first.getOrDefault(gate, Integer.MAX_VALUE));
    return IntStream.range(0, network.walkways().all().size())
        .filter(
            walkway ->
                need.compare(new Gate.Direction(walkway, false), new Gate.Direction(walkway, true))
                    > 0)
        .boxed()
        .collect(Collectors.toSet());
  }
}
