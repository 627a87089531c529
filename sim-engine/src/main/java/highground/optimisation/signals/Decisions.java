package highground.optimisation.signals;

import highground.model.traffic.Movement;
import highground.model.traffic.SignalTiming;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Everything that a plan decides but the flows.
 *
 * @param reversed the walkways that are walked against their line
 * @param walkersShares of each marshalled crosswalk's time, by its arm; 0 if it is not named
 * @param timings in steps
 */
record Decisions(
    Set<Integer> reversed, Map<Integer, Double> walkersShares, List<SignalTiming> timings) {
  /** How far each gate is open in each step, from 0 to 1. */
  interface Openings {
    double of(Gate gate, int step);

    default double perStep(Arc arc, int step) {
      double open = 1;
      for (Gate gate : arc.gates()) {
        open = Math.min(open, of(gate, step));
      }
      return open * arc.perStep();
    }
  }

  Decisions with(int signal, SignalTiming timing) {
    List<SignalTiming> others = new ArrayList<>(timings);
    others.set(signal, timing);
    return new Decisions(reversed, walkersShares, others);
  }

  Openings openings(MixedNetwork network) {
    List<Map<Movement, BitSet>> greens =
        IntStream.range(0, timings.size())
            .mapToObj(i -> network.controllers().get(i).greenSteps(timings.get(i)))
            .toList();
    return (gate, step) -> {
      if (gate instanceof Gate.Green green) {
        BitSet steps = greens.get(green.signal()).get(green.movement());
        return steps != null && steps.get(step) ? 1 : 0;
      }
      if (gate instanceof Gate.Share share) {
        double walkers = walkersShares.getOrDefault(share.arm(), 0.0);
        return share.forWalkers() ? walkers : 1 - walkers;
      }
      Gate.Direction direction = (Gate.Direction) gate;
      return direction.forward() != reversed.contains(direction.walkway()) ? 1 : 0;
    };
  }
}
