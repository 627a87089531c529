package highground.optimisation.earliestarrival;

import highground.model.validation.Cancellation;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Decides whether any later step could bring more flow to a sink. Because of this test, the user
 * need not give a time horizon.
 */
final class TerminationTest {
  private final TimeExpandedNetwork network;
  private final BitSet reached = new BitSet();
  private final BitSet reachedSources = new BitSet();
  private final BitSet reachedSinks = new BitSet();
  private final Deque<Integer> open = new ArrayDeque<>();

  /**
   * For each node, the earliest step beyond the expanded steps at which the node can be reached.
   */
  private final int[] earliestLaterStep;

  private TerminationTest(TimeExpandedNetwork network) {
    this.network = network;
    earliestLaterStep = new int[network.problem.nodeCount()];
    Arrays.fill(earliestLaterStep, TimeExpandedNetwork.NEVER);
  }

  /**
   * Searches the residual network forwards from the sources that still have supply. Beyond the
   * expanded steps it ignores capacities, so it can wrongly answer true, but never wrongly false.
   */
  static boolean moreFlowIsPossible(TimeExpandedNetwork network) {
    TerminationTest test = new TerminationTest(network);
    IntStream.range(0, network.supply.length)
        .filter(source -> network.supply[source] > 0)
        .forEach(test::reachSource);
    do {
      while (!test.open.isEmpty()) {
        test.expand(test.open.pop());
      }
      Cancellation.check();
      network.propagateEarliestSteps(test.earliestLaterStep);
      Arrays.stream(network.sinkNodes)
          .filter(node -> test.earliestLaterStep[node] != TimeExpandedNetwork.NEVER)
          .forEach(node -> test.reachSink(network.sinkAt[node]));
      if (test.reachedSinks.stream().anyMatch(sink -> network.sinkCapacityLeft[sink] > 0)) {
        return true;
      }
    } while (!test.open.isEmpty());
    return false;
  }

  private void reach(int node, int step) {
    if (step > network.lastStep) {
      earliestLaterStep[node] = Math.min(earliestLaterStep[node], step);
    } else if (!reached.get(network.id(node, step))) {
      reached.set(network.id(node, step));
      open.push(network.id(node, step));
    }
  }

  private void reachSource(int source) {
    for (int entry = network.firstEntry[source];
        entry < network.firstEntry[source + 1] && !reachedSources.get(source);
        entry++) {
      FlowOverTimeProblem.Entry at = network.entries.get(entry);
      int last =
          Math.min(network.lastStepOf(entry), Math.max(at.firstStep(), network.lastStep + 1));
      for (int step = at.firstStep(); step <= last; step++) {
        reach(at.node(), step);
      }
    }
    reachedSources.set(source);
  }

  private void reachSink(int sink) {
    for (int step = 0; step <= network.lastStep && !reachedSinks.get(sink); step++) {
      for (int node : network.problem.sinks().get(sink).nodes()) {
        if (network.arrived[step][network.sinkIndexAt[node]] > 0) {
          reach(node, step);
        }
      }
    }
    reachedSinks.set(sink);
  }

  private void expand(int id) {
    int node = network.nodeOf(id);
    int step = network.stepOf(id);
    for (int i = network.leaving.start(node); i < network.leaving.end(node); i++) {
      int arc = network.leaving.link(i);
      int end = step + network.transitSteps[arc];
      if (end <= network.lastStep
          ? network.residualCapacity(arc, end) > 0
          : end
              <= Math.min(
                  network.problem.horizonSteps(), network.problem.arcs().get(arc).lastStep())) {
        reach(network.to[arc], end);
      }
    }
    for (int i = network.entering.start(node); i < network.entering.end(node); i++) {
      int arc = network.entering.link(i);
      if (network.flow(arc, step) > 0) {
        reach(network.from[arc], step - network.transitSteps[arc]);
      }
    }
    for (int i = network.entriesAt.start(node); i < network.entriesAt.end(node); i++) {
      int entry = network.entriesAt.link(i);
      int source = network.sourceOf[entry];
      if (!reachedSources.get(source)
          && network.departures.get(source).stream()
              .anyMatch(each -> each.entry == entry && each.step == step && each.amount > 0)) {
        reachSource(source);
      }
    }
    if (network.sinkAt[node] != TimeExpandedNetwork.NONE) {
      reachSink(network.sinkAt[node]);
    }
  }
}
