package highground.optimisation.signals;

import highground.optimisation.solver.Programme;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The flows over time as variables of a programme, with their conservation, limits and objective:
 * (4-1) to (4-13), and (4-35).
 */
final class FlowVariables {
  /** Adds the row that limits an arc in a step by one of its gates. */
  interface Limiter {
    Programme.Row row(Arc arc, Gate gate, int step);
  }

  private final MixedNetwork network;
  private final int[][] people;

  FlowVariables(MixedNetwork network, Programme programme, Limiter limiter) {
    this.network = network;
    people = new int[network.strands().size()][network.steps()];
    Map<Integer, Programme.Row> balance = new HashMap<>();
    for (int i = 0; i < people.length; i++) {
      MixedNetwork.Strand strand = network.strands().get(i);
      Programme.Row total = programme.atMost(network.arcOf(strand).total());
      Arrays.fill(people[i], Programme.ZERO);
      for (int step = strand.first(); step <= strand.last(); step++) {
        int flow = programme.variable(0, Programme.UNLIMITED);
        people[i][step] = flow;
        programme.weigh(flow, network.worth(strand));
        total.plus(flow, 1);
        if (strand.from() != Arc.OUTSIDE) {
          balance
              .computeIfAbsent(strand.from() * network.steps() + step, node -> programme.equalTo(0))
              .plus(flow, -1);
        }
        if (strand.to() != Arc.OUTSIDE) {
          balance
              .computeIfAbsent(
                  strand.to() * network.steps() + step + strand.steps(),
                  node -> programme.equalTo(0))
              .plus(flow, 1);
        }
      }
    }
    for (List<Integer> own : network.strandsByArc()) {
      Arc arc = network.arcOf(network.strands().get(own.get(0)));
      IntStream.range(0, network.steps())
          .filter(step -> own.stream().anyMatch(i -> people[i][step] != Programme.ZERO))
          .forEach(
              step ->
                  (arc.gates().isEmpty()
                          ? Stream.of(programme.atMost(arc.perStep()))
                          : arc.gates().stream().map(gate -> limiter.row(arc, gate, step)))
                      .forEach(
                          row ->
                              own.forEach(
                                  i ->
                                      row.plus(people[i][step], network.strands().get(i).load()))));
    }
  }

  Loading read(Programme.Solution solution, Decisions decisions) {
    return new Loading(
        network,
        decisions,
        Stream.of(people)
            .map(
                own ->
                    Arrays.stream(own)
                        .mapToDouble(flow -> Math.max(0, solution.value(flow)))
                        .toArray())
            .toArray(double[][]::new));
  }
}
