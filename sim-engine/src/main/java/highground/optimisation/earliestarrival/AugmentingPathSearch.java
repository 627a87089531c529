package highground.optimisation.earliestarrival;

import highground.model.network.NodeHeap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds augmenting paths in the time-expanded network, and sends flow along them.
 *
 * <p>A search runs backwards from a sink to a source with supply, over residual arcs of zero
 * reduced cost. It is best-first: it prefers the nodes that the remaining sources reach earliest.
 * If a search fails, no source can reach the nodes that it visited. These nodes are
 * <em>frozen</em>, and later searches skip them.
 *
 * <p>A <em>terminal</em> is a source or a sink. A <em>door</em> is one node of a sink.
 */
final class AugmentingPathSearch {
  /**
   * Each search that expanded a node but found its path elsewhere lowers the node's priority by
   * this many steps.
   */
  private static final int FAILED_VISIT_PENALTY = 5;

  private static final int LABEL_SIZE = 3;
  private static final int POTENTIAL = 1;
  private static final int FAILED_VISITS = 2;

  private final TimeExpandedNetwork network;
  private final int sourceCount;

  /**
   * For each step and node, three numbers: a mark, the node potential, and the count of failed
   * visits. The mark is the number of the last search that saw the node. For a frozen node it is
   * the bitwise complement of the level at which the node froze.
   */
  private int[][] labels = new int[0][];

  /**
   * The same three numbers for each source and then each sink. In a search, a terminal's id is the
   * bitwise complement of its index here.
   */
  private final int[] terminalLabels;

  /** For each node, the earliest step at which any remaining source could reach it. */
  private final int[] earliestStep;

  private final int[] doorsDone;
  private final NodeHeap priorityQueue = new NodeHeap();

  // The nodes that the current search has visited. Each has its successor towards the sink, and the
  // arc or entry that leads to the successor.
  private int[] visited = new int[1024];
  private int[] successor = new int[1024];
  private int[] via = new int[1024];
  private int visitedCount;

  /**
   * The visited nodes for which the priority means nothing, such as nodes with a potential above 0.
   * They are expanded last, first in, first out.
   */
  private int[] fifoQueue = new int[1024];

  private int fifoCount;
  private int search;
  private int level;

  /**
   * False until a sink is full. Until then a frozen node stays frozen, and the potentials need no
   * updates.
   */
  private boolean usesPotentials;

  private long visitsSinceUpdate;
  private boolean earliestStepsAreCurrent;

  AugmentingPathSearch(TimeExpandedNetwork network) {
    this.network = network;
    sourceCount = network.supply.length;
    terminalLabels = new int[LABEL_SIZE * (sourceCount + network.sinkCapacityLeft.length)];
    earliestStep = new int[network.problem.nodeCount()];
    doorsDone = new int[network.sinkCapacityLeft.length];
    updateEarliestSteps();
  }

  /** Starts the next level. Each unit sent at level n adds n steps to the total arrival time. */
  void beginLevel() {
    level = network.lastStep;
    Arrays.fill(doorsDone, 0);
    labels = level < labels.length ? labels : Arrays.copyOf(labels, network.arcStates.length);
    labels[level] = new int[LABEL_SIZE * earliestStep.length];
  }

  /**
   * Returns true if the first sink has just become full. From then on, paths through a full sink
   * matter, so the caller must start the level again.
   */
  boolean startsUsingPotentials() {
    if (usesPotentials
        || Arrays.stream(network.sinkCapacityLeft).noneMatch(places -> places == 0)) {
      return false;
    }
    usesPotentials = true;
    IntStream.rangeClosed(0, level).forEach(step -> unfreeze(labels[step]));
    unfreeze(terminalLabels);
    IntStream.range(0, network.sinkCapacityLeft.length)
        .forEach(sink -> terminalLabels[LABEL_SIZE * (sourceCount + sink) + POTENTIAL] = level);
    return true;
  }

  /**
   * Unfreezes the nodes. A node's potential becomes the number of levels for which it was frozen.
   */
  private void unfreeze(int[] row) {
    for (int at = 0; at < row.length; at += LABEL_SIZE) {
      row[at + POTENTIAL] = row[at] < 0 ? level - ~row[at] : 0;
      row[at] = 0;
    }
  }

  /** Recomputes {@link #earliestStep} from the sources that still have supply. */
  private void updateEarliestSteps() {
    Arrays.fill(earliestStep, TimeExpandedNetwork.NEVER);
    for (int entry = 0; entry < network.sourceOf.length; entry++) {
      if (network.supply[network.sourceOf[entry]] > 0) {
        FlowOverTimeProblem.Entry at = network.entries.get(entry);
        earliestStep[at.node()] = Math.min(earliestStep[at.node()], at.firstStep());
      }
    }
    network.propagateEarliestSteps(earliestStep);
    earliestStepsAreCurrent = true;
    visitsSinceUpdate = 0;
  }

