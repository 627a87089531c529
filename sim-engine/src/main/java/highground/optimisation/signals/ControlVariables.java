package highground.optimisation.signals;

import static java.util.Objects.requireNonNull;

import highground.model.traffic.SignalTiming;
import highground.optimisation.solver.LinearProgramme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The walking directions, marshals' shares and signal timings, as variables of a programme: Zhang
 * (2012), equations 4-10 and 4-14 to 4-31.
 */
final class ControlVariables {
  /**
   * The variables of one cycle of a signal.
   *
   * @param greens the length of each phase's green
   * @param greenIndicators for each phase and step, a binary variable that can be 1 only during the
   *     green
   */
  private record Cycle(List<Integer> greens, List<List<Integer>> greenIndicators) {}

  /** The key of a variable. A control that does not change over time has step 0. */
  private record ControlStep(ArcControl control, int step) {}

  private final MixedNetwork network;
  private final LinearProgramme programme;
  private final Map<ControlStep, Integer> openVariables = new LinkedHashMap<>();
  private final List<Integer> offsets = new ArrayList<>();
  private final List<List<Cycle>> cycles = new ArrayList<>();

  ControlVariables(MixedNetwork network, LinearProgramme programme) {
    this.network = network;
    this.programme = programme;
    network.controllers().forEach(this::addSignal);
  }

  /** An estimate of the number of integer variables, without building them. */
  static long integerVariableCount(MixedNetwork network) {
    return network.controllers().stream()
        .mapToLong(
            each ->
                (long) cycleCount(each, network.stepCount())
                    * each.phaseCount()
                    * network.stepCount())
        .sum();
  }

  private static int cycleCount(SignalController controller, int steps) {
    return 2 + Math.max(0, steps - 2) / controller.shortestCycleSteps();
  }

  private void addSignal(SignalController controller) {
    int offset = programme.integerVariable(0, controller.longestCycleSteps() - 1);
    int count = cycleCount(controller, network.stepCount());
    int start = timeVariable(controller, 0);
    programme.equalTo(0).plus(start, 1).plus(offset, 1);
    List<Cycle> signalCycles = new ArrayList<>();
    for (int cycleIndex = 0; cycleIndex < count; cycleIndex++) {
      List<Integer> greens =
          cycleIndex > 0 && controller.isPreTimed()
              ? signalCycles.get(0).greens()
              : IntStream.range(0, controller.phaseCount())
                  .mapToObj(
                      phase ->
                          programme.integerVariable(
                              controller.minGreenSteps(phase), controller.maxGreenSteps(phase)))
                  .toList();
      Cycle cycle =
          new Cycle(greens, new ArrayList<>(Collections.nCopies(greens.size(), List.of())));
      int end = addCycle(controller, cycle, cycleIndex, start);
      programme
          .between(controller.minCycleLimitSteps(), controller.longestCycleSteps())
          .plus(end, 1)
          .plus(start, -1);
      programme.atLeast(1).plus(end, 1);
      signalCycles.add(cycle);
      start = end;
    }
    // A signal is in one barrier at a time, and a ring shows one phase at a time. The start times
    // imply this already, but stating it tightens the linear relaxation.
    for (int step = 0; step < network.stepCount(); step++) {
      int currentStep = step;
      LinearProgramme.Constraint oneBarrier = programme.atMost(1);
      for (List<List<Integer>> rings : controller.barriers()) {
        int active = programme.continuousVariable(0, 1);
        oneBarrier.plus(active, 1);
        rings.forEach(
            ring ->
                programme
                    .atMost(0)
                    .plus(active, -1)
                    .plus(indicatorsOf(signalCycles, ring, currentStep), 1));
      }
    }
    offsets.add(offset);
    cycles.add(signalCycles);
  }

  private static List<Integer> indicatorsOf(
      List<Cycle> signalCycles, List<Integer> phases, int step) {
    return signalCycles.stream()
        .flatMap(
            cycle -> phases.stream().map(phase -> cycle.greenIndicators().get(phase).get(step)))
        .toList();
  }

  /** A new variable for a point in time, in steps, that is no later than the end of this cycle. */
  private int timeVariable(SignalController controller, int cycle) {
    return programme.continuousVariable(
        -controller.longestCycleSteps(), (cycle + 1) * controller.longestCycleSteps());
  }

