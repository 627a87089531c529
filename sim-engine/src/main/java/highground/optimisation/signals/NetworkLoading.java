package highground.optimisation.signals;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A complete solution: the control decisions, and the number of people who enter each commodity arc
 * in each step.
 */
final class NetworkLoading {
  private final MixedNetwork network;
  private final ControlDecisions decisions;
  private final double[][] people;

  /** The array is not copied, so the caller must not change it afterwards. */
  NetworkLoading(MixedNetwork network, ControlDecisions decisions, double[][] people) {
    this.network = network;
    this.decisions = decisions;
    this.people = people;
  }

  MixedNetwork network() {
    return network;
  }

  ControlDecisions decisions() {
    return decisions;
  }

  double people(int commodityArc, int step) {
    return people[commodityArc][step];
  }

  double objective() {
    return IntStream.range(0, people.length)
        .mapToDouble(
            i ->
                network.objectiveCoefficient(network.commodityArcs().get(i))
                    * Arrays.stream(people[i]).sum())
        .sum();
  }

  /**
   * The flow into the selected arcs in each step. With {@code inPeople} it counts people. Otherwise
   * it counts as the capacities do: people on walking arcs, and vehicles on roads.
   */
  double[] flowPerStep(Predicate<Arc> selected, boolean inPeople) {
    double[] sums = new double[network.stepCount()];
    for (int i = 0; i < people.length; i++) {
      MixedNetwork.CommodityArc commodityArc = network.commodityArcs().get(i);
      if (selected.test(network.arcOf(commodityArc))) {
        for (int step = 0; step < sums.length; step++) {
          sums[step] += people[i][step] * (inPeople ? 1 : commodityArc.capacityPerPerson());
        }
      }
    }
    return sums;
  }

  double totalFlow(Predicate<Arc> selected, boolean inPeople) {
    return Arrays.stream(flowPerStep(selected, inPeople)).sum();
  }
}