  /**
   * Sends flow along one path into a sink with room. Returns the amount, or 0 if this level has no
   * more paths. The sink's doors are tried one by one, so that the nodes behind an unreachable door
   * are frozen at once.
   */
  int augmentInto(int sink) {
    int root = sourceCount + sink;
    List<Integer> doors = network.problem.sinks().get(sink).nodes();
    while (terminalLabels[LABEL_SIZE * root] != ~level) {
      int sent =
          usesPotentials || doorsDone[sink] == doors.size()
              ? search(root, TimeExpandedNetwork.NONE)
              : search(root, doors.get(doorsDone[sink]));
      if (sent > 0) {
        return sent;
      }
      doorsDone[sink]++;
    }
    return 0;
  }

  /**
   * Searches from one door at the newest step. If the door is {@link TimeExpandedNetwork#NONE},
   * searches from the whole sink.
   */
  private int search(int root, int door) {
    if (!earliestStepsAreCurrent
        && visitsSinceUpdate > earliestStep.length + network.sourceOf.length / 8) {
      updateEarliestSteps();
    }
    search++;
    visitedCount = 0;
    fifoCount = 0;
    priorityQueue.clear();
    visitTerminal(
        root,
        terminalLabels[LABEL_SIZE * root + POTENTIAL],
        TimeExpandedNetwork.NONE,
        TimeExpandedNetwork.NONE,
        0);
    if (door != TimeExpandedNetwork.NONE) {
      priorityQueue.clear();
      if (level <= network.problem.horizonSteps()) {
        visit(door, level, 0, 0, TimeExpandedNetwork.NONE);
      }
    }
    for (int done = 0; !priorityQueue.isEmpty() || done < fifoCount; ) {
      int index = priorityQueue.isEmpty() ? fifoQueue[done++] : priorityQueue.removeMin();
      int id = visited[index];
      if (id < 0) {
        expandTerminal(~id, index);
      } else {
        int entry = expand(network.nodeOf(id), network.stepOf(id), index);
        if (entry != TimeExpandedNetwork.NONE) {
          visitsSinceUpdate += visitedCount;
          return augment(entry, index);
        }
      }
    }
    for (int index = door == TimeExpandedNetwork.NONE ? 0 : 1; index < visitedCount; index++) {
      int[] row = visited[index] < 0 ? terminalLabels : labels[network.stepOf(visited[index])];
      int at = LABEL_SIZE * (visited[index] < 0 ? ~visited[index] : network.nodeOf(visited[index]));
      row[at] = ~level;
      row[at + POTENTIAL]++;
    }
    return 0;
  }

  /**
   * Visits a node's predecessors in the residual network. Returns an entry at the node whose source
   * has supply, or {@link TimeExpandedNetwork#NONE}.
   */
  private int expand(int node, int step, int index) {
    int potential = labels[step][LABEL_SIZE * node + POTENTIAL];
    labels[step][LABEL_SIZE * node + FAILED_VISITS]++;
    for (int i = network.entriesAt.start(node); i < network.entriesAt.end(node); i++) {
      int entry = network.entriesAt.link(i);
      int source = network.sourceOf[entry];
      if (isUnvisited(terminalLabels[LABEL_SIZE * source])
          && step >= network.entries.get(entry).firstStep()
          && step <= network.lastStepOf(entry)) {
        if (network.supply[source] > 0) {
          return entry;
        }
        visitTerminal(source, potential, index, entry, priority(node, step));
      }
    }
    int[] here = network.arcStates[step];
    for (int i = network.entering.start(node); i < network.entering.end(node); i++) {
      int arc = network.entering.link(i);
      if (here[2 * arc] > 0) {
        visit(network.from[arc], step - network.transitSteps[arc], potential, index, 2 * arc);
      }
    }
    for (int i = network.leaving.start(node); i < network.leaving.end(node); i++) {
      int arc = network.leaving.link(i);
      int later = step + network.transitSteps[arc];
      if (later <= level && network.flow(arc, later) > 0) {
        visit(network.to[arc], later, potential, index, 2 * arc + 1);
      }
    }
    if (network.sinkAt[node] != TimeExpandedNetwork.NONE
        && network.arrived[step][network.sinkIndexAt[node]] > 0) {
      visitTerminal(
          sourceCount + network.sinkAt[node], potential + step, index, TimeExpandedNetwork.NONE, 0);
    }
    return TimeExpandedNetwork.NONE;
  }

