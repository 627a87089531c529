package highground.simulation.routing;

import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Passage;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.SimulationLinks;
import highground.simulation.evacuation.Sinks;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Travellers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The latest time at which a traveller can leave each node and still reach safety before the water,
 * through empty streets. A backward Dijkstra search finds these times. A link counts as unusable
 * from its first flooding, or from a permanent closure.
 */
public final class LatestDepartureTimes {
  /** The deadline of a node that has a route which never floods. */
  public static final double NO_DEADLINE = Double.POSITIVE_INFINITY;

  private record Label(int node, double seconds) {}

  private final EvacuationProblem evacuation;
  private final SimulationLinks links;
  private final float metresPerSecond;
  private final double[] latestSeconds;

  /** An infinite speed stands for each link's own free speed. */
  public LatestDepartureTimes(
      EvacuationProblem evacuation, IntPredicate isGoal, float metresPerSecond) {
    this.evacuation = evacuation;
    this.metresPerSecond = metresPerSecond;
    links = evacuation.links();
    latestSeconds = new double[links.nodeCount()];
    Arrays.setAll(
        latestSeconds, node -> isGoal.test(node) ? latestAtDoor(node) : Double.NEGATIVE_INFINITY);
    PriorityQueue<Label> open =
        new PriorityQueue<>(Comparator.comparingDouble(Label::seconds).reversed());
    IntStream.range(0, latestSeconds.length)
        .filter(isGoal)
        .forEach(node -> open.add(new Label(node, latestSeconds[node])));
    while (!open.isEmpty()) {
      Label label = open.remove();
      for (int i = links.entering().start(label.node());
          label.seconds() == latestSeconds[label.node()] && i < links.entering().end(label.node());
          i++) {
        int link = links.entering().link(i);
        double through = latestEntrySeconds(link);
        if (through > Math.max(-1, latestSeconds[links.from(link)])) {
          latestSeconds[links.from(link)] = through;
          open.add(new Label(links.from(link), through));
        }
      }
    }
  }

  /** The latest time to enter a link at its start. */
  public double latestEntrySeconds(int link) {
    return Math.min(latestSecondsAlong(link, 0), closedSeconds(link) - 1);
  }

  private double latestAtDoor(int node) {
    Sinks sinks = evacuation.sinks();
    int climb = sinks.door(sinks.destinationAt(node)).climbSeconds();
    int floodSeconds =
        climb == 0
            ? ChangeEvents.NEVER
            : sinks.doorFloodSeconds(node, evacuation.actualChanges(), 0);
    return floodSeconds == ChangeEvents.NEVER ? NO_DEADLINE : floodSeconds - 1.0 - climb;
  }

  private double closedSeconds(int link) {
    if (evacuation.actualChanges().firstChangeSeconds(link) == ChangeEvents.NEVER) {
      return NO_DEADLINE;
    }
    return evacuation.actualChanges().of(link).stream()
        .filter(
            event ->
                event.state().passage() == Passage.CLOSED
                    && evacuation.actualChanges().openFromSeconds(link, event.seconds())
                        == ChangeEvents.NEVER)
        .mapToDouble(ChangeEvent::seconds)
        .findFirst()
        .orElse(NO_DEADLINE);
  }

  /** The latest time to set off along a link from this fraction of its length. */
  public double latestSecondsAlong(int link, double fraction) {
    if (!links.exists(link)
        || (links.startsWithoutFlow(link)
            && evacuation.actualChanges().firstChangeSeconds(link) == ChangeEvents.NEVER)) {
      return Double.NEGATIVE_INFINITY;
    }
    int floodSeconds = evacuation.actualChanges().floodedFromSeconds(link, 0);

    return Math.min(
            latestSeconds[links.to(link)],
            floodSeconds == ChangeEvents.NEVER ? NO_DEADLINE : floodSeconds - 1)
        - links.roundedSeconds(
            link, 1 - fraction, metresPerSecond, links.speedLimitMetresPerSecond(link));
  }

  /** The latest time to reach the street at this start. */
  public double latestSecondsFrom(Start start) {
    if (start instanceof Start.OnLink on) {
      return Math.max(
          latestSecondsAlong(on.link(), on.fraction()),
          on.reverse() == Link.NONE
              ? Double.NEGATIVE_INFINITY
              : latestSecondsAlong(on.reverse(), 1 - on.fraction()));
    }
    return start instanceof Start.AtNode at ? latestSeconds[at.node()] : NO_DEADLINE;
  }

  /**
   * The travellers who cannot reach a goal before the water by any route, at their own speed and
   * departure time.
   */
  public static BitSet travellersWithoutEscape(EvacuationProblem evacuation, IntPredicate isGoal) {
    Travellers travellers = evacuation.travellers();
    boolean fewSpeeds =
        IntStream.range(0, travellers.count())
                .mapToObj(travellers::desiredSpeedMetresPerSecond)
                .distinct()
                .limit(21)
                .count()
            <= 20;
    Map<Float, LatestDepartureTimes> bySpeed = new HashMap<>();
    BitSet late = new BitSet();
    for (int i = 0; i < travellers.count(); i++) {
      // If there are many speeds, each is rounded up to a multiple of 2 cm/s. A traveller who is
      // reported as late is then certainly late.
      float speed =
          fewSpeeds
              ? travellers.desiredSpeedMetresPerSecond(i)
              : (float) Math.ceil(travellers.desiredSpeedMetresPerSecond(i) * 50) / 50;
      LatestDepartureTimes deadlines =
          bySpeed.computeIfAbsent(
              speed, each -> new LatestDepartureTimes(evacuation, isGoal, each));
      late.set(
          i,
          travellers.caughtOffStreetSeconds(i) != ChangeEvents.NEVER
              || travellers.atStreetSeconds(i)
                  > deadlines.latestSecondsFrom(travellers.start(i)) + 1e-3);
    }
    return late;
  }
}
