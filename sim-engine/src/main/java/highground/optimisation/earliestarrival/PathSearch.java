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
final class PathSearch {
  /**
   * Each search that expanded a node but found its path elsewhere lowers the node's priority by
   * this many steps.
   */
  private static final int VAIN_WEIGHT = 5;

  private static final int FIELDS = 3;
  private static final int POTENTIAL = 1;
  private static final int VAIN_TRIES = 2;

  private final TimeLayers net;
  private final int sources;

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
  private final int[] endLabels;

  /** For each node, the earliest step at which any remaining source could reach it. */
  private final int[] earliest;

  private final int[] doorsDone;
  private final NodeHeap near = new NodeHeap();

  // The nodes that the current search has visited. Each has its successor towards the sink, and the
  // arc or entry that leads to the successor.
  private int[] seen = new int[1024];
  private int[] next = new int[1024];
  private int[] via = new int[1024];
  private int count;

  /**
   * The visited nodes for which the priority means nothing, such as nodes with a potential above 0.
   * They are expanded last, first in, first out.
   */
  private int[] plain = new int[1024];

  private int plainCount;
  private int search;
  private int level;

  /**
   * False until a sink is full. Until then a frozen node stays frozen, and the potentials need no
   * updates.
   */
  private boolean priced;

  private long visitsSinceAiming;
  private boolean aimed;

  PathSearch(TimeLayers net) {
    this.net = net;
    sources = net.supply.length;
    endLabels = new int[FIELDS * (sources + net.room.length)];
    earliest = new int[net.problem.nodeCount()];
    doorsDone = new int[net.room.length];
    aim();
  }

  /** Starts the next level. Each unit sent at level n adds n steps to the total arrival time. */
  void beginLevel() {
    level = net.lastStep;
    Arrays.fill(doorsDone, 0);
    labels = level < labels.length ? labels : Arrays.copyOf(labels, net.arcs.length);
    labels[level] = new int[FIELDS * earliest.length];
  }

  /**
   * Returns true if the first sink has just become full. From then on, paths through a full sink
   * matter, so the caller must start the level again.
   */
  boolean startsPricing() {
    if (priced || Arrays.stream(net.room).noneMatch(places -> places == 0)) {
      return false;
    }
    priced = true;
    IntStream.rangeClosed(0, level).forEach(step -> thaw(labels[step]));
    thaw(endLabels);
    IntStream.range(0, net.room.length)
        .forEach(sink -> endLabels[FIELDS * (sources + sink) + POTENTIAL] = level);
    return true;
  }

  /**
   * Unfreezes the nodes. A node's potential becomes the number of levels for which it was frozen.
   */
  private void thaw(int[] row) {
    for (int at = 0; at < row.length; at += FIELDS) {
      row[at + POTENTIAL] = row[at] < 0 ? level - ~row[at] : 0;
      row[at] = 0;
    }
  }

  /** Recomputes {@link #earliest} from the sources that still have supply. */
  private void aim() {
    Arrays.fill(earliest, TimeLayers.NEVER);
    for (int entry = 0; entry < net.sourceOf.length; entry++) {
      if (net.supply[net.sourceOf[entry]] > 0) {
        FlowProblem.Entry at = net.entries.get(entry);
        earliest[at.node()] = Math.min(earliest[at.node()], at.firstStep());
      }
    }
    net.spread(earliest);
    aimed = true;
    visitsSinceAiming = 0;
  }

  /**
   * Sends flow along one path into a sink with room. Returns the amount, or 0 if this level has no
   * more paths. The sink's doors are tried one by one, so that the nodes behind an unreachable door
   * are frozen at once.
   */
  int fill(int sink) {
    int root = sources + sink;
    List<Integer> doors = net.problem.sinks().get(sink).nodes();
    while (endLabels[FIELDS * root] != ~level) {
      int sent =
          priced || doorsDone[sink] == doors.size()
              ? search(root, TimeLayers.NONE)
              : search(root, doors.get(doorsDone[sink]));
      if (sent > 0) {
        return sent;
      }
      doorsDone[sink]++;
    }
    return 0;
  }

