package highground.optimisation.earliestarrival;

import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves a {@link FlowOverTimeProblem}: finds the flow that delivers the most supply to the sinks,
 * with the least total arrival time.
 *
 * <p>The method is successive shortest paths. The only cost is the time of arrival, so the method
 * is a maximum flow in a time-expanded network that grows by one step at a time.
 */
public final class EarliestArrivalFlow {
  /** Receives the path of each unit of flow. */
  interface PathListener {
    void accept(int source, int entryOfSource, int step, List<Integer> arcs, int arrivalStep);
  }

  private final TimeExpandedNetwork network;
  private long delivered;

  /**
   * Solves the problem. {@code progress} is given the share of the supply that has arrived so far.
   */
  public EarliestArrivalFlow(FlowOverTimeProblem problem, DoubleConsumer progress) {
    network = new TimeExpandedNetwork(problem);
    AugmentingPathSearch search = new AugmentingPathSearch(network);
    long supply = Arrays.stream(network.supply).asLongStream().sum();
    for (int idleSteps = 0; delivered < supply; ) {
      network.addStep();
      search.beginLevel();
      long before = delivered;
      for (int sink = 0; sink < network.sinkCapacityLeft.length; sink++) {
        for (int sent = 1;
            sent > 0 && network.sinkCapacityLeft[sink] > 0 && delivered < supply;
            delivered += sent) {
          Cancellation.check();
          sent = search.augmentInto(sink);
        }
        sink = search.startsUsingPotentials() ? -1 : sink;
      }
      progress.accept((double) delivered / supply);
      idleSteps = delivered > before ? 0 : idleSteps + 1;
      // The termination test visits the whole network, so it runs only after 8, 16, 32 and so on
      // idle steps.
      if (idleSteps >= 8
          && Integer.bitCount(idleSteps) == 1
          && !TerminationTest.moreFlowIsPossible(network)) {
        break;
      }
    }
  }

  public long delivered() {
    return delivered;
  }

  /** The sum of the arrival steps of all delivered units. */
  public long totalArrivalSteps() {
    return IntStream.rangeClosed(0, network.lastStep)
        .mapToLong(step -> (long) step * Arrays.stream(network.arrived[step]).sum())
        .sum();
  }

  public int lastStep() {
    return network.lastStep;
  }

  int flow(int arc, int step) {
    return network.flow(arc, step);
  }

  boolean isSaturated(int arc, int step) {
    return network.flow(arc, step) > 0 && network.residualCapacity(arc, step) == 0;
  }

  /** Decomposes the flow into one path for each unit. This removes the flow from the network. */
  void decompose(PathListener listener) {
    for (int source = 0; source < network.supply.length; source++) {
      Cancellation.check();
      for (TimeExpandedNetwork.Departure departure : network.departures.get(source)) {
        while (departure.amount > 0) {
          tracePath(source, departure, listener);
        }
      }
    }
  }

  private void tracePath(
      int source, TimeExpandedNetwork.Departure departure, PathListener listener) {
    List<Integer> arcs = new ArrayList<>();
    int node = network.entries.get(departure.entry).node();
    int step = departure.step;
    // The unit is removed from each arc at once, so a cycle of arcs with zero transit time cannot
    // trap this loop.
    while (network.sinkAt[node] == TimeExpandedNetwork.NONE
        || network.arrived[step][network.sinkIndexAt[node]] == 0) {
      int arc = usedArcFrom(node, step);
      arcs.add(arc);
      step += network.transitSteps[arc];
      network.send(arc, step, -1);
      node = network.to[arc];
    }
    network.arrived[step][network.sinkIndexAt[node]]--;
    departure.amount--;
    listener.accept(
        source, departure.entry - network.firstEntry[source], departure.step, arcs, step);
  }

  private int usedArcFrom(int node, int step) {
    for (int i = network.leaving.start(node); i < network.leaving.end(node); i++) {
      int arc = network.leaving.link(i);
      if (step + network.transitSteps[arc] <= network.lastStep
          && network.flow(arc, step + network.transitSteps[arc]) > 0) {
        return arc;
      }
    }
    throw new IllegalStateException("Flow is not conserved");
  }
}
