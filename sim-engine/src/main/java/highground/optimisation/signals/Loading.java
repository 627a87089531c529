package highground.optimisation.signals;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Decisions, and the people who enter each strand in each step under them. */
final class Loading {
  private final MixedNetwork network;
  private final Decisions decisions;
  private final double[][] people;

  /** Takes over the array. */
  Loading(MixedNetwork network, Decisions decisions, double[][] people) {
    this.network = network;
    this.decisions = decisions;
    this.people = people;
  }

  MixedNetwork network() {
    return network;
  }

  Decisions decisions() {
    return decisions;
  }

  double people(int strand, int step) {
    return people[strand][step];
  }

  double objective() {
    return IntStream.range(0, people.length)
        .mapToDouble(i -> network.worth(network.strands().get(i)) * Arrays.stream(people[i]).sum())
        .sum();
  }

  /** What enters some arcs in each step: people, or else what their limits count. */
  double[] perStep(Predicate<Arc> which, boolean inPeople) {
    double[] sums = new double[network.steps()];
    for (int i = 0; i < people.length; i++) {
      MixedNetwork.Strand strand = network.strands().get(i);
      if (which.test(network.arcOf(strand))) {
        for (int step = 0; step < sums.length; step++) {
          sums[step] += people[i][step] * (inPeople ? 1 : strand.load());
        }
      }
    }
    return sums;
  }

  double total(Predicate<Arc> which, boolean inPeople) {
    return Arrays.stream(perStep(which, inPeople)).sum();
  }
}
