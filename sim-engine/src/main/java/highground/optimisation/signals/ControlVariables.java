package highground.optimisation.signals;

import static java.util.Objects.requireNonNull;

import highground.model.traffic.SignalTiming;
import highground.optimisation.solver.Programme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Directions, shares and timings as variables of a programme: (4-10), and (4-14) to (4-31). */
final class ControlVariables {
  /** One cycle of a signal: each phase's green, and whether it shows in each step. */
  private record Cycle(List<Integer> greens, List<List<Integer>> shows) {}

  private record GateStep(Gate gate, int step) {}

  private final MixedNetwork network;
  private final Programme programme;
  private final Map<GateStep, Integer> gates = new LinkedHashMap<>();
  private final List<Integer> offsets = new ArrayList<>();
  private final List<List<Cycle>> cycles = new ArrayList<>();

  ControlVariables(MixedNetwork network, Programme programme) {
    this.network = network;
    this.programme = programme;
    network.controllers().forEach(this::addSignal);
  }

  /** About how many whole variables it would have. */
  static long size(MixedNetwork network) {
    return network.controllers().stream()
        .mapToLong(
            each -> (long) cycleCount(each, network.steps()) * each.phaseCount() * network.steps())
        .sum();
  }

  private static int cycleCount(Controller controller, int steps) {
    return 2 + Math.max(0, steps - 2) / controller.shortestCycle();
  }

  private void addSignal(Controller controller) {
    int offset = programme.whole(0, controller.longestCycle() - 1);
    int count = cycleCount(controller, network.steps());
    int start = time(controller, 0);
    programme.equalTo(0).plus(start, 1).plus(offset, 1);
    List<Cycle> own = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      List<Integer> greens =
          number > 0 && controller.isPreTimed()
              ? own.get(0).greens()
              : IntStream.range(0, controller.phaseCount())
                  .mapToObj(
                      phase -> programme.whole(controller.least(phase), controller.most(phase)))
                  .toList();
      Cycle cycle =
          new Cycle(greens, new ArrayList<>(Collections.nCopies(greens.size(), List.of())));
      int end = addCycle(controller, cycle, number, start);
      programme
          .between(controller.leastCycle(), controller.longestCycle())
          .plus(end, 1)
          .plus(start, -1);
      programme.atLeast(1).plus(end, 1);
      own.add(cycle);
      start = end;
    }
    // Implied by the times, but it tightens the relaxation: a ring shows one phase at a time.
    for (int step = 0; step < network.steps(); step++) {
      int now = step;
      Programme.Row one = programme.atMost(1);
      for (List<List<Integer>> rings : controller.barriers()) {
        int active = programme.variable(0, 1);
        one.plus(active, 1);
        rings.forEach(
            ring -> programme.atMost(0).plus(active, -1).plus(showing(own, ring, now), 1));
      }
    }
    offsets.add(offset);
    cycles.add(own);
  }

  private static List<Integer> showing(List<Cycle> all, List<Integer> phases, int step) {
    return all.stream()
        .flatMap(cycle -> phases.stream().map(phase -> cycle.shows().get(phase).get(step)))
        .toList();
  }

  private int time(Controller controller, int cycle) {
    return programme.variable(-controller.longestCycle(), (cycle + 1) * controller.longestCycle());
  }

  /** Returns its end. */
  private int addCycle(Controller controller, Cycle cycle, int number, int cycleStart) {
    int barrierStart = cycleStart;
    for (List<List<Integer>> rings : controller.barriers()) {
      int barrierEnd = time(controller, number);
      for (List<Integer> ring : rings) {
        int start = barrierStart;
        for (int phase : ring) {
          int green = cycle.greens().get(phase);
          int next = phase == ring.get(ring.size() - 1) ? barrierEnd : time(controller, number);
          programme
              .equalTo(controller.clearance(phase))
              .plus(next, 1)
              .plus(start, -1)
              .plus(green, -1);
          cycle.shows().set(phase, shows(controller, number, start, green));
          start = next;
        }
      }
      barrierStart = barrierEnd;
    }
    return barrierStart;
  }

  /** (4-28) to (4-30): it may show only from its start to its end. */
  private List<Integer> shows(Controller controller, int cycle, int start, int green) {
    int latest = (cycle + 1) * controller.longestCycle();
    int earliest =
        cycle == 0 ? -controller.longestCycle() : 1 + (cycle - 1) * controller.shortestCycle();
    List<Integer> shows = new ArrayList<>();
    for (int step = 0; step < network.steps(); step++) {
      int on = step < earliest || step >= latest ? Programme.ZERO : programme.whole(0, 1);
      shows.add(on);
      if (on != Programme.ZERO) {
        programme.atMost(latest).plus(start, 1).plus(on, latest - step);
        programme.atLeast(earliest).plus(start, 1).plus(green, 1).plus(on, earliest - step - 1);
      }
    }
    programme.atMost(0).plus(shows, 1).plus(green, -1);
    return shows;
  }

  /** The variable that says how far a gate is open in a step. */
  int of(Gate gate, int step) {
    GateStep key = new GateStep(gate, gate instanceof Gate.Green ? step : 0);
    if (!gates.containsKey(key)) {
      if (gate instanceof Gate.Green green) {
        int open = programme.variable(0, 1);
        gates.put(key, open);
        programme
            .atMost(0)
            .plus(open, 1)
            .plus(
                showing(
                    cycles.get(green.signal()),
                    network.controllers().get(green.signal()).phasesOf(green.movement()),
                    step),
                -1);
      } else if (gate instanceof Gate.Direction direction) {
        addPair(
            gate,
            new Gate.Direction(direction.walkway(), !direction.forward()),
            programme.whole(0, 1));
      } else if (gate instanceof Gate.Share share) {
        addPair(gate, new Gate.Share(share.arm(), !share.forWalkers()), programme.variable(0, 1));
      }
    }
    return requireNonNull(gates.get(key));
  }

  private void addPair(Gate gate, Gate opposite, int open) {
    int rest = programme.variable(0, 1);
    programme.equalTo(1).plus(open, 1).plus(rest, 1);
    gates.put(new GateStep(gate, 0), open);
    gates.put(new GateStep(opposite, 0), rest);
  }

  Decisions read(Programme.Solution solution) {
    Set<Integer> reversed = new HashSet<>();
    Map<Integer, Double> shares = new TreeMap<>();
    gates.forEach(
        (key, variable) -> {
          if (key.gate() instanceof Gate.Direction direction
              && direction.forward()
              && solution.whole(variable) == 0) {
            reversed.add(direction.walkway());
          } else if (key.gate() instanceof Gate.Share share && share.forWalkers()) {
            shares.put(share.arm(), Math.max(0, Math.min(1, solution.value(variable))));
          }
        });
    return new Decisions(
        reversed,
        shares,
        IntStream.range(0, cycles.size())
            .mapToObj(
                signal ->
                    new SignalTiming(
                        solution.whole(offsets.get(signal)),
                        cycles.get(signal).stream()
                            .map(cycle -> cycle.greens().stream().map(solution::whole).toList())
                            .toList()))
            .toList());
  }
}
