package highground.optimisation.signals;

import highground.model.junction.Phasing;
import highground.model.traffic.Movement;
import highground.model.traffic.SignalSetup;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The network of walkways, connections and roads on which all solvers work (Zhang 2012, section
 * 4.1).
 *
 * <p>Every flow counts people. So the roads are copied once for each vehicle class, as in section
 * 4.2.6, and the copies share the road's capacity. A <em>vehicle class</em> is all the vehicles
 * with the same occupancy.
 */
final class MixedNetwork {
  static final int ON_FOOT = -1;

  /**
   * The copy of an arc for one commodity: the walkers, or the people in one vehicle class.
   *
   * @param arc the index of the arc that is copied
   * @param vehicleClass the index of the vehicle class, or {@link #ON_FOOT}
   * @param capacityPerPerson how much of the arc's capacity one person uses: 1 on foot, and 1 /
   *     occupancy in a vehicle
   * @param firstStep the first step in which anyone can enter the arc
   * @param lastStep the last step in which someone can enter the arc and still reach an exit in
   *     time
   */
  record CommodityArc(
      int arc,
      int vehicleClass,
      int from,
      int to,
      int travelSteps,
      double capacityPerPerson,
      int firstStep,
      int lastStep) {}

  private static final int UNREACHABLE = 1 << 28;

  private final SignalZone zone;
  private final Walkways walkways;
  private final ArcBuilder builder;
  private final List<Arc> arcs;
  private final List<SignalController> controllers;
  private final List<Double> occupancies;
  private final List<CommodityArc> commodityArcs;

  /**
   * Builds the network. With {@code conventional} phases, turning vehicles have green together with
   * the walkers whom they cross.
   */
  MixedNetwork(SignalZone zone, boolean conventional) {
    this.zone = zone;
    walkways = new Walkways(zone);
    builder = new ArcBuilder(zone, walkways);
    arcs = builder.arcs();
    controllers =
        IntStream.range(0, zone.signalJunctions().size())
            .mapToObj(zone::signalWithPhases)
            .map(
                signal ->
                    new SignalController(
                        conventional
                            ? signal.with(
                                Phasing.conventional(
                                    signal.phases(), zone.setup().leftHandTraffic()))
                            : signal,
                        task()))
            .toList();
    // The classes are loaded in this order. The class whose vehicles add most to the objective
    // comes first. If the goal counts vehicles, the class that needs the fewest people comes first.
    occupancies =
        zone.setup().connections().stream()
            .map(SignalSetup.Connection::occupancy)
            .distinct()
            .sorted(
                task().goal() == SignalSetup.Goal.PEOPLE
                    ? Comparator.<Double>reverseOrder()
                    : Comparator.<Double>naturalOrder())
            .toList();
    commodityArcs =
        usableInTimeWindow(
            IntStream.range(0, arcs.size())
                .filter(this::canOpen)
                .boxed()
                .flatMap(this::commodityArcsOf)
                .toList());
  }

  private boolean canOpen(int arc) {
    return arcs.get(arc).capacityPerStep() > 0
        && arcs.get(arc).controls().stream()
            .noneMatch(
                control ->
                    control instanceof ArcControl.Green green
                        && controllers.get(green.signal()).phasesOf(green.movement()).isEmpty());
  }

  private Stream<CommodityArc> commodityArcsOf(int arcIndex) {
    Arc arc = arcs.get(arcIndex);
    IntBinaryOperator nodeOfClass =
        (baseNode, vehicleClass) ->
            baseNode == Arc.OUTSIDE
                ? Arc.OUTSIDE
                : baseNode + (vehicleClass + 1) * builder.nodeCount();
    if (arc.kind().onFoot()) {
      int vehicleClass =
          arc.kind() == Arc.Kind.BOARD
              ? occupancies.indexOf(zone.setup().connections().get(arc.elementIndex()).occupancy())
              : ON_FOOT;
      return Stream.of(
          new CommodityArc(
              arcIndex,
              vehicleClass,
              arc.from(),
              nodeOfClass.applyAsInt(arc.to(), vehicleClass),
              arc.travelSteps(),
              1,
              0,
              0));
    }
    return IntStream.range(0, occupancies.size())
        .mapToObj(
            vehicleClass ->
                new CommodityArc(
                    arcIndex,
                    vehicleClass,
                    nodeOfClass.applyAsInt(arc.from(), vehicleClass),
                    nodeOfClass.applyAsInt(arc.to(), vehicleClass),
                    arc.travelSteps(),
                    1 / occupancies.get(vehicleClass),
                    0,
                    0));
  }

