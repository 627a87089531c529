package highground.optimisation.signals;

import highground.model.district.District;
import highground.model.geometry.Point;
import highground.model.junction.Approaches;
import highground.model.junction.Phasing;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.optimisation.solver.Standing;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a plan off its flows. */
final class PlanReader {
  private static final int INTERVAL_SECONDS = 20;
  private static final double NOTHING = 0.01;

  private final Loading loading;
  private final MixedNetwork network;
  private final Zone zone;
  private final int intervalSteps;

  PlanReader(Loading loading) {
    this.loading = loading;
    network = loading.network();
    zone = network.zone();
    intervalSteps = Math.max(1, INTERVAL_SECONDS / network.task().stepSeconds());
  }

  SignalPlan plan(Standing standing, List<SignalPlan.Variant> variants) {
    List<SignalSetup.Connection> connections = zone.setup().connections();
    return new SignalPlan(
        network.task(),
        standing,
        intervalSteps * network.task().stepSeconds(),
        zone.setup().venues().stream().mapToInt(SignalSetup.Venue::people).sum(),
        used(arc -> arc.kind() == Arc.Kind.WALK || arc.kind() == Arc.Kind.ROAD)
            .map(this::link)
            .toList(),
        IntStream.range(0, connections.size())
            .mapToObj(
                i ->
                    flow(
                        connections.get(i).name(),
                        connections.get(i).place(),
                        Arc.Kind.PULL_OUT,
                        i))
            .toList(),
        IntStream.range(0, zone.exits().size())
            .mapToObj(
                i ->
                    flow(
                        "Exit " + (i + 1),
                        zone.district().place(zone.exits().get(i)),
                        Arc.Kind.EXIT,
                        i))
            .toList(),
        IntStream.range(0, zone.signals().size()).mapToObj(this::sheet).toList(),
        unguarded(),
        variants);
  }

  SignalPlan.Variant variant(SignalPlan.Difference difference) {
    Predicate<Arc> out = arc -> arc.kind() == Arc.Kind.EXIT;
    Predicate<Arc> buses =
        arc ->
            arc.kind() == Arc.Kind.PULL_OUT
                && zone.setup().connections().get(arc.subject()).kind() == SignalSetup.Kind.STOP;
    return new SignalPlan.Variant(
        difference,
        loading.total(out, true),
        loading.total(out, false),
        loading.total(buses, false),
        loading.total(buses, true));
  }

  private Stream<Arc> used(Predicate<Arc> which) {
    return network.arcs().stream()
        .filter(which)
        .filter(arc -> loading.total(arc::equals, false) > NOTHING);
  }

  private List<Double> intervals(Predicate<Arc> which, boolean inPeople) {
    double[] steps = loading.perStep(which, inPeople);
    return IntStream.iterate(0, step -> step < steps.length, step -> step + intervalSteps)
        .mapToObj(
            step ->
                Math.round(
                        1e4
                            * Arrays.stream(
                                    steps, step, Math.min(steps.length, step + intervalSteps))
                                .sum())
                    / 1e4)
        .toList();
  }

  private SignalPlan.Flow flow(String name, Point place, Arc.Kind kind, int subject) {
    Predicate<Arc> own = arc -> arc.kind() == kind && arc.subject() == subject;
    return new SignalPlan.Flow(name, place, intervals(own, true), intervals(own, false));
  }

  private SignalPlan.Link link(Arc arc) {
    if (arc.kind() == Arc.Kind.ROAD) {
      return new SignalPlan.Link(
          SignalPlan.Kind.ROAD,
          zone.district().sectionOf(arc.subject()).name(),
          zone.district().line(arc.subject()).points(),
          intervals(arc::equals, false),
          null);
    }
    Walkways.Walkway walkway = network.walkways().all().get(arc.subject());
    return new SignalPlan.Link(
        walkway.crossedArm() == District.NONE ? SignalPlan.Kind.WALKWAY : SignalPlan.Kind.CROSSWALK,
        walkway.name(),
        (arc.from() == walkway.from() ? walkway.line() : walkway.line().reversed()).points(),
        intervals(arc::equals, true),
        loading.decisions().walkersShares().get(walkway.crossedArm()));
  }

  private SignalPlan.Sheet sheet(int number) {
    Controller controller = network.controllers().get(number);
    int step = network.task().stepSeconds();
    SignalTiming timing = loading.decisions().timings().get(number);
    List<Phase> phases =
        controller.signal().phases().stream()
            .map(
                each ->
                    new Phase(
                        each.barrier(),
                        each.ring(),
                        each.movements(),
                        each.leastSeconds(),
                        each.mostSeconds(),
                        step * network.task().stepsFor(each.clearanceSeconds())))
            .toList();
    Approaches junction = zone.approaches(number);
    return new SignalPlan.Sheet(
        new Signal(
            controller.signal().name(),
            zone.district().place(zone.signals().get(number)),
            phases,
            controller.signal().leastCycleSeconds(),
            controller.signal().mostCycleSeconds()),
        new SignalTiming(
            step * timing.offset(),
            timing.greens().stream()
                .map(cycle -> cycle.stream().map(green -> step * green).toList())
                .toList()),
        junction.movements().stream()
            .map(
                movement ->
                    new SignalPlan.Volume(
                        movement,
                        loading.total(
                            arc -> arc.gates().contains(new Gate.Green(number, movement)), false)))
            .filter(volume -> volume.count() > NOTHING)
            .toList(),
        phases.stream()
            .allMatch(
                phase ->
                    phase.clearanceSeconds()
                        >= Phasing.crossingSeconds(phase.movements(), junction)));
  }

  private List<Point> unguarded() {
    return used(arc -> arc.kind() == Arc.Kind.TURN && arc.gates().isEmpty())
        .collect(
            Collectors.groupingBy(
                Arc::subject,
                TreeMap::new,
                Collectors.mapping(network::movementOf, Collectors.toList())))
        .entrySet()
        .stream()
        .filter(
            junction ->
                junction.getValue().stream()
                    .anyMatch(
                        one ->
                            junction.getValue().stream()
                                .anyMatch(other -> one.crosses(other, zone.setup().leftHand()))))
        .map(junction -> zone.district().place(junction.getKey()))
        .toList();
  }
}
