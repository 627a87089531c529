package highground.optimisation.earliestarrival;

import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Solves a {@link FlowProblem}: finds the flow that delivers the most supply to the sinks, with the
 * least total arrival time.
 *
 * <p>The method is successive shortest paths. The only cost is the time of arrival, so the method
 * is a maximum flow in a time-expanded network that grows by one step at a time.
 */
public final class FlowOverTime {
  /** Receives the path of each unit of flow. */
  interface Units {
    void take(int source, int entryOfSource, int step, List<Integer> arcs, int arrivalStep);
  }

  private final TimeLayers net;
  private long delivered;

  /**
   * Solves the problem. {@code progress} is given the share of the supply that has arrived so far.
   */
  public FlowOverTime(FlowProblem problem, DoubleConsumer progress) {
    net = new TimeLayers(problem);
    PathSearch search = new PathSearch(net);
    long supply = Arrays.stream(net.supply).asLongStream().sum();
    for (int idleSteps = 0; delivered < supply; ) {
      net.addStep();
      search.beginLevel();
      long before = delivered;
      for (int sink = 0; sink < net.room.length; sink++) {
        for (int sent = 1;
            sent > 0 && net.room[sink] > 0 && delivered < supply;
            delivered += sent) {
          Cancellation.check();
          sent = search.fill(sink);
        }
        sink = search.startsPricing() ? -1 : sink;
      }
      progress.accept((double) delivered / supply);
      idleSteps = delivered > before ? 0 : idleSteps + 1;
      // The termination test visits the whole network, so it runs only after 8, 16, 32 and so on
      // idle steps.
      if (idleSteps >= 8 && Integer.bitCount(idleSteps) == 1 && !Hope.remains(net)) {
        break;
      }
    }
  }

  public long delivered() {
    return delivered;
  }

  /** The sum of the arrival steps of all delivered units. */
  public long totalSteps() {
    return IntStream.rangeClosed(0, net.lastStep)
        .mapToLong(step -> (long) step * Arrays.stream(net.arrived[step]).sum())
        .sum();
  }

  public int lastStep() {
    return net.lastStep;
  }

  int flow(int arc, int step) {
    return net.flow(arc, step);
  }

  boolean isFull(int arc, int step) {
    return net.flow(arc, step) > 0 && net.free(arc, step) == 0;
  }

  /** Decomposes the flow into one path for each unit. This removes the flow from the network. */
  void split(Units units) {
    for (int source = 0; source < net.supply.length; source++) {
      Cancellation.check();
      for (TimeLayers.Departure departure : net.departures.get(source)) {
        while (departure.amount > 0) {
          follow(source, departure, units);
        }
      }
    }
  }

  private void follow(int source, TimeLayers.Departure departure, Units units) {
    List<Integer> arcs = new ArrayList<>();
    int node = net.entries.get(departure.entry).node();
    int step = departure.step;
    // The unit is removed from each arc at once, so a cycle of arcs with zero transit time cannot
    // trap this loop.
    while (net.sinkAt[node] == TimeLayers.NONE || net.arrived[step][net.sinkIndexAt[node]] == 0) {
      int arc = usedArcFrom(node, step);
      arcs.add(arc);
      step += net.steps[arc];
      net.send(arc, step, -1);
      node = net.to[arc];
    }
    net.arrived[step][net.sinkIndexAt[node]]--;
    departure.amount--;
    units.take(source, departure.entry - net.firstEntry[source], departure.step, arcs, step);
  }

  private int usedArcFrom(int node, int step) {
    for (int i = net.leaving.start(node); i < net.leaving.end(node); i++) {
      int arc = net.leaving.link(i);
      if (step + net.steps[arc] <= net.lastStep && net.flow(arc, step + net.steps[arc]) > 0) {
        return arc;
      }
    }
    throw new IllegalStateException("Flow is not conserved");
  }
}
