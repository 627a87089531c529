package highground.optimisation.signals;

import highground.model.traffic.SignalTiming;
import highground.model.validation.Cancellation;
import highground.optimisation.solver.BackgroundTask;
import highground.optimisation.solver.TimeLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A local search over signal timings and the marshals' shares. It draws small random changes, loads
 * the network for each, and keeps a change that is no worse. The seed is fixed, so the search can
 * be repeated. This heuristic is not part of Zhang (2012).
 */
final class TimingLocalSearch {
  /**
   * The search ends after this many tries for each phase and each marshalled crosswalk in which the
   * objective did not gain {@link #MIN_GAIN}.
   */
  private static final int TRIES_WITHOUT_GAIN = 30;

  /** The smallest gain that counts as progress, as a share of the objective. */
  private static final double MIN_GAIN = 1e-4;

  /**
   * The streets fill at the start of the window and empty at its end. So this many cycles at each
   * end can be changed singly.
   */
  private static final int END_CYCLES = 3;

  private final MixedNetwork network;
  private final NetworkLoader loader;
  private final SplittableRandom random = new SplittableRandom(1);

  TimingLocalSearch(MixedNetwork network, NetworkLoader loader) {
    this.network = network;
    this.loader = loader;
  }

  /**
   * Tries two changes at a time, on two threads. {@code improved} receives each better solution.
   */
  void improve(
      NetworkLoading start, double bound, TimeLimit timeLimit, Consumer<NetworkLoading> improved) {
    NetworkLoading current = start;
    int maxFailures =
        TRIES_WITHOUT_GAIN
            * (start.decisions().walkersShares().size()
                + network.controllers().stream().mapToInt(SignalController::phaseCount).sum());
    for (int failures = 0;
        failures < maxFailures
            && current.objective() < bound * (1 - MIN_GAIN)
            && !timeLimit.isOver();
        failures += 2) {
      NetworkLoading before = current;
      ControlDecisions firstNeighbour = randomNeighbour(before.decisions());
      ControlDecisions secondNeighbour = randomNeighbour(before.decisions());
      Future<NetworkLoading> secondLoading =
          new BackgroundTask<>(() -> loader.load(secondNeighbour, false));
      current =
          Collections.max(
              List.of(
                  loader.load(firstNeighbour, false), Cancellation.await(secondLoading), before),
              Comparator.comparingDouble(NetworkLoading::objective));
      if (current.objective() > before.objective()) {
        improved.accept(current);
        failures = current.objective() > before.objective() * (1 + MIN_GAIN) ? 0 : failures;
      }
    }
  }

  /** A random neighbour: one marshal's share or one signal's timing is changed. */
  private ControlDecisions randomNeighbour(ControlDecisions decisions) {
    List<Integer> marshalled =
        decisions.walkersShares().entrySet().stream()
            .filter(share -> share.getValue() > 0)
            .map(Map.Entry::getKey)
            .toList();
    if (!marshalled.isEmpty() && (network.controllers().isEmpty() || random.nextInt(12) == 0)) {
      Map<Integer, Double> shares = new TreeMap<>(decisions.walkersShares());
      shares.computeIfPresent(
          marshalled.get(random.nextInt(marshalled.size())),
          (arm, share) -> Math.min(1, share * Math.pow(2, random.nextDouble(-1, 1))));
      return new ControlDecisions(decisions.reversedWalkways(), shares, decisions.timings());
    }
    for (int draw = 0; draw < TRIES_WITHOUT_GAIN && !network.controllers().isEmpty(); draw++) {
      int signal = random.nextInt(network.controllers().size());
      SignalController controller = network.controllers().get(signal);
      SignalTiming timing = randomNeighbour(controller, decisions.timings().get(signal));
      if (!controller
          .greenSteps(timing)
          .equals(controller.greenSteps(decisions.timings().get(signal)))) {
        return decisions.with(signal, timing);
      }
    }
    return decisions;
  }

  /**
   * Shifts the offset, or changes the green of one phase in one cycle or in all cycles. Half of the
   * time, another phase changes by the opposite amount.
   */
  private SignalTiming randomNeighbour(SignalController controller, SignalTiming timing) {
    List<SignalTiming.Green> greens = controller.greens(timing);
    int cycleCount = controller.isPreTimed() ? 1 : greens.get(greens.size() - 1).cycle() + 1;
    List<List<Integer>> cycles =
        IntStream.range(0, cycleCount)
            .mapToObj(timing::greensOfCycle)
            .collect(Collectors.toCollection(ArrayList::new));
    int changeSteps = (random.nextBoolean() ? 1 : -1) * (1 << random.nextInt(5));
    int offset = timing.offset();
    if (random.nextInt(8) == 0) {
      offset += 2 * changeSteps;
    } else {
      int phase = random.nextInt(controller.phaseCount());
      int oppositePhase = random.nextBoolean() ? random.nextInt(controller.phaseCount()) : -1;
      int cyclesFromEnd = Math.min(cycleCount - 1, random.nextInt(END_CYCLES));
      // Scopes 0 and 1 change an early cycle, 2 and 3 a late cycle, and 4 every cycle.
      int scope = random.nextInt(5);
      int firstCycle = scope < 2 ? cyclesFromEnd : scope < 4 ? cycleCount - 1 - cyclesFromEnd : 0;
      for (int cycle = firstCycle; cycle <= (scope < 4 ? firstCycle : cycleCount - 1); cycle++) {
        List<Integer> cycleGreens = cycles.get(cycle);
        cycles.set(
            cycle,
            controller.nearestFeasibleGreens(
                each ->
                    cycleGreens.get(each)
                        + (each == phase
                            ? changeSteps
                            : each == oppositePhase ? -changeSteps : 0)));
      }
    }
    return new SignalTiming(Math.floorMod(offset, controller.cycleSteps(cycles.get(0))), cycles);
  }
}
