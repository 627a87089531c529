package highground.optimisation.signals;

import highground.model.traffic.Movement;
import highground.optimisation.solver.Programme;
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
 * A signal's greens, summed over stretches of time, as variables that keep what every timing keeps.
 */
final class GreenTotals {
  /** From one step up to, but not including, another. */
  record Stretch(int from, int to) {
    static Stretch of(Stream<MixedNetwork.Strand> strands) {
      IntSummaryStatistics steps =
          strands
              .flatMapToInt(strand -> IntStream.of(strand.first(), strand.last()))
              .summaryStatistics();
      return new Stretch(steps.getMin(), steps.getMax() + 1);
    }

    int length() {
      return to - from;
    }
  }

  /** Of one stretch: each phase's green, and each barrier's time. */
  private record Times(List<Integer> ofPhase, List<Integer> ofBarrier) {}

  private final Programme programme;
  private final Controller controller;

  /** How many cycles the end of a stretch may cut short. */
  private final int cutCycles;

  /** The stretches that the edges part, by their starts. */
  private final TreeMap<Integer, Times> pieces = new TreeMap<>();

  /** The number of cycles of each stretch that has been asked for. */
  private final Map<Stretch, Integer> cycles = new HashMap<>();

  /** With {@code wholeCycles}, a stretch holds nothing else, which no longer makes a bound. */
  GreenTotals(
      Programme programme, Controller controller, SortedSet<Integer> edges, boolean wholeCycles) {
    this.programme = programme;
    this.controller = controller;
    cutCycles = wholeCycles ? 0 : 1;

    List<Integer> all = List.copyOf(edges);
    for (int i = 1; i < all.size(); i++) {
      Times piece =
          new Times(variables(controller.phaseCount()), variables(controller.barriers().size()));
      pieces.put(all.get(i - 1), piece);
      programme.equalTo(all.get(i) - all.get(i - 1)).plus(piece.ofBarrier(), 1);
      for (int barrier = 0; barrier < piece.ofBarrier().size(); barrier++) {
        for (List<Integer> ring : controller.barriers().get(barrier)) {
          programme
              .atMost(0)
              .plus(ring.stream().map(piece.ofPhase()::get).toList(), 1)
              .plus(piece.ofBarrier().get(barrier), -1);
        }
      }
    }
  }

  private List<Integer> variables(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> programme.variable(0, Programme.UNLIMITED))
        .toList();
  }

  List<Integer> green(Stretch stretch, Collection<Integer> phases) {
    return pieces.subMap(stretch.from(), stretch.to()).values().stream()
        .flatMap(piece -> phases.stream().map(piece.ofPhase()::get))
        .toList();
  }

  private List<Integer> time(Stretch stretch, int barrier) {
    return pieces.subMap(stretch.from(), stretch.to()).values().stream()
        .map(piece -> piece.ofBarrier().get(barrier))
        .toList();
  }

  /**
   * If the phase that shows most often in a stretch does so n + 1 times, n whole rounds lie between
   * its first and its last. Only that phase, and the rings beside it, can have one whole turn less.
   */
  int cycles(Stretch stretch) {
    return cycles.computeIfAbsent(
        stretch,
        unused -> {
          int count = programme.variable(0, Programme.UNLIMITED);
          List<Integer> isCut = variables(controller.phaseCount());
          programme.atMost(cutCycles).plus(isCut, 1);
          for (int barrier = 0; barrier < controller.barriers().size(); barrier++) {
            List<List<Integer>> rings = controller.barriers().get(barrier);
            for (List<Integer> ring : rings) {
              List<Integer> besideCut =
                  rings.stream()
                      .filter(other -> !other.equals(ring))
                      .flatMap(List::stream)
                      .map(isCut::get)
                      .toList();
              for (int phase : ring) {
                List<Integer> green = green(stretch, List.of(phase));
                int least = controller.least(phase);
                programme
                    .atMost(cutCycles * controller.most(phase))
                    .plus(green, 1)
                    .plus(count, -controller.most(phase));
                programme
                    .atLeast(0)
                    .plus(green, 1)
                    .plus(count, -least)
                    .plus(isCut.get(phase), least)
                    .plus(besideCut, least);
              }
              int clearances = ring.stream().mapToInt(controller::clearance).sum();
              programme
                  .atMost(0)
                  .plus(green(stretch, ring), 1)
                  .plus(count, clearances)
                  .plus(besideCut, -clearances)
                  .plus(time(stretch, barrier), -1);
              programme
                  .atLeast(-2 * cutCycles * clearances)
                  .plus(green(stretch, ring), 1)
                  .plus(count, clearances)
                  .plus(time(stretch, barrier), -1);
            }
          }
          programme
              .atLeast(stretch.length() - 2 * cutCycles * controller.longestCycle())
              .plus(count, controller.longestCycle());
          programme
              .atMost(stretch.length() + cutCycles * controller.leastCycle())
              .plus(count, controller.leastCycle());
          return count;
        });
  }

  /**
   * Variables whose sum is at most the steps of a stretch in which any of some movements has green.
   */
  List<Integer> open(Stretch stretch, List<Movement> movements) {
    cycles(stretch);
    Set<Integer> phases =
        movements.stream()
            .flatMap(movement -> controller.phasesOf(movement).stream())
            .collect(Collectors.toSet());
    List<Integer> open = variables(controller.barriers().size());
    for (int barrier = 0; barrier < open.size(); barrier++) {
      programme.atMost(0).plus(open.get(barrier), 1).plus(time(stretch, barrier), -1);
      programme
          .atMost(0)
          .plus(open.get(barrier), 1)
          .plus(
              green(
                  stretch,
                  controller.barriers().get(barrier).stream()
                      .flatMap(List::stream)
                      .filter(phases::contains)
                      .toList()),
              -1);
    }
    return open;
  }
}
