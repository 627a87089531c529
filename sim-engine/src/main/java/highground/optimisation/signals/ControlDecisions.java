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
 * Everything that a plan decides except the flows: walking directions, marshals' shares and signal
 * timings. In the Benders decomposition these are the master problem's variables.
 *
 * @param reversedWalkways the walkways that are used against the direction in which they are drawn
 * @param walkersShares the walkers' share of the time at each marshalled crosswalk, by the
 *     crosswalk's arm; 0 for an arm that is missing
 * @param timings one for each signal, in steps
 */
record ControlDecisions(
    Set<Integer> reversedWalkways, Map<Integer, Double> walkersShares, List<SignalTiming> timings) {
  /** The fraction of each step for which a control is open, from 0 to 1. */
  interface OpenFractions {
    double of(ArcControl control, int step);

    /** The capacity that an arc has in a step under its most restrictive control. */
    default double capacity(Arc arc, int step) {
      double open = 1;
      for (ArcControl control : arc.controls()) {
        open = Math.min(open, of(control, step));
      }
      return open * arc.capacityPerStep();
    }
  }

  ControlDecisions with(int signal, SignalTiming timing) {
    List<SignalTiming> others = new ArrayList<>(timings);
    others.set(signal, timing);
    return new ControlDecisions(reversedWalkways, walkersShares, others);
  }

  OpenFractions openFractions(MixedNetwork network) {
    List<Map<Movement, BitSet>> greens =
        IntStream.range(0, timings.size())
            .mapToObj(i -> network.controllers().get(i).greenSteps(timings.get(i)))
            .toList();
    return (control, step) -> {
      if (control instanceof ArcControl.Green green) {
        BitSet steps = greens.get(green.signal()).get(green.movement());
        return steps != null && steps.get(step) ? 1 : 0;
      }
      if (control instanceof ArcControl.CrosswalkShare share) {
        double walkers = walkersShares.getOrDefault(share.arm(), 0.0);
        return share.forWalkers() ? walkers : 1 - walkers;
      }
      ArcControl.Direction direction = (ArcControl.Direction) control;
      return direction.forward() != reversedWalkways.contains(direction.walkway()) ? 1 : 0;
    };
  }
}
