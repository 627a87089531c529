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
final class Hope {
  private final TimeLayers net;
  private final BitSet reached = new BitSet();
  private final BitSet sources = new BitSet();
  private final BitSet sinks = new BitSet();
  private final Deque<Integer> open = new ArrayDeque<>();

  /**
   * For each node, the earliest step beyond the expanded steps at which the node can be reached.
   */
  private final int[] later;

  private Hope(TimeLayers net) {
    this.net = net;
    later = new int[net.problem.nodeCount()];
    Arrays.fill(later, TimeLayers.NEVER);
  }

  /**
   * Searches the residual network forwards from the sources that still have supply. Beyond the
   * expanded steps it ignores capacities, so it can wrongly answer true, but never wrongly false.
   */
  static boolean remains(TimeLayers net) {
    Hope hope = new Hope(net);
    IntStream.range(0, net.supply.length)
        .filter(source -> net.supply[source] > 0)
        .forEach(hope::reachSource);
    do {
      while (!hope.open.isEmpty()) {
        hope.goOn(hope.open.pop());
      }
      Cancellation.check();
      net.spread(hope.later);
      Arrays.stream(net.sinkNodes)
          .filter(node -> hope.later[node] != TimeLayers.NEVER)
          .forEach(node -> hope.reachSink(net.sinkAt[node]));
      if (hope.sinks.stream().anyMatch(sink -> net.room[sink] > 0)) {
        return true;
      }
    } while (!hope.open.isEmpty());
    return false;
  }

  private void reach(int node, int step) {
    if (step > net.lastStep) {
      later[node] = Math.min(later[node], step);
    } else if (!reached.get(net.id(node, step))) {
      reached.set(net.id(node, step));
      open.push(net.id(node, step));
    }
  }

  private void reachSource(int source) {
    for (int entry = net.firstEntry[source];
        entry < net.firstEntry[source + 1] && !sources.get(source);
        entry++) {
      FlowProblem.Entry at = net.entries.get(entry);
      int last = Math.min(net.lastStepOf(entry), Math.max(at.firstStep(), net.lastStep + 1));
      for (int step = at.firstStep(); step <= last; step++) {
        reach(at.node(), step);
      }
    }
    sources.set(source);
  }

  private void reachSink(int sink) {
    for (int step = 0; step <= net.lastStep && !sinks.get(sink); step++) {
      for (int node : net.problem.sinks().get(sink).nodes()) {
        if (net.arrived[step][net.sinkIndexAt[node]] > 0) {
          reach(node, step);
        }
      }
    }
    sinks.set(sink);
  }

  private void goOn(int id) {
    int node = net.nodeOf(id);
    int step = net.stepOf(id);
    for (int i = net.leaving.start(node); i < net.leaving.end(node); i++) {
      int arc = net.leaving.link(i);
      int end = step + net.steps[arc];
      if (end <= net.lastStep
          ? net.free(arc, end) > 0
          : end <= Math.min(net.problem.horizonSteps(), net.problem.arcs().get(arc).lastStep())) {
        reach(net.to[arc], end);
      }
    }
    for (int i = net.entering.start(node); i < net.entering.end(node); i++) {
      int arc = net.entering.link(i);
      if (net.flow(arc, step) > 0) {
        reach(net.from[arc], step - net.steps[arc]);
      }
    }
    for (int i = net.entriesAt.start(node); i < net.entriesAt.end(node); i++) {
      int entry = net.entriesAt.link(i);
      int source = net.sourceOf[entry];
      if (!sources.get(source)
          && net.departures.get(source).stream()
              .anyMatch(each -> each.entry == entry && each.step == step && each.amount > 0)) {
        reachSource(source);
      }
    }
    if (net.sinkAt[node] != TimeLayers.NONE) {
      reachSink(net.sinkAt[node]);
    }
  }
}
