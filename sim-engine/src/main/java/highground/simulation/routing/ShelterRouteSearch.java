package highground.simulation.routing;

import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.NodeHeap;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.SimulationLinks;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Traveller;
import java.util.BitSet;

/**
 * Finds the least-cost dry route to one shelter, given the flood and the queues. It is a
 * time-dependent A* search, with the travel times through empty streets as its heuristic. It is not
 * thread-safe.
 */
public final class ShelterRouteSearch {
  /** The search ignores routes that take longer than twice the free-flow time plus this delay. */
  private static final double MAX_DELAY_SECONDS = 3_600;

  private final EvacuationProblem evacuation;
  private final SimulationLinks links;
  private final ShelterTravelTimes shelterTimes;
  private final NodeHeap open = new NodeHeap();
  private final int[] seenInSearch;
  private final int[] settledInSearch;
  private final double[] cost;
  private final double[] seconds;
  private final int[] viaLink;
  private final BitSet isFirst = new BitSet();
  private LinkCosts costs;
  private int searchNumber;
  private boolean ordersByTime;
  private int goal;
  private int goalNode;
  private float metresPerSecond;
  private double costBound;
  private double latestSeconds;

  public ShelterRouteSearch(EvacuationProblem evacuation, ShelterTravelTimes shelterTimes) {
    this.evacuation = evacuation;
    this.shelterTimes = shelterTimes;
    links = evacuation.links();
    seenInSearch = new int[links.nodeCount()];
    settledInSearch = new int[links.nodeCount()];
    cost = new double[links.nodeCount()];
    seconds = new double[links.nodeCount()];
    viaLink = new int[links.nodeCount()];
    costs = new LinkCosts(evacuation, Congestion.none(links.count(), 1));
  }

  public void setCongestion(Congestion congestion) {
    costs = new LinkCosts(evacuation, congestion);
  }

  /**
   * The cost of the best route. It is infinite if no route is both dry and cheaper than the bound.
   */
  public double findLeastCost(Traveller traveller, int shelter, double boundSeconds) {
    ordersByTime = false;
    double cheapest = search(traveller, shelter, boundSeconds);
    // The least-cost route to a junction may arrive there too late, while a faster route closer to
    // the water would be in time. So search again, by arrival time.
    ordersByTime =
        cheapest == Double.POSITIVE_INFINITY
            && boundSeconds >= FloodPenalty.FLOODED_SECONDS
            && evacuation.safetyMarginSeconds() > 0;
    return ordersByTime ? search(traveller, shelter, boundSeconds) : cheapest;
  }

  private double search(Traveller traveller, int shelter, double boundSeconds) {
    searchNumber++;
    goal = shelter;
    metresPerSecond = traveller.desiredSpeedMetresPerSecond();
    costBound = Math.min(boundSeconds, FloodPenalty.FLOODED_SECONDS);
    latestSeconds =
        traveller.atStreetSeconds()
            + MAX_DELAY_SECONDS
            + 2 * shelterTimes.seconds(shelter, traveller.start(), metresPerSecond);
    open.clear();
    if (traveller.start() instanceof Start.OnLink on) {
      labelFirstLink(on.link(), traveller);
      labelFirstLink(on.reverse(), traveller);
    } else if (traveller.start() instanceof Start.AtNode at) {
      if (isGoal(at.node())) {
        label(at.node(), Link.NONE, 0, traveller.atStreetSeconds(), true);
      } else {
        settledInSearch[at.node()] = searchNumber;
        for (int i = links.leaving().start(at.node()); i < links.leaving().end(at.node()); i++) {
          labelFirstLink(links.leaving().link(i), traveller);
        }
      }
    }
    while (!open.isEmpty()) {
      int node = open.removeMin();
      if (isGoal(node)) {
        goalNode = node;
        double total = cost[node] + costs.doorCost(node, seconds[node]);
        return total < costBound ? total : Double.POSITIVE_INFINITY;
      }
      if (settledInSearch[node] != searchNumber) {
        settledInSearch[node] = searchNumber;
        expand(node);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean isGoal(int node) {
    return goal == ShelterTravelTimes.ANY_UNLIMITED
        ? evacuation.sinks().isUnlimitedAt(node)
        : evacuation.sinks().destinationAt(node) == goal;
  }

  private void labelFirstLink(int link, Traveller traveller) {
    if (link != Link.NONE) {
      double first = costs.firstLinkCost(link, traveller);
      label(links.to(link), link, first, costs.exitSeconds(), true);
    }
  }

  private void expand(int node) {
    Adjacency leaving = links.leaving();
    for (int i = leaving.start(node); i < leaving.end(node); i++) {
      int link = leaving.link(i);
      if (settledInSearch[links.to(link)] != searchNumber) {
        double through = cost[node] + costs.linkCost(link, seconds[node], metresPerSecond);
        label(links.to(link), link, through, costs.exitSeconds(), false);
      }
    }
  }

  private void label(int node, int link, double costSoFar, double atSeconds, boolean first) {
    double lowerBoundSeconds = shelterTimes.lowerBoundSeconds(goal, node, metresPerSecond);
    if (settledInSearch[node] != searchNumber
        && costSoFar + lowerBoundSeconds < costBound
        && atSeconds + lowerBoundSeconds < latestSeconds
        && (seenInSearch[node] != searchNumber
            || (ordersByTime ? atSeconds < seconds[node] : costSoFar < cost[node]))) {
      seenInSearch[node] = searchNumber;
      cost[node] = costSoFar;
      seconds[node] = atSeconds;
      viaLink[node] = link;
      isFirst.set(node, first);
      open.add(node, (float) ((ordersByTime ? atSeconds : costSoFar) + lowerBoundSeconds));
    }
  }

  /** Stores and returns the route of the last search. */
  public int route(Routes routes) {
    int route = Routes.END;
    for (int node = goalNode; viaLink[node] != Link.NONE; node = links.from(viaLink[node])) {
      route = routes.prepend(viaLink[node], route);
      if (isFirst.get(node)) {
        break;
      }
    }
    return route;
  }
}
