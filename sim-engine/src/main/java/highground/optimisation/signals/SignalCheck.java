package highground.optimisation.signals;

import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Verifies a plan independently of the solvers: signal limits, conflicts, flow conservation and
 * capacities. It shares no code with the solvers. It plays each signal second by second against the
 * user's limits, and it finds conflicts by intersecting lines.
 */
final class SignalCheck {
  private static final double TOLERANCE = 1e-3;

  private final NetworkLoading plan;
  private final MixedNetwork network;
  private final int stepSeconds;
  private final Set<String> faults = new LinkedHashSet<>();

  /** For each signal and second, the movements that have green. */
  private final List<List<Set<Movement>>> greens = new ArrayList<>();

  private SignalCheck(NetworkLoading plan) {
    this.plan = plan;
    network = plan.network();
    stepSeconds = network.task().stepSeconds();
  }

  /**
   * The plan's faults; empty if the plan is valid. With {@code yielding}, turning vehicles may have
   * green together with the walkers whom they cross.
   */
  static List<String> faults(NetworkLoading plan, boolean yielding) {
    SignalCheck check = new SignalCheck(plan);
    for (int i = 0; i < plan.decisions().timings().size(); i++) {
      Signal signal = plan.network().controllers().get(i).signal();
      check.greens.add(check.playSignal(signal, plan.decisions().timings().get(i)));
      Set.copyOf(check.greens.get(i))
          .forEach(together -> check.checkConflicts(signal, together, yielding));
    }
    check.checkConservation();
    check.checkCapacities();
    return List.copyOf(check.faults);
  }

