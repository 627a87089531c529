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
 * The problem as the solvers see it. As in section 4.2.6, the roads are there once for each
 * occupancy, so that every flow counts people.
 */
final class MixedNetwork {
  static final int ON_FOOT = -1;

  /**
   * One arc, for walkers or for the vehicles of one occupancy.
   *
   * @param fleet the occupancy's place in the list, or {@link #ON_FOOT}
   * @param load what one person takes of the arc's limits
   * @param first the first step in which anyone can enter it, and {@code last} the last that still
   *     gets them out
   */
  record Strand(
      int arc, int fleet, int from, int to, int steps, double load, int first, int last) {}

  private static final int NEVER = 1 << 28;

  private final Zone zone;
  private final Walkways walkways;
  private final ArcBuilder builder;
  private final List<Arc> arcs;
  private final List<Controller> controllers;
  private final List<Double> occupancies;
  private final List<Strand> strands;

  /** With {@code conventional}, vehicles turn across walkers. */
  MixedNetwork(Zone zone, boolean conventional) {
    this.zone = zone;
    walkways = new Walkways(zone);
    builder = new ArcBuilder(zone, walkways);
    arcs = builder.arcs();
    controllers =
        IntStream.range(0, zone.signals().size())
            .mapToObj(zone::phased)
            .map(
                signal ->
                    new Controller(
                        conventional
                            ? signal.with(
                                Phasing.conventional(signal.phases(), zone.setup().leftHand()))
                            : signal,
                        task()))
            .toList();
    // The fleet that is worth most per vehicle, or per person, comes first.
    occupancies =
        zone.setup().connections().stream()
            .map(SignalSetup.Connection::occupancy)
            .distinct()
            .sorted(
                task().goal() == SignalSetup.Goal.PEOPLE
                    ? Comparator.<Double>reverseOrder()
                    : Comparator.<Double>naturalOrder())
            .toList();
    strands =
        withinTheWindow(
            IntStream.range(0, arcs.size())
                .filter(this::canOpen)
                .boxed()
                .flatMap(this::strandsOf)
                .toList());
  }

  private boolean canOpen(int arc) {
    return arcs.get(arc).perStep() > 0
        && arcs.get(arc).gates().stream()
            .noneMatch(
                gate ->
                    gate instanceof Gate.Green green
                        && controllers.get(green.signal()).phasesOf(green.movement()).isEmpty());
  }

  private Stream<Strand> strandsOf(int number) {
    Arc arc = arcs.get(number);
    IntBinaryOperator node =
        (plain, fleet) ->
            plain == Arc.OUTSIDE ? Arc.OUTSIDE : plain + (fleet + 1) * builder.nodeCount();
    if (arc.kind().onFoot()) {
      int fleet =
          arc.kind() == Arc.Kind.BOARD
              ? occupancies.indexOf(zone.setup().connections().get(arc.subject()).occupancy())
              : ON_FOOT;
      return Stream.of(
          new Strand(
              number, fleet, arc.from(), node.applyAsInt(arc.to(), fleet), arc.steps(), 1, 0, 0));
    }
    return IntStream.range(0, occupancies.size())
        .mapToObj(
            fleet ->
                new Strand(
                    number,
                    fleet,
                    node.applyAsInt(arc.from(), fleet),
                    node.applyAsInt(arc.to(), fleet),
                    arc.steps(),
                    1 / occupancies.get(fleet),
                    0,
                    0));
  }

  private List<Strand> withinTheWindow(List<Strand> all) {
    int[] fromVenue = stepsFrom(all, Strand::from, Strand::to);
    int[] toExit = stepsFrom(all, Strand::to, Strand::from);
    return all.stream()
        .map(
            each ->
                new Strand(
                    each.arc(),
                    each.fleet(),
                    each.from(),
                    each.to(),
                    each.steps(),
                    each.load(),
                    fromVenue[each.from() + 1],
                    steps() - 1 - each.steps() - toExit[each.to() + 1]))
        .filter(each -> each.first() <= each.last())
        .toList();
  }

  /** From the outside to each node, whose number is one higher here. */
  private int[] stepsFrom(List<Strand> all, ToIntFunction<Strand> near, ToIntFunction<Strand> far) {
    int[] steps = new int[nodeCount() + 1];
    Arrays.fill(steps, 1, steps.length, NEVER);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Strand strand : all) {
        int through = steps[near.applyAsInt(strand) + 1] + strand.steps();
        changed |= through < steps[far.applyAsInt(strand) + 1];
        steps[far.applyAsInt(strand) + 1] = Math.min(through, steps[far.applyAsInt(strand) + 1]);
      }
    }
    return steps;
  }

  Zone zone() {
    return zone;
  }

  Walkways walkways() {
    return walkways;
  }

  SignalSetup.Task task() {
    return zone.setup().task();
  }

  int steps() {
    return task().steps();
  }

  int nodeCount() {
    return builder.nodeCount() * (occupancies.size() + 1);
  }

  List<Arc> arcs() {
    return arcs;
  }

  Arc arcOf(Strand strand) {
    return arcs.get(strand.arc());
  }

  Movement movementOf(Arc turn) {
    return builder.movementOf(turn);
  }

  /** Only those that can be of use. */
  List<Strand> strands() {
    return strands;
  }

  /** The numbers of the strands of each arc that has any. */
  Collection<List<Integer>> strandsByArc() {
    return IntStream.range(0, strands.size())
        .boxed()
        .collect(
            Collectors.groupingBy(i -> strands.get(i).arc(), TreeMap::new, Collectors.toList()))
        .values();
  }

  List<Controller> controllers() {
    return controllers;
  }

  int fleetCount() {
    return occupancies.size();
  }

  /** What a person on it adds to the objective. */
  double worth(Strand strand) {
    return strand.to() != Arc.OUTSIDE
        ? 0
        : task().goal() == SignalSetup.Goal.PEOPLE ? 1 : strand.load();
  }

  /** How many flows there are to decide. */
  long size() {
    return strands.stream().mapToLong(strand -> strand.last() - strand.first() + 1).sum();
  }
}