  /**
   * Visits a terminal's predecessors in the residual network. For a source, these are its
   * departures. For a sink, they are its doors at the steps that fit its potential.
   */
  private void expandTerminal(int terminal, int index) {
    int potential = terminalLabels[LABEL_SIZE * terminal + POTENTIAL];
    if (terminal < sourceCount) {
      List<TimeExpandedNetwork.Departure> departures = network.departures.get(terminal);
      departures.removeIf(departure -> departure.amount == 0);
      departures.forEach(
          departure ->
              visit(
                  network.entries.get(departure.entry).node(),
                  departure.step,
                  potential,
                  index,
                  departure.entry));
      return;
    }
    for (int node : network.problem.sinks().get(terminal - sourceCount).nodes()) {
      for (int step = Math.min(potential, network.problem.horizonSteps());
          step >= (usesPotentials ? 0 : level);
          step--) {
        visit(node, step, potential - step, index, TimeExpandedNetwork.NONE);
      }
    }
  }

  private boolean isUnvisited(int mark) {
    return mark != search && (usesPotentials ? mark != ~level : mark >= 0);
  }

  private float priority(int node, int step) {
    return earliestStep[node]
        + (float) FAILED_VISIT_PENALTY * labels[step][LABEL_SIZE * node + FAILED_VISITS];
  }

  private void visit(int node, int step, int potential, int successorIndex, int arcOrEntry) {
    int[] row = labels[step];
    if (isUnvisited(row[LABEL_SIZE * node]) && row[LABEL_SIZE * node + POTENTIAL] == potential) {
      row[LABEL_SIZE * node] = search;
      add(
          network.id(node, step),
          successorIndex,
          arcOrEntry,
          potential > 0 || earliestStep[node] == TimeExpandedNetwork.NEVER,
          priority(node, step));
    }
  }

  private void visitTerminal(
      int terminal, int potential, int successorIndex, int arcOrEntry, float queuePriority) {
    int mark = terminalLabels[LABEL_SIZE * terminal];
    if ((terminal < sourceCount ? isUnvisited(mark) : mark != search && mark != ~level)
        && terminalLabels[LABEL_SIZE * terminal + POTENTIAL] == potential) {
      terminalLabels[LABEL_SIZE * terminal] = search;
      add(
          ~terminal,
          successorIndex,
          arcOrEntry,
          terminal < sourceCount && potential > 0,
          queuePriority);
    }
  }

  private void add(
      int id, int successorIndex, int arcOrEntry, boolean toFifo, float queuePriority) {
    if (visitedCount == visited.length) {
      visited = Arrays.copyOf(visited, 2 * visitedCount);
      successor = Arrays.copyOf(successor, 2 * visitedCount);
      via = Arrays.copyOf(via, 2 * visitedCount);
      fifoQueue = Arrays.copyOf(fifoQueue, 2 * visitedCount);
    }
    visited[visitedCount] = id;
    successor[visitedCount] = successorIndex;
    via[visitedCount] = arcOrEntry;
    if (toFifo) {
      fifoQueue[fifoCount++] = visitedCount++;
    } else {
      priorityQueue.add(visitedCount++, queuePriority);
    }
  }

  private int augment(int entry, int first) {
    int source = network.sourceOf[entry];
    int sink = ~visited[0] - sourceCount;
    int amount = Math.min(network.supply[source], network.sinkCapacityLeft[sink]);
    for (int index = first; index > 0; index = successor[index]) {
      amount = Math.min(amount, sendAlong(index, 0));
    }
    for (int index = first; index > 0; index = successor[index]) {
      sendAlong(index, amount);
      if (visited[index] >= 0) {
        labels[network.stepOf(visited[index])][
                LABEL_SIZE * network.nodeOf(visited[index]) + FAILED_VISITS] =
            0;
      }
    }
    network.departure(entry, network.stepOf(visited[first])).amount += amount;
    network.supply[source] -= amount;
    network.sinkCapacityLeft[sink] -=
        network.sinkCapacityLeft[sink] == FlowOverTimeProblem.UNLIMITED ? 0 : amount;
    earliestStepsAreCurrent &= network.supply[source] > 0;
    return amount;
  }

  /**
   * Sends an amount from one node of the path to the next. Returns the residual capacity that is
   * left between them.
   */
  private int sendAlong(int index, int amount) {
    int tail = visited[index];
    int head = visited[successor[index]];
    if (tail >= 0 && head >= 0) {
      int arc = via[index] >> 1;
      boolean forwards = (via[index] & 1) == 0;
      int step = network.stepOf(forwards ? head : tail);
      network.send(arc, step, forwards ? amount : -amount);
      return forwards ? network.residualCapacity(arc, step) : network.flow(arc, step);
    }
    int id = Math.max(tail, head);
    if (~Math.min(tail, head) < sourceCount) {
      TimeExpandedNetwork.Departure departure = network.departure(via[index], network.stepOf(id));
      departure.amount += tail < 0 ? amount : -amount;
      return tail < 0 ? Integer.MAX_VALUE : departure.amount;
    }
    int[] arrived = network.arrived[network.stepOf(id)];
    int door = network.sinkIndexAt[network.nodeOf(id)];
    arrived[door] += head < 0 ? amount : -amount;
    return head < 0 ? Integer.MAX_VALUE : arrived[door];
  }
}
