package highground.optimisation.signals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds good flows for given decisions, fast: a greatest flow for one fleet after another, in the
 * room that is left.
 */
final class Loader {
  private final MixedNetwork network;
  private final Totals.Suggestion suggestion;

  Loader(MixedNetwork network, Totals.Suggestion suggestion) {
    this.network = network;
    this.suggestion = suggestion;
  }

  Loading load(Decisions decisions, boolean tidy) {
    Decisions.Openings openings = decisions.openings(network);
    return load(decisions, (arc, step) -> openings.perStep(network.arcs().get(arc), step), tidy);
  }

  /** {@code limit} is each arc's in each step. */
  Loading load(Decisions decisions, TimeGraph.Room limit, boolean tidy) {
    List<MixedNetwork.Strand> strands = network.strands();
    double[][] room = new double[network.arcs().size()][];
    double[] totalLeft = network.arcs().stream().mapToDouble(Arc::total).toArray();
    strands.forEach(
        strand ->
            room[strand.arc()] =
                IntStream.range(0, network.steps())
                    .mapToDouble(step -> limit.of(strand.arc(), step))
                    .toArray());
    double[][] all = new double[strands.size()][network.steps()];
    for (int fleet = 0; fleet < network.fleetCount(); fleet++) {
      double[][] people =
          loadFleet(fleet, room, totalLeft, tidy && fleet >= suggestion.mainFleet());
      for (int i = 0; i < all.length; i++) {
        for (int step = 0; step < network.steps(); step++) {
          all[i][step] += people[i][step];
          room[strands.get(i).arc()][step] -= people[i][step] * strands.get(i).load();
          totalLeft[strands.get(i).arc()] -= people[i][step];
        }
      }
    }
    return new Loading(network, decisions, all);
  }

  private double[][] loadFleet(int fleet, double[][] room, double[] totalLeft, boolean tidy) {
    List<MixedNetwork.Strand> strands = network.strands();
    // A fleet that goes before the main one keeps to the suggested ways, and so out of its road.
    IntPredicate own =
        i ->
            (strands.get(i).fleet() == fleet || strands.get(i).fleet() == MixedNetwork.ON_FOOT)
                && (fleet >= suggestion.mainFleet() || suggestion.used().get(i));
    boolean tidies = false;
    while (true) {
      double[][] people =
          new TimeGraph(
                  network,
                  own,
                  (i, step) -> room[strands.get(i).arc()][step] / strands.get(i).load(),
                  i -> totalLeft[strands.get(i).arc()],
                  false)
              .people(tidies);
      // No network can hold a car park's total, so one that is overdrawn gets less in every step.
      boolean overdrawn = false;
      for (int i = 0; i < people.length; i++) {
        double[] taken = people[i];
        double share = totalLeft[strands.get(i).arc()] / Arrays.stream(taken).sum();
        if (network.arcOf(strands.get(i)).kind() == Arc.Kind.BOARD && share < 1 - 1e-9) {
          Arrays.setAll(room[strands.get(i).arc()], step -> taken[step] * share);
          overdrawn = true;
        }
      }
      if (!overdrawn && tidies == tidy) {
        return people;
      }
      tidies |= !overdrawn;
    }
  }
}