  /**
   * Searches from one door at the newest step. If the door is {@link TimeLayers#NONE}, searches
   * from the whole sink.
   */
  private int search(int root, int door) {
    if (!aimed && visitsSinceAiming > earliest.length + net.sourceOf.length / 8) {
      aim();
    }
    search++;
    count = 0;
    plainCount = 0;
    near.clear();
    visitEnd(root, endLabels[FIELDS * root + POTENTIAL], TimeLayers.NONE, TimeLayers.NONE, 0);
    if (door != TimeLayers.NONE) {
      near.clear();
      if (level <= net.problem.horizonSteps()) {
        visit(door, level, 0, 0, TimeLayers.NONE);
      }
    }
    for (int done = 0; !near.isEmpty() || done < plainCount; ) {
      int index = near.isEmpty() ? plain[done++] : near.removeCheapest();
      int id = seen[index];
      if (id < 0) {
        expandEnd(~id, index);
      } else {
        int entry = expand(net.nodeOf(id), net.stepOf(id), index);
        if (entry != TimeLayers.NONE) {
          visitsSinceAiming += count;
          return augment(entry, index);
        }
      }
    }
    for (int index = door == TimeLayers.NONE ? 0 : 1; index < count; index++) {
      int[] row = seen[index] < 0 ? endLabels : labels[net.stepOf(seen[index])];
      int at = FIELDS * (seen[index] < 0 ? ~seen[index] : net.nodeOf(seen[index]));
      row[at] = ~level;
      row[at + POTENTIAL]++;
    }
    return 0;
  }

  /**
   * Visits a node's predecessors in the residual network. Returns an entry at the node whose source
   * has supply, or {@link TimeLayers#NONE}.
   */
  private int expand(int node, int step, int index) {
    int potential = labels[step][FIELDS * node + POTENTIAL];
    labels[step][FIELDS * node + VAIN_TRIES]++;
    for (int i = net.entriesAt.start(node); i < net.entriesAt.end(node); i++) {
      int entry = net.entriesAt.link(i);
      int source = net.sourceOf[entry];
      if (isFresh(endLabels[FIELDS * source])
          && step >= net.entries.get(entry).firstStep()
          && step <= net.lastStepOf(entry)) {
        if (net.supply[source] > 0) {
          return entry;
        }
        visitEnd(source, potential, index, entry, key(node, step));
      }
    }
    int[] here = net.arcs[step];
    for (int i = net.entering.start(node); i < net.entering.end(node); i++) {
      int arc = net.entering.link(i);
      if (here[2 * arc] > 0) {
        visit(net.from[arc], step - net.steps[arc], potential, index, 2 * arc);
      }
    }
    for (int i = net.leaving.start(node); i < net.leaving.end(node); i++) {
      int arc = net.leaving.link(i);
      int later = step + net.steps[arc];
      if (later <= level && net.flow(arc, later) > 0) {
        visit(net.to[arc], later, potential, index, 2 * arc + 1);
      }
    }
    if (net.sinkAt[node] != TimeLayers.NONE && net.arrived[step][net.sinkIndexAt[node]] > 0) {
      visitEnd(sources + net.sinkAt[node], potential + step, index, TimeLayers.NONE, 0);
    }
    return TimeLayers.NONE;
  }

  /**
   * Visits a terminal's predecessors in the residual network. For a source, these are its
   * departures. For a sink, they are its doors at the steps that fit its potential.
   */
  private void expandEnd(int end, int index) {
    int potential = endLabels[FIELDS * end + POTENTIAL];
    if (end < sources) {
      List<TimeLayers.Departure> own = net.departures.get(end);
      own.removeIf(departure -> departure.amount == 0);
      own.forEach(
          departure ->
              visit(
                  net.entries.get(departure.entry).node(),
                  departure.step,
                  potential,
                  index,
                  departure.entry));
      return;
    }
    for (int node : net.problem.sinks().get(end - sources).nodes()) {
      for (int step = Math.min(potential, net.problem.horizonSteps());
          step >= (priced ? 0 : level);
          step--) {
        visit(node, step, potential - step, index, TimeLayers.NONE);
      }
    }
  }

