package highground.optimisation.signals;

import highground.model.traffic.SignalTiming;
import highground.model.validation.Cancellation;
import highground.optimisation.solver.Background;
import highground.optimisation.solver.Budget;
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
 * Improves the decisions by small changes drawn at random, each judged by the flows that it allows.
 */
final class TimingSearch {
  /** It ends after this many tries for each phase without a gain of this share. */
  private static final int PATIENCE = 30;

  private static final double LEAST_GAIN = 1e-4;

  /**
   * The cycles at each end of the window, while the streets fill and empty, are changed one by one.
   */
  private static final int END_CYCLES = 3;

  private final MixedNetwork network;
  private final Loader loader;
  private final SplittableRandom random = new SplittableRandom(1);

  TimingSearch(MixedNetwork network, Loader loader) {
    this.network = network;
    this.loader = loader;
  }

  /** Two changes are tried side by side. */
  void improve(Loading start, double bound, Budget budget, Consumer<Loading> improved) {
    Loading current = start;
    int patience =
        PATIENCE
            * (start.decisions().walkersShares().size()
                + network.controllers().stream().mapToInt(Controller::phaseCount).sum());
    for (int failures = 0;
        failures < patience && current.objective() < bound * (1 - LEAST_GAIN) && !budget.isOver();
        failures += 2) {
      Loading before = current;
      Decisions one = changed(before.decisions());
      Decisions other = changed(before.decisions());
      Future<Loading> second = new Background<>(() -> loader.load(other, false));
      current =
          Collections.max(
              List.of(loader.load(one, false), Cancellation.await(second), before),
              Comparator.comparingDouble(Loading::objective));
      if (current.objective() > before.objective()) {
        improved.accept(current);
        failures = current.objective() > before.objective() * (1 + LEAST_GAIN) ? 0 : failures;
      }
    }
  }

  private Decisions changed(Decisions decisions) {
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
      return new Decisions(decisions.reversed(), shares, decisions.timings());
    }
    for (int draw = 0; draw < PATIENCE && !network.controllers().isEmpty(); draw++) {
      int signal = random.nextInt(network.controllers().size());
      Controller controller = network.controllers().get(signal);
      SignalTiming timing = changed(controller, decisions.timings().get(signal));
      if (!controller
          .greenSteps(timing)
          .equals(controller.greenSteps(decisions.timings().get(signal)))) {
        return decisions.with(signal, timing);
      }
    }
    return decisions;
  }

  /** Shifts the offset, or lengthens a phase in some cycles, perhaps at another's cost. */
  private SignalTiming changed(Controller controller, SignalTiming timing) {
    List<SignalTiming.Green> greens = controller.greens(timing);
    int count = controller.isPreTimed() ? 1 : greens.get(greens.size() - 1).cycle() + 1;
    List<List<Integer>> cycles =
        IntStream.range(0, count)
            .mapToObj(timing::ofCycle)
            .collect(Collectors.toCollection(ArrayList::new));
    int steps = (random.nextBoolean() ? 1 : -1) * (1 << random.nextInt(5));
    int offset = timing.offset();
    if (random.nextInt(8) == 0) {
      offset += 2 * steps;
    } else {
      int phase = random.nextInt(controller.phaseCount());
      int payer = random.nextBoolean() ? random.nextInt(controller.phaseCount()) : -1;
      int near = Math.min(count - 1, random.nextInt(END_CYCLES));
      int kind = random.nextInt(5);
      int from = kind < 2 ? near : kind < 4 ? count - 1 - near : 0;
      for (int cycle = from; cycle <= (kind < 4 ? from : count - 1); cycle++) {
        List<Integer> own = cycles.get(cycle);
        cycles.set(
            cycle,
            controller.fit(
                each -> own.get(each) + (each == phase ? steps : each == payer ? -steps : 0)));
      }
    }
    return new SignalTiming(Math.floorMod(offset, controller.cycleOf(cycles.get(0))), cycles);
  }
}