  /** Gives each arc its first and last usable step, and drops the arcs that have no usable step. */
  private List<CommodityArc> usableInTimeWindow(List<CommodityArc> candidates) {
    int[] fromVenue = shortestTravelSteps(candidates, CommodityArc::from, CommodityArc::to);
    int[] toExit = shortestTravelSteps(candidates, CommodityArc::to, CommodityArc::from);
    return candidates.stream()
        .map(
            each ->
                new CommodityArc(
                    each.arc(),
                    each.vehicleClass(),
                    each.from(),
                    each.to(),
                    each.travelSteps(),
                    each.capacityPerPerson(),
                    fromVenue[each.from() + 1],
                    stepCount() - 1 - each.travelSteps() - toExit[each.to() + 1]))
        .filter(each -> each.firstStep() <= each.lastStep())
        .toList();
  }

  /**
   * The shortest travel time in steps between the outside and each node (Bellman-Ford). The array
   * is indexed by node + 1, so that the outside has index 0.
   */
  private int[] shortestTravelSteps(
      List<CommodityArc> candidates,
      ToIntFunction<CommodityArc> near,
      ToIntFunction<CommodityArc> far) {
    int[] steps = new int[nodeCount() + 1];
    Arrays.fill(steps, 1, steps.length, UNREACHABLE);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (CommodityArc commodityArc : candidates) {
        int stepsViaArc = steps[near.applyAsInt(commodityArc) + 1] + commodityArc.travelSteps();
        changed |= stepsViaArc < steps[far.applyAsInt(commodityArc) + 1];
        steps[far.applyAsInt(commodityArc) + 1] =
            Math.min(stepsViaArc, steps[far.applyAsInt(commodityArc) + 1]);
      }
    }
    return steps;
  }

  SignalZone zone() {
    return zone;
  }

  Walkways walkways() {
    return walkways;
  }

  SignalSetup.Task task() {
    return zone.setup().task();
  }

  int stepCount() {
    return task().steps();
  }

  int nodeCount() {
    return builder.nodeCount() * (occupancies.size() + 1);
  }

  List<Arc> arcs() {
    return arcs;
  }

  Arc arcOf(CommodityArc commodityArc) {
    return arcs.get(commodityArc.arc());
  }

  Movement movementOf(Arc turn) {
    return builder.movementOf(turn);
  }

  /** The commodity arcs that lie on some path from a venue to an exit within the time window. */
  List<CommodityArc> commodityArcs() {
    return commodityArcs;
  }

  /** The indices of the commodity arcs, grouped by the arc that they copy. No group is empty. */
  Collection<List<Integer>> commodityArcsByArc() {
    return IntStream.range(0, commodityArcs.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> commodityArcs.get(i).arc(), TreeMap::new, Collectors.toList()))
        .values();
  }

  List<SignalController> controllers() {
    return controllers;
  }

  int vehicleClassCount() {
    return occupancies.size();
  }

  /**
   * What one person on this arc adds to the objective (equation 4-35). Only exit arcs add anything.
   */
  double objectiveCoefficient(CommodityArc commodityArc) {
    return commodityArc.to() != Arc.OUTSIDE
        ? 0
        : task().goal() == SignalSetup.Goal.PEOPLE ? 1 : commodityArc.capacityPerPerson();
  }

  /** The number of flow variables: one for each commodity arc and usable step. */
  long flowVariableCount() {
    return commodityArcs.stream()
        .mapToLong(commodityArc -> commodityArc.lastStep() - commodityArc.firstStep() + 1)
        .sum();
  }
}