  /** Returns the plan if it is valid. A fault is a bug in a solver, so it throws. */
  static NetworkLoading verified(NetworkLoading plan, boolean yielding) {
    List<String> faults = SignalCheck.faults(plan, yielding);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The signal plan fails its check: " + faults);
    }
    return plan;
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      faults.add(fault);
    }
  }

  private List<Set<Movement>> playSignal(Signal signal, SignalTiming timing) {
    List<Set<Movement>> seconds =
        Stream.<Set<Movement>>generate(HashSet::new)
            .limit((long) network.stepCount() * stepSeconds)
            .toList();
    boolean preTimed = network.task().control() == SignalSetup.Control.PRE_TIMED;
    int nowSeconds = -timing.offset() * stepSeconds;
    for (int cycle = 0; nowSeconds < seconds.size(); cycle++) {
      List<Integer> greenSteps = timing.greens().get(Math.min(cycle, timing.greens().size() - 1));
      int cycleStart = nowSeconds;
      for (int barrier = 1; barrier <= 9; barrier++) {
        Map<Integer, Integer> ringEnds = new HashMap<>();
        for (int i = 0; i < greenSteps.size(); i++) {
          Phase phase = signal.phases().get(i);
          if (phase.barrier() == barrier) {
            int green = greenSteps.get(i) * stepSeconds;
            int start = ringEnds.getOrDefault(phase.ring(), nowSeconds);
            require(
                green >= phase.minGreenSeconds() && green <= phase.maxGreenSeconds(),
                signal.name() + " breaks the limits of phase " + (i + 1));
            IntStream.range(Math.max(0, start), Math.min(seconds.size(), start + green))
                .forEach(second -> seconds.get(second).addAll(phase.movements()));
            ringEnds.put(
                phase.ring(),
                start
                    + green
                    + (phase.clearanceSeconds() + stepSeconds - 1) / stepSeconds * stepSeconds);
          }
        }
        require(
            Set.copyOf(ringEnds.values()).size() <= 1,
            signal.name() + " has rings that cross a barrier apart");
        nowSeconds = ringEnds.values().stream().max(Comparator.naturalOrder()).orElse(nowSeconds);
      }
      require(
          !preTimed
              || (greenSteps.equals(timing.greens().get(0))
                  && nowSeconds - cycleStart >= signal.minCycleSeconds()
                  && nowSeconds - cycleStart <= signal.maxCycleSeconds()),
          signal.name() + " has no fixed cycle within its limits");
    }
    return seconds;
  }

  private void checkConflicts(Signal signal, Set<Movement> together, boolean yielding) {
    for (Movement one : together) {
      for (Movement other : together) {
        boolean yields =
            yielding && one.onFoot() != other.onFoot() && one.toDegrees() == other.toDegrees();
        boolean sharesLanes =
            !one.onFoot()
                && !other.onFoot()
                && (one.fromDegrees() == other.fromDegrees()
                    || one.toDegrees() == other.toDegrees());
        require(
            yields
                || sharesLanes
                || one.equals(other)
                || line(one).crossingsAlongMetres(line(other)).isEmpty(),
            signal.name() + " shows conflicting greens");
      }
    }
  }

  /**
   * A movement drawn as a straight line. A vehicle movement is a chord of a large circle, from its
   * entry lane to its exit lane. A crosswalk lies just inside the circle, across both lanes of its
   * arm.
   */
  private Polyline line(Movement movement) {
    double side =
        (network.zone().setup().leftHandTraffic() ? -1 : 1) * (movement.onFoot() ? 0.45 : 0.1);
    double radius =
        movement.onFoot()
            ? 99.9999 / Math.cos(Math.toRadians(side)) * Math.cos(Math.toRadians(0.1))
            : 100;
    return Polyline.between(
        Bearings.pointAtBearing(new Point(0, 0), movement.fromDegrees() - side, radius),
        Bearings.pointAtBearing(new Point(0, 0), movement.toDegrees() + side, radius));
  }

  private void checkConservation() {
    Map<Long, Double> balance = new HashMap<>();
    for (int i = 0; i < network.commodityArcs().size(); i++) {
      MixedNetwork.CommodityArc commodityArc = network.commodityArcs().get(i);
      for (int step = 0; step < network.stepCount(); step++) {
        double people = plan.people(i, step);
        require(people >= 0, "a flow is below 0");
        if (people > 0 && commodityArc.from() != Arc.OUTSIDE) {
          balance.merge((long) commodityArc.from() << 32 | step, -people, Double::sum);
        }
        if (people > 0 && commodityArc.to() != Arc.OUTSIDE) {
          balance.merge(
              (long) commodityArc.to() << 32 | (step + network.arcOf(commodityArc).travelSteps()),
              people,
              Double::sum);
        }
      }
    }
    require(
        balance.values().stream().allMatch(surplus -> Math.abs(surplus) <= TOLERANCE),
        "people appear or vanish");
  }

  private void checkCapacities() {
    Map<Integer, double[]> loads = new HashMap<>();
    for (int i = 0; i < network.commodityArcs().size(); i++) {
      MixedNetwork.CommodityArc commodityArc = network.commodityArcs().get(i);
      double[] load =
          loads.computeIfAbsent(commodityArc.arc(), arc -> new double[network.stepCount()]);
      for (int step = 0; step < load.length; step++) {
        load[step] += plan.people(i, step) * commodityArc.capacityPerPerson();
      }
    }
    loads.forEach(
        (arcIndex, load) -> {
          Arc arc = network.arcs().get(arcIndex);
          require(
              Arrays.stream(load).sum() <= arc.totalCapacity() + TOLERANCE,
              arc.kind() + " " + arc.elementIndex() + " gives more than it has");
          require(
              IntStream.range(0, load.length)
                  .allMatch(
                      step ->
                          load[step] <= TOLERANCE
                              || load[step]
                                  <= TOLERANCE
                                      + arc.capacityPerStep()
                                          * arc.controls().stream()
                                              .mapToDouble(control -> openFraction(control, step))
                                              .min()
                                              .orElse(1)),
              arc.kind() + " " + arc.elementIndex() + " is over its capacity, or used while shut");
        });
  }

  private double openFraction(ArcControl control, int step) {
    if (control instanceof ArcControl.Direction direction) {
      return plan.decisions().reversedWalkways().contains(direction.walkway())
              == direction.forward()
          ? 0
          : 1;
    }
    if (control instanceof ArcControl.Green green) {
      return greens
              .get(green.signal())
              .subList(step * stepSeconds, (step + 1) * stepSeconds)
              .stream()
              .allMatch(second -> second.contains(green.movement()))
          ? 1
          : 0;
    }
    ArcControl.CrosswalkShare share = (ArcControl.CrosswalkShare) control;
    return Math.abs(
        (share.forWalkers() ? 0 : 1)
            - plan.decisions().walkersShares().getOrDefault(share.arm(), 0.0));
  }
}
