package highground.optimisation.signals;

import highground.model.district.District;
import highground.model.geometry.Point;
import highground.model.junction.Approaches;
import highground.model.junction.Phasing;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.optimisation.solver.ObjectiveBound;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a solver's flows into a {@link SignalPlan}. It gives arcs their names and shapes, converts
 * steps to seconds, and sums the flows over intervals.
 */
final class SignalPlanBuilder {
  private static final int INTERVAL_SECONDS = 20;
  private static final double NEGLIGIBLE_FLOW = 0.01;

  private final NetworkLoading loading;
  private final MixedNetwork network;
  private final SignalZone zone;
  private final int intervalSteps;

  SignalPlanBuilder(NetworkLoading loading) {
    this.loading = loading;
    network = loading.network();
    zone = network.zone();
    intervalSteps = Math.max(1, INTERVAL_SECONDS / network.task().stepSeconds());
  }

  SignalPlan plan(ObjectiveBound objectiveBound, List<SignalPlan.Variant> variants) {
    List<SignalSetup.Connection> connections = zone.setup().connections();
    return new SignalPlan(
        network.task(),
        objectiveBound,
        intervalSteps * network.task().stepSeconds(),
        zone.setup().venues().stream().mapToInt(SignalSetup.Venue::people).sum(),
        usedArcs(arc -> arc.kind() == Arc.Kind.WALK || arc.kind() == Arc.Kind.ROAD)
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
        IntStream.range(0, zone.exitJunctions().size())
            .mapToObj(
                i ->
                    flow(
                        "Exit " + (i + 1),
                        zone.district().place(zone.exitJunctions().get(i)),
                        Arc.Kind.EXIT,
                        i))
            .toList(),
        IntStream.range(0, zone.signalJunctions().size()).mapToObj(this::timingSheet).toList(),
        unsignalledCrossings(),
        variants);
  }

  SignalPlan.Variant variant(SignalPlan.VariantKind difference) {
    Predicate<Arc> exits = arc -> arc.kind() == Arc.Kind.EXIT;
    Predicate<Arc> buses =
        arc ->
            arc.kind() == Arc.Kind.PULL_OUT
                && zone.setup().connections().get(arc.elementIndex()).kind()
                    == SignalSetup.ConnectionKind.STOP;
    return new SignalPlan.Variant(
        difference,
        loading.totalFlow(exits, true),
        loading.totalFlow(exits, false),
        loading.totalFlow(buses, false),
        loading.totalFlow(buses, true));
  }

  private Stream<Arc> usedArcs(Predicate<Arc> selected) {
    return network.arcs().stream()
        .filter(selected)
        .filter(arc -> loading.totalFlow(arc::equals, false) > NEGLIGIBLE_FLOW);
  }

  private List<Double> flowPerInterval(Predicate<Arc> selected, boolean inPeople) {
    double[] steps = loading.flowPerStep(selected, inPeople);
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

  private SignalPlan.PlaceFlow flow(String name, Point place, Arc.Kind kind, int elementIndex) {
    Predicate<Arc> selected = arc -> arc.kind() == kind && arc.elementIndex() == elementIndex;
    return new SignalPlan.PlaceFlow(
        name, place, flowPerInterval(selected, true), flowPerInterval(selected, false));
  }

  private SignalPlan.Link link(Arc arc) {
    if (arc.kind() == Arc.Kind.ROAD) {
      return new SignalPlan.Link(
          SignalPlan.LinkKind.ROAD,
          zone.district().sectionOf(arc.elementIndex()).name(),
          zone.district().line(arc.elementIndex()).points(),
          flowPerInterval(arc::equals, false),
          null);
    }
    Walkways.Walkway walkway = network.walkways().all().get(arc.elementIndex());
    return new SignalPlan.Link(
        walkway.crossedArm() == District.NONE
            ? SignalPlan.LinkKind.WALKWAY
            : SignalPlan.LinkKind.CROSSWALK,
        walkway.name(),
        (arc.from() == walkway.from() ? walkway.line() : walkway.line().reversed()).points(),
        flowPerInterval(arc::equals, true),
        loading.decisions().walkersShares().get(walkway.crossedArm()));
  }

  private SignalPlan.TimingSheet timingSheet(int signal) {
    SignalController controller = network.controllers().get(signal);
    int stepSeconds = network.task().stepSeconds();
    SignalTiming timing = loading.decisions().timings().get(signal);
    List<Phase> phases =
        controller.signal().phases().stream()
            .map(
                each ->
                    new Phase(
                        each.barrier(),
                        each.ring(),
                        each.movements(),
                        each.minGreenSeconds(),
                        each.maxGreenSeconds(),
                        stepSeconds * network.task().stepsFor(each.clearanceSeconds())))
            .toList();
    Approaches junction = zone.approaches(signal);
    return new SignalPlan.TimingSheet(
        new Signal(
            controller.signal().name(),
            zone.district().place(zone.signalJunctions().get(signal)),
            phases,
            controller.signal().minCycleSeconds(),
            controller.signal().maxCycleSeconds()),
        new SignalTiming(
            stepSeconds * timing.offset(),
            timing.greens().stream()
                .map(cycle -> cycle.stream().map(green -> stepSeconds * green).toList())
                .toList()),
        junction.movements().stream()
            .map(
                movement ->
                    new SignalPlan.Volume(
                        movement,
                        loading.totalFlow(
                            arc -> arc.controls().contains(new ArcControl.Green(signal, movement)),
                            false)))
            .filter(volume -> volume.count() > NEGLIGIBLE_FLOW)
            .toList(),
        phases.stream()
            .allMatch(
                phase ->
                    phase.clearanceSeconds()
                        >= Phasing.crossingSeconds(phase.movements(), junction)));
  }

  /** The junctions without a signal at which the plan's vehicle streams cross. */
  private List<Point> unsignalledCrossings() {
    return usedArcs(arc -> arc.kind() == Arc.Kind.TURN && arc.controls().isEmpty())
        .collect(
            Collectors.groupingBy(
                Arc::elementIndex,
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
                                .anyMatch(
                                    other -> one.crosses(other, zone.setup().leftHandTraffic()))))
        .map(junction -> zone.district().place(junction.getKey()))
        .toList();
  }
}
