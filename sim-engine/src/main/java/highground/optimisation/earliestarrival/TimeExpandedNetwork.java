package highground.optimisation.earliestarrival;

import highground.model.network.Adjacency;
import highground.model.network.NodeHeap;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The time-expanded network of a {@link FlowOverTimeProblem}, and the flow in it. To save memory,
 * the arcs are not copied for each step. They are stored once, and each step adds one row of
 * residual capacities and flows.
 */
final class TimeExpandedNetwork {
  static final int NONE = -1;
  static final int NEVER = Integer.MAX_VALUE;

  /** The amount of flow that leaves a source through one entry at one step. */
  static final class Departure {
    final int entry;
    final int step;
    int amount;

    Departure(int entry, int step) {
      this.entry = entry;
      this.step = step;
    }
  }

  // These are plain arrays, because the searches spend most of their time reading them.
  final FlowOverTimeProblem problem;
  final int[] from;
  final int[] to;
  final int[] transitSteps;
  final Adjacency entering;
  final Adjacency leaving;
  final Adjacency entriesAt;
  final List<FlowOverTimeProblem.Entry> entries;
  final int[] sourceOf;
  final int[] firstEntry;
  final int[] sinkAt;
  final int[] supply;
  final int[] sinkCapacityLeft;
  final List<List<Departure>> departures;

  /**
   * For each step and arc, two numbers: the residual capacity and the flow. The step is the one at
   * which flow leaves the arc.
   */
  int[][] arcStates = new int[0][];

  /** For each step and each index in {@link #sinkNodes}, the flow that arrives. */
  int[][] arrived = new int[0][];

  final int[] sinkNodes;
  final int[] sinkIndexAt;
  int lastStep = -1;

  /**
   * A node at a step has one id. The node is in this many low bits, and the step in the bits above.
   */
  final int nodeBits;

  TimeExpandedNetwork(FlowOverTimeProblem problem) {
    this.problem = problem;
    int nodes = problem.nodeCount();
    from = problem.arcs().stream().mapToInt(FlowOverTimeProblem.Arc::from).toArray();
    to = problem.arcs().stream().mapToInt(FlowOverTimeProblem.Arc::to).toArray();
    transitSteps =
        problem.arcs().stream().mapToInt(FlowOverTimeProblem.Arc::transitSteps).toArray();
    entering = new Adjacency(nodes, to.length, arc -> to[arc]);
    leaving = new Adjacency(nodes, from.length, arc -> from[arc]);
    entries = problem.sources().stream().flatMap(source -> source.entries().stream()).toList();
    entriesAt = new Adjacency(nodes, entries.size(), entry -> entries.get(entry).node());
    supply = problem.sources().stream().mapToInt(FlowOverTimeProblem.Source::supply).toArray();
    sourceOf = new int[entries.size()];
    firstEntry = new int[supply.length + 1];
    for (int source = 0; source < supply.length; source++) {
      firstEntry[source + 1] = firstEntry[source] + problem.sources().get(source).entries().size();
      Arrays.fill(sourceOf, firstEntry[source], firstEntry[source + 1], source);
    }
    departures =
        Stream.<List<Departure>>generate(() -> new ArrayList<>(1)).limit(supply.length).toList();
    sinkCapacityLeft =
        problem.sinks().stream().mapToInt(FlowOverTimeProblem.Sink::capacity).toArray();
    sinkNodes =
        problem.sinks().stream()
            .flatMap(sink -> sink.nodes().stream())
            .mapToInt(Integer::intValue)
            .toArray();
    sinkAt = new int[nodes];
    sinkIndexAt = new int[nodes];
    Arrays.fill(sinkAt, NONE);
    IntStream.range(0, sinkCapacityLeft.length)
        .forEach(sink -> problem.sinks().get(sink).nodes().forEach(node -> sinkAt[node] = sink));
    IntStream.range(0, sinkNodes.length).forEach(index -> sinkIndexAt[sinkNodes[index]] = index);
    nodeBits = 32 - Integer.numberOfLeadingZeros(Math.max(1, nodes - 1));
  }

  void addStep() {
    int step = ++lastStep;
    if ((8L * from.length + 12L * problem.nodeCount()) * step
            > 0.7 * Runtime.getRuntime().maxMemory()
        || step > Integer.MAX_VALUE >> nodeBits) {
      throw new BadInputException(
          "The best flow takes over "
              + step
              + " steps of time, which do not fit into memory. Take a longer step (--step).");
    }
    if (step == arcStates.length) {
      arcStates = Arrays.copyOf(arcStates, 2 * step + 16);
      arrived = Arrays.copyOf(arrived, arcStates.length);
    }
    arcStates[step] = new int[2 * from.length];
    arrived[step] = new int[sinkNodes.length];
    for (int arc = 0; arc < from.length; arc++) {
      arcStates[step][2 * arc] =
          step < transitSteps[arc] || step > problem.horizonSteps()
              ? 0
              : problem.arcs().get(arc).capacity().applyAsInt(step);
    }
  }

  int id(int node, int step) {
    return step << nodeBits | node;
  }

  int nodeOf(int id) {
    return id & ((1 << nodeBits) - 1);
  }

  int stepOf(int id) {
    return id >> nodeBits;
  }

  int residualCapacity(int arc, int step) {
    return arcStates[step][2 * arc];
  }

  int flow(int arc, int step) {
    return arcStates[step][2 * arc + 1];
  }

  void send(int arc, int step, int amount) {
    arcStates[step][2 * arc] -= amount;
    arcStates[step][2 * arc + 1] += amount;
  }

  int lastStepOf(int entry) {
    return Math.min(entries.get(entry).lastStep(), problem.horizonSteps());
  }

  /** The departure through an entry at a step. It is created if it does not exist yet. */
  Departure departure(int entry, int step) {
    List<Departure> ofSource = departures.get(sourceOf[entry]);
    for (Departure each : ofSource) {
      if (each.entry == entry && each.step == step) {
        return each;
      }
    }
    ofSource.add(new Departure(entry, step));
    return ofSource.get(ofSource.size() - 1);
  }

  /**
   * Given the earliest steps of some nodes, fills in the earliest steps of all nodes by Dijkstra's
   * algorithm. It assumes that flow may wait anywhere and that no arc is full.
   */
  void propagateEarliestSteps(int[] earliest) {
    NodeHeap open = new NodeHeap();
    for (int node = 0; node < earliest.length; node++) {
      if (earliest[node] != NEVER) {
        open.add(node, earliest[node]);
      }
    }
    BitSet settled = new BitSet(earliest.length);
    while (!open.isEmpty()) {
      int node = open.removeMin();
      for (int i = leaving.start(node); i < leaving.end(node) && !settled.get(node); i++) {
        int arc = leaving.link(i);
        int step = earliest[node] + transitSteps[arc];
        if (step < earliest[to[arc]]
            && step <= Math.min(problem.horizonSteps(), problem.arcs().get(arc).lastStep())) {
          earliest[to[arc]] = step;
          open.add(to[arc], step);
        }
      }
      settled.set(node);
    }
  }
}