  /** Chains the phases of one cycle together. Returns the variable for the cycle's end. */
  private int addCycle(SignalController controller, Cycle cycle, int cycleIndex, int cycleStart) {
    int barrierStart = cycleStart;
    for (List<List<Integer>> rings : controller.barriers()) {
      int barrierEnd = timeVariable(controller, cycleIndex);
      for (List<Integer> ring : rings) {
        int start = barrierStart;
        for (int phase : ring) {
          int green = cycle.greens().get(phase);
          int next =
              phase == ring.get(ring.size() - 1)
                  ? barrierEnd
                  : timeVariable(controller, cycleIndex);
          programme
              .equalTo(controller.clearanceSteps(phase))
              .plus(next, 1)
              .plus(start, -1)
              .plus(green, -1);
          cycle
              .greenIndicators()
              .set(phase, addGreenIndicators(controller, cycleIndex, start, green));
          start = next;
        }
      }
      barrierStart = barrierEnd;
    }
    return barrierStart;
  }

  /**
   * Adds one binary variable for each step, which can be 1 only between the start and the end of a
   * green: equations 4-28 to 4-30.
   */
  private List<Integer> addGreenIndicators(
      SignalController controller, int cycle, int start, int green) {
    int latest = (cycle + 1) * controller.longestCycleSteps();
    int earliest =
        cycle == 0
            ? -controller.longestCycleSteps()
            : 1 + (cycle - 1) * controller.shortestCycleSteps();
    List<Integer> indicators = new ArrayList<>();
    for (int step = 0; step < network.stepCount(); step++) {
      int isGreen =
          step < earliest || step >= latest
              ? LinearProgramme.NO_VARIABLE
              : programme.integerVariable(0, 1);
      indicators.add(isGreen);
      if (isGreen != LinearProgramme.NO_VARIABLE) {
        programme.atMost(latest).plus(start, 1).plus(isGreen, latest - step);
        programme
            .atLeast(earliest)
            .plus(start, 1)
            .plus(green, 1)
            .plus(isGreen, earliest - step - 1);
      }
    }
    programme.atMost(0).plus(indicators, 1).plus(green, -1);
    return indicators;
  }

  /**
   * The variable for the fraction of a step for which a control is open. It is added on first use.
   */
  int openFraction(ArcControl control, int step) {
    ControlStep key = new ControlStep(control, control instanceof ArcControl.Green ? step : 0);
    if (!openVariables.containsKey(key)) {
      if (control instanceof ArcControl.Green green) {
        int open = programme.continuousVariable(0, 1);
        openVariables.put(key, open);
        programme
            .atMost(0)
            .plus(open, 1)
            .plus(
                indicatorsOf(
                    cycles.get(green.signal()),
                    network.controllers().get(green.signal()).phasesOf(green.movement()),
                    step),
                -1);
      } else if (control instanceof ArcControl.Direction direction) {
        addComplementaryPair(
            control,
            new ArcControl.Direction(direction.walkway(), !direction.forward()),
            programme.integerVariable(0, 1));
      } else if (control instanceof ArcControl.CrosswalkShare share) {
        addComplementaryPair(
            control,
            new ArcControl.CrosswalkShare(share.arm(), !share.forWalkers()),
            programme.continuousVariable(0, 1));
      }
    }
    return requireNonNull(openVariables.get(key));
  }

  private void addComplementaryPair(ArcControl control, ArcControl opposite, int open) {
    int rest = programme.continuousVariable(0, 1);
    programme.equalTo(1).plus(open, 1).plus(rest, 1);
    openVariables.put(new ControlStep(control, 0), open);
    openVariables.put(new ControlStep(opposite, 0), rest);
  }

  ControlDecisions read(LinearProgramme.Solution solution) {
    Set<Integer> reversed = new HashSet<>();
    Map<Integer, Double> shares = new TreeMap<>();
    openVariables.forEach(
        (key, variable) -> {
          if (key.control() instanceof ArcControl.Direction direction
              && direction.forward()
              && solution.integerValue(variable) == 0) {
            reversed.add(direction.walkway());
          } else if (key.control() instanceof ArcControl.CrosswalkShare share
              && share.forWalkers()) {
            shares.put(share.arm(), Math.max(0, Math.min(1, solution.value(variable))));
          }
        });
    return new ControlDecisions(
        reversed,
        shares,
        IntStream.range(0, cycles.size())
            .mapToObj(
                signal ->
                    new SignalTiming(
                        solution.integerValue(offsets.get(signal)),
                        cycles.get(signal).stream()
                            .map(
                                cycle ->
                                    cycle.greens().stream().map(solution::integerValue).toList())
                            .toList()))
            .toList());
  }
}
