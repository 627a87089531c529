package highground.optimisation.signals;

import highground.model.traffic.Movement;
import highground.optimisation.solver.LinearProgramme;
import java.util.Collection;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The green times of one signal, summed over intervals, as variables of the {@link
 * AggregateRelaxation}. Every valid timing meets the constraints on these variables.
 */
final class AggregateGreenTimes {
  /** The steps from {@code from} up to, but not including, {@code to}. */
  record Interval(int from, int to) {
    static Interval of(Stream<MixedNetwork.CommodityArc> commodityArcs) {
      IntSummaryStatistics steps =
          commodityArcs
              .flatMapToInt(
                  commodityArc -> IntStream.of(commodityArc.firstStep(), commodityArc.lastStep()))
              .summaryStatistics();
      return new Interval(steps.getMin(), steps.getMax() + 1);
    }

    int length() {
      return to - from;
    }
  }

  /**
   * The variables of one elementary interval: the green time of each phase, and the time spent in
   * each barrier.
   */
  private record IntervalVariables(List<Integer> ofPhase, List<Integer> ofBarrier) {}

  private final LinearProgramme programme;
  private final SignalController controller;

  /** How many cycles each end of an interval may cut short: 0 or 1. */
  private final int cutCycles;

  /** The elementary intervals between neighbouring breakpoints, by their first step. */
  private final TreeMap<Integer, IntervalVariables> elementaryIntervals = new TreeMap<>();

  /** The variable for the number of cycles in each interval that has been asked for. */
  private final Map<Interval, Integer> cycles = new HashMap<>();

  /**
   * Adds the variables to a programme.
   *
   * @param breakpoints the steps at which an interval may start or end
   * @param wholeCycles true to assume that each interval holds only whole cycles. The optimum is
   *     then not a bound
   */
  AggregateGreenTimes(
      LinearProgramme programme,
      SignalController controller,
      SortedSet<Integer> breakpoints,
      boolean wholeCycles) {
    this.programme = programme;
    this.controller = controller;
    cutCycles = wholeCycles ? 0 : 1;

    List<Integer> steps = List.copyOf(breakpoints);
    for (int i = 1; i < steps.size(); i++) {
      IntervalVariables elementary =
          new IntervalVariables(
              variables(controller.phaseCount()), variables(controller.barriers().size()));
      elementaryIntervals.put(steps.get(i - 1), elementary);
      programme.equalTo(steps.get(i) - steps.get(i - 1)).plus(elementary.ofBarrier(), 1);
      for (int barrier = 0; barrier < elementary.ofBarrier().size(); barrier++) {
        for (List<Integer> ring : controller.barriers().get(barrier)) {
          programme
              .atMost(0)
              .plus(ring.stream().map(elementary.ofPhase()::get).toList(), 1)
              .plus(elementary.ofBarrier().get(barrier), -1);
        }
      }
    }
  }

  private List<Integer> variables(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> programme.continuousVariable(0, LinearProgramme.INFINITY))
        .toList();
  }

  /** Variables whose sum is the green time of some phases in an interval. */
  List<Integer> greenTime(Interval interval, Collection<Integer> phases) {
    return elementaryIntervals.subMap(interval.from(), interval.to()).values().stream()
        .flatMap(elementary -> phases.stream().map(elementary.ofPhase()::get))
        .toList();
  }

  private List<Integer> barrierTime(Interval interval, int barrier) {
    return elementaryIntervals.subMap(interval.from(), interval.to()).values().stream()
        .map(elementary -> elementary.ofBarrier().get(barrier))
        .toList();
  }

  /**
   * The variable for the number of cycles n in an interval. The first call for an interval adds the
   * constraints that tie the greens to n.
   *
   * <p>Suppose that the most frequent phase shows n + 1 times in the interval. Then n full cycles
   * lie between its first and its last green. Only that phase, and the rings that run beside it,
   * can have fewer than n complete greens, and they have at least n - 1.
   */
  int cycleCount(Interval interval) {
    return cycles.computeIfAbsent(
        interval,
        unused -> {
          int cycleCount = programme.continuousVariable(0, LinearProgramme.INFINITY);
          List<Integer> isCut = variables(controller.phaseCount());
          programme.atMost(cutCycles).plus(isCut, 1);
          for (int barrier = 0; barrier < controller.barriers().size(); barrier++) {
            List<List<Integer>> rings = controller.barriers().get(barrier);
            for (List<Integer> ring : rings) {
              List<Integer> cutInOtherRings =
                  rings.stream()
                      .filter(other -> !other.equals(ring))
                      .flatMap(List::stream)
                      .map(isCut::get)
                      .toList();
              for (int phase : ring) {
                List<Integer> green = greenTime(interval, List.of(phase));
                int minGreen = controller.minGreenSteps(phase);
                programme
                    .atMost(cutCycles * controller.maxGreenSteps(phase))
                    .plus(green, 1)
                    .plus(cycleCount, -controller.maxGreenSteps(phase));
                programme
                    .atLeast(0)
                    .plus(green, 1)
                    .plus(cycleCount, -minGreen)
                    .plus(isCut.get(phase), minGreen)
                    .plus(cutInOtherRings, minGreen);
              }
              int clearances = ring.stream().mapToInt(controller::clearanceSteps).sum();
              programme
                  .atMost(0)
                  .plus(greenTime(interval, ring), 1)
                  .plus(cycleCount, clearances)
                  .plus(cutInOtherRings, -clearances)
                  .plus(barrierTime(interval, barrier), -1);
              programme
                  .atLeast(-2 * cutCycles * clearances)
                  .plus(greenTime(interval, ring), 1)
                  .plus(cycleCount, clearances)
                  .plus(barrierTime(interval, barrier), -1);
            }
          }
          programme
              .atLeast(interval.length() - 2 * cutCycles * controller.longestCycleSteps())
              .plus(cycleCount, controller.longestCycleSteps());
          programme
              .atMost(interval.length() + cutCycles * controller.minCycleLimitSteps())
              .plus(cycleCount, controller.minCycleLimitSteps());
          return cycleCount;
        });
  }

  /**
   * Variables whose sum is at most the number of steps in an interval in which any of the movements
   * has green.
   */
  List<Integer> greenTimeOfAny(Interval interval, List<Movement> movements) {
    cycleCount(interval);
    Set<Integer> phases =
        movements.stream()
            .flatMap(movement -> controller.phasesOf(movement).stream())
            .collect(Collectors.toSet());
    List<Integer> open = variables(controller.barriers().size());
    for (int barrier = 0; barrier < open.size(); barrier++) {
      programme.atMost(0).plus(open.get(barrier), 1).plus(barrierTime(interval, barrier), -1);
      programme
          .atMost(0)
          .plus(open.get(barrier), 1)
          .plus(
              greenTime(
                  interval,
                  controller.barriers().get(barrier).stream()
                      .flatMap(List::stream)
                      .filter(phases::contains)
                      .toList()),
              -1);
    }
    return open;
  }
}