  private boolean isFresh(int mark) {
    return mark != search && (priced ? mark != ~level : mark >= 0);
  }

  private float key(int node, int step) {
    return earliest[node] + (float) VAIN_WEIGHT * labels[step][FIELDS * node + VAIN_TRIES];
  }

  private void visit(int node, int step, int potential, int leadsTo, int by) {
    int[] row = labels[step];
    if (isFresh(row[FIELDS * node]) && row[FIELDS * node + POTENTIAL] == potential) {
      row[FIELDS * node] = search;
      add(
          net.id(node, step),
          leadsTo,
          by,
          potential > 0 || earliest[node] == TimeLayers.NEVER,
          key(node, step));
    }
  }

  private void visitEnd(int end, int potential, int leadsTo, int by, float key) {
    int mark = endLabels[FIELDS * end];
    if ((end < sources ? isFresh(mark) : mark != search && mark != ~level)
        && endLabels[FIELDS * end + POTENTIAL] == potential) {
      endLabels[FIELDS * end] = search;
      add(~end, leadsTo, by, end < sources && potential > 0, key);
    }
  }

  private void add(int id, int leadsTo, int by, boolean isPlain, float key) {
    if (count == seen.length) {
      seen = Arrays.copyOf(seen, 2 * count);
      next = Arrays.copyOf(next, 2 * count);
      via = Arrays.copyOf(via, 2 * count);
      plain = Arrays.copyOf(plain, 2 * count);
    }
    seen[count] = id;
    next[count] = leadsTo;
    via[count] = by;
    if (isPlain) {
      plain[plainCount++] = count++;
    } else {
      near.add(count++, key);
    }
  }

  private int augment(int entry, int first) {
    int source = net.sourceOf[entry];
    int sink = ~seen[0] - sources;
    int amount = Math.min(net.supply[source], net.room[sink]);
    for (int index = first; index > 0; index = next[index]) {
      amount = Math.min(amount, shift(index, 0));
    }
    for (int index = first; index > 0; index = next[index]) {
      shift(index, amount);
      if (seen[index] >= 0) {
        labels[net.stepOf(seen[index])][FIELDS * net.nodeOf(seen[index]) + VAIN_TRIES] = 0;
      }
    }
    net.departure(entry, net.stepOf(seen[first])).amount += amount;
    net.supply[source] -= amount;
    net.room[sink] -= net.room[sink] == FlowProblem.UNLIMITED ? 0 : amount;
    aimed &= net.supply[source] > 0;
    return amount;
  }

  /**
   * Sends an amount from one node of the path to the next. Returns the residual capacity that is
   * left between them.
   */
  private int shift(int index, int amount) {
    int tail = seen[index];
    int head = seen[next[index]];
    if (tail >= 0 && head >= 0) {
      int arc = via[index] >> 1;
      boolean forwards = (via[index] & 1) == 0;
      int step = net.stepOf(forwards ? head : tail);
      net.send(arc, step, forwards ? amount : -amount);
      return forwards ? net.free(arc, step) : net.flow(arc, step);
    }
    int id = Math.max(tail, head);
    if (~Math.min(tail, head) < sources) {
      TimeLayers.Departure departure = net.departure(via[index], net.stepOf(id));
      departure.amount += tail < 0 ? amount : -amount;
      return tail < 0 ? Integer.MAX_VALUE : departure.amount;
    }
    int[] arrived = net.arrived[net.stepOf(id)];
    int door = net.sinkIndexAt[net.nodeOf(id)];
    arrived[door] += head < 0 ? amount : -amount;
    return head < 0 ? Integer.MAX_VALUE : arrived[door];
  }
}
