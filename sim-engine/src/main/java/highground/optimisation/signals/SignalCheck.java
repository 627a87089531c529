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
 * Verifies a plan against the data alone. It shares no code with the solvers: it plays each signal
 * second by second against the user's limits, and finds conflicts by intersecting lines.
 */
final class SignalCheck {
  private static final double SLACK = 1e-3;

  private final Loading plan;
  private final MixedNetwork network;
  private final int stepSeconds;
  private final Set<String> faults = new LinkedHashSet<>();

  /** For each signal and second, the movements that have green. */
  private final List<List<Set<Movement>>> greens = new ArrayList<>();

  private SignalCheck(Loading plan) {
    this.plan = plan;
    network = plan.network();
    stepSeconds = network.task().stepSeconds();
  }

  /** Empty if the plan is valid. With {@code yielding}, vehicles may turn across walkers. */
  static List<String> faults(Loading plan, boolean yielding) {
    SignalCheck check = new SignalCheck(plan);
    for (int i = 0; i < plan.decisions().timings().size(); i++) {
      Signal signal = plan.network().controllers().get(i).signal();
      check.greens.add(check.play(signal, plan.decisions().timings().get(i)));
      Set.copyOf(check.greens.get(i))
          .forEach(together -> check.conflicts(signal, together, yielding));
    }
    check.conservation();
    check.capacities();
    return List.copyOf(check.faults);
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }

  private List<Set<Movement>> play(Signal signal, SignalTiming timing) {
    List<Set<Movement>> seconds =
        Stream.<Set<Movement>>generate(HashSet::new)
            .limit((long) network.steps() * stepSeconds)
            .toList();
    boolean preTimed = network.task().control() == SignalSetup.Control.PRE_TIMED;
    int now = -timing.offset() * stepSeconds;
    for (int cycle = 0; now < seconds.size(); cycle++) {
      List<Integer> lengths = timing.greens().get(Math.min(cycle, timing.greens().size() - 1));
      int cycleStart = now;
      for (int barrier = 1; barrier <= 9; barrier++) {
        Map<Integer, Integer> ends = new HashMap<>();
        for (int i = 0; i < lengths.size(); i++) {
          Phase phase = signal.phases().get(i);
          if (phase.barrier() == barrier) {
            int green = lengths.get(i) * stepSeconds;
            int start = ends.getOrDefault(phase.ring(), now);
            require(
                green >= phase.leastSeconds() && green <= phase.mostSeconds(),
                signal.name() + " breaks the limits of phase " + (i + 1));
            IntStream.range(Math.max(0, start), Math.min(seconds.size(), start + green))
                .forEach(second -> seconds.get(second).addAll(phase.movements()));
            ends.put(
                phase.ring(),
                start
                    + green
                    + (phase.clearanceSeconds() + stepSeconds - 1) / stepSeconds * stepSeconds);
          }
        }
        require(
            Set.copyOf(ends.values()).size() <= 1,
            signal.name() + " has rings that cross a barrier apart");
        now = ends.values().stream().max(Comparator.naturalOrder()).orElse(now);
      }
      require(
          !preTimed
              || (lengths.equals(timing.greens().get(0))
                  && now - cycleStart >= signal.leastCycleSeconds()
                  && now - cycleStart <= signal.mostCycleSeconds()),
          signal.name() + " has no fixed cycle within its limits");
    }
    return seconds;
  }

  private void conflicts(Signal signal, Set<Movement> together, boolean yielding) {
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
                || line(one).crossings(line(other)).isEmpty(),
            signal.name() + " shows conflicting greens");
      }
    }
  }

  /**
   * Vehicles run between their lanes on a wide circle; a crosswalk lies across both lanes of its
   * arm, just inside it.
   */
  private Polyline line(Movement movement) {
    double side = (network.zone().setup().leftHand() ? -1 : 1) * (movement.onFoot() ? 0.45 : 0.1);
    double radius =
        movement.onFoot()
            ? 99.9999 / Math.cos(Math.toRadians(side)) * Math.cos(Math.toRadians(0.1))
            : 100;
    return Polyline.between(
        Bearings.step(new Point(0, 0), movement.fromDegrees() - side, radius),
        Bearings.step(new Point(0, 0), movement.toDegrees() + side, radius));
  }

  private void conservation() {
    Map<Long, Double> balance = new HashMap<>();
    for (int i = 0; i < network.strands().size(); i++) {
      MixedNetwork.Strand strand = network.strands().get(i);
      for (int step = 0; step < network.steps(); step++) {
        double people = plan.people(i, step);
        require(people >= 0, "a flow is below 0");
        if (people > 0 && strand.from() != Arc.OUTSIDE) {
          balance.merge((long) strand.from() << 32 | step, -people, Double::sum);
        }
        if (people > 0 && strand.to() != Arc.OUTSIDE) {
          balance.merge(
              (long) strand.to() << 32 | (step + network.arcOf(strand).steps()),
              people,
              Double::sum);
        }
      }
    }
    require(
        balance.values().stream().allMatch(left -> Math.abs(left) <= SLACK),
        "people appear or vanish");
  }

  private void capacities() {
    Map<Integer, double[]> loads = new HashMap<>();
    for (int i = 0; i < network.strands().size(); i++) {
      MixedNetwork.Strand strand = network.strands().get(i);
      double[] load = loads.computeIfAbsent(strand.arc(), arc -> new double[network.steps()]);
      for (int step = 0; step < load.length; step++) {
        load[step] += plan.people(i, step) * strand.load();
      }
    }
    loads.forEach(
        (number, load) -> {
          Arc arc = network.arcs().get(number);
          require(
              Arrays.stream(load).sum() <= arc.total() + SLACK,
              arc.kind() + " " + arc.subject() + " gives more than it has");
          require(
              IntStream.range(0, load.length)
                  .allMatch(
                      step ->
                          load[step] <= SLACK
                              || load[step]
                                  <= SLACK
                                      + arc.perStep()
                                          * arc.gates().stream()
                                              .mapToDouble(gate -> open(gate, step))
                                              .min()
                                              .orElse(1)),
              arc.kind() + " " + arc.subject() + " is over its capacity, or used while shut");
        });
  }

  private double open(Gate gate, int step) {
    if (gate instanceof Gate.Direction direction) {
      return plan.decisions().reversed().contains(direction.walkway()) == direction.forward()
          ? 0
          : 1;
    }
    if (gate instanceof Gate.Green green) {
      return greens
              .get(green.signal())
              .subList(step * stepSeconds, (step + 1) * stepSeconds)
              .stream()
              .allMatch(second -> second.contains(green.movement()))
          ? 1
          : 0;
    }
    Gate.Share share = (Gate.Share) gate;
    return Math.abs(
        (share.forWalkers() ? 0 : 1)
            - plan.decisions().walkersShares().getOrDefault(share.arm(), 0.0));
  }
}
