package highground.optimisation.signals;

import highground.optimisation.solver.FlowGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Some strands of the mixed network, with a node for each step. It counts hundredths of a person.
 */
final class TimeGraph {
  static final int PARTS = 100;

  /** How many people may enter a strand in a step. */
  interface Room {
    double of(int strand, int step);
  }

  private final MixedNetwork network;
  private final FlowGraph graph = new FlowGraph();
  private final Map<Integer, Integer> nodes = new HashMap<>();

  /** Of each strand that is in the graph, the arc of each step; -1 where it has no room. */
  private final Map<Integer, int[]> arcs = new TreeMap<>();

  /** {@code supply} gives the people of a venue's strand. A strand's total limit is left out. */
  TimeGraph(
      MixedNetwork network,
      IntPredicate strands,
      Room room,
      IntToDoubleFunction supply,
      boolean keepsShutArcs) {
    this.network = network;
    for (int i = 0; i < network.strands().size(); i++) {
      if (strands.test(i)) {
        MixedNetwork.Strand strand = network.strands().get(i);
        int venue = strand.from() == Arc.OUTSIDE ? graph.addNodes(1) : 0;
        if (strand.from() == Arc.OUTSIDE) {
          graph.addArc(FlowGraph.SOURCE, venue, parts(supply.applyAsDouble(i)), 0);
        }
        int from = strand.from() == Arc.OUTSIDE ? 0 : first(strand.from());
        int to = strand.to() == Arc.OUTSIDE ? 0 : first(strand.to()) + strand.steps();
        // It costs to leave late, more to wait in the street, and most to move.
        int cost = strand.steps() * (network.arcOf(strand).holds() ? 1 : 2);
        int[] own = new int[network.steps()];
        Arrays.fill(own, -1);
        for (int step = strand.first(); step <= strand.last(); step++) {
          long parts = parts(room.of(i, step));
          if (parts > 0 || keepsShutArcs) {
            own[step] =
                graph.addArc(
                    strand.from() == Arc.OUTSIDE ? venue : from + step,
                    strand.to() == Arc.OUTSIDE ? FlowGraph.SINK : to + step,
                    parts,
                    strand.from() == Arc.OUTSIDE ? step / 4 : cost);
          }
        }
        arcs.put(i, own);
      }
    }
  }

  private static long parts(double people) {
    return (long) Math.min(FlowGraph.UNLIMITED, Math.max(0, people * PARTS + 1e-6));
  }

  private int first(int node) {
    return nodes.computeIfAbsent(node, unused -> graph.addNodes(network.steps()));
  }

  /**
   * The greatest flow. A tidy one has no needless travel and leaves early, but takes longer to
   * find.
   */
  double[][] people(boolean tidy) {
    long[] any = graph.greatest();
    long[] flow =
        tidy && graph.amountOf(any) > 0 ? graph.cheapest(graph.amountOf(any)).orElseThrow() : any;
    double[][] people = new double[network.strands().size()][network.steps()];
    arcs.forEach(
        (strand, own) ->
            Arrays.setAll(
                people[strand], step -> own[step] < 0 ? 0 : (double) flow[own[step]] / PARTS));
    return people;
  }

  /**
   * Tells of each strand and step in a least cut, and returns the people of the venues that lie in
   * it.
   */
  double leastCut(BiConsumer<Integer, Integer> cut, IntToDoubleFunction supply) {
    BitSet inCut = graph.cutOf(graph.greatest());
    double people = 0;
    for (Map.Entry<Integer, int[]> strand : arcs.entrySet()) {
      int[] own = strand.getValue();
      IntStream.range(0, own.length)
          .filter(step -> own[step] >= 0 && inCut.get(own[step]))
          .forEach(step -> cut.accept(strand.getKey(), step));
      MixedNetwork.Strand entry = network.strands().get(strand.getKey());
      // A venue's own arc comes just before those of its steps.
      people +=
          entry.from() == Arc.OUTSIDE && inCut.get(own[entry.first()] - 1)
              ? supply.applyAsDouble(strand.getKey())
              : 0;
    }
    return people;
  }
}
