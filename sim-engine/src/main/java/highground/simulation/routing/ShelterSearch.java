package highground.simulation.routing;

import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.NodeHeap;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Links;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Traveller;
import java.util.BitSet;

/**
 * Finds the least-cost dry route to one shelter, given the flood and the queues. It is a
 * time-dependent A* search, with the travel times through empty streets as its heuristic. It is not
 * thread-safe.
 */
public final class ShelterSearch {
  /** The search ignores routes that take longer than twice the free-flow time plus this delay. */
  private static final double LONGEST_DELAY_SECONDS = 3_600;

  private final Evacuation evacuation;
  private final Links links;
  private final ShelterReach reach;
  private final NodeHeap open = new NodeHeap();
  private final int[] seenIn;
  private final int[] settledIn;
  private final double[] cost;
  private final double[] seconds;
  private final int[] viaLink;
  private final BitSet isFirst = new BitSet();
  private LinkCosts costs;
  private int search;
  private boolean byTime;
  private int goal;
  private int door;
  private float metresPerSecond;
  private double mostCost;
  private double latestSeconds;

  public ShelterSearch(Evacuation evacuation, ShelterReach reach) {
    this.evacuation = evacuation;
    this.reach = reach;
    links = evacuation.links();
    seenIn = new int[links.nodeCount()];
    settledIn = new int[links.nodeCount()];
    cost = new double[links.nodeCount()];
    seconds = new double[links.nodeCount()];
    viaLink = new int[links.nodeCount()];
    costs = new LinkCosts(evacuation, Congestion.none(links.count(), 1));
  }

  public void expect(Congestion congestion) {
    costs = new LinkCosts(evacuation, congestion);
  }

  /**
   * The cost of the best route. It is infinite if no route is both dry and cheaper than the bound.
   */
  public double find(Traveller traveller, int shelter, double boundSeconds) {
    byTime = false;
    double cheapest = search(traveller, shelter, boundSeconds);
    // The least-cost route to a junction may arrive there too late, while a faster route closer to
    // the water would be in time. So search again, by arrival time.
    byTime =
        cheapest == Double.POSITIVE_INFINITY
            && boundSeconds >= Hazard.FLOODED_SECONDS
            && evacuation.marginSeconds() > 0;
    return byTime ? search(traveller, shelter, boundSeconds) : cheapest;
  }

  private double search(Traveller traveller, int shelter, double boundSeconds) {
    search++;
    goal = shelter;
    metresPerSecond = traveller.metresPerSecond();
    mostCost = Math.min(boundSeconds, Hazard.FLOODED_SECONDS);
    latestSeconds =
        traveller.streetSeconds()
            + LONGEST_DELAY_SECONDS
            + 2 * reach.seconds(shelter, traveller.start(), metresPerSecond);
    open.clear();
    if (traveller.start() instanceof Start.OnLink on) {
      setOut(on.link(), traveller);
      setOut(on.reverse(), traveller);
    } else if (traveller.start() instanceof Start.AtNode at) {
      if (isGoal(at.node())) {
        label(at.node(), Link.NONE, 0, traveller.streetSeconds(), true);
      } else {
        settledIn[at.node()] = search;
        for (int i = links.leaving().start(at.node()); i < links.leaving().end(at.node()); i++) {
          setOut(links.leaving().link(i), traveller);
        }
      }
    }
    while (!open.isEmpty()) {
      int node = open.removeCheapest();
      if (isGoal(node)) {
        door = node;
        double total = cost[node] + costs.door(node, seconds[node]);
        return total < mostCost ? total : Double.POSITIVE_INFINITY;
      }
      if (settledIn[node] != search) {
        settledIn[node] = search;
        goOnFrom(node);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean isGoal(int node) {
    return goal == ShelterReach.OPEN
        ? evacuation.exits().isOpenAt(node)
        : evacuation.exits().at(node) == goal;
  }

  private void setOut(int link, Traveller traveller) {
    if (link != Link.NONE) {
      double first = costs.first(link, traveller);
      label(links.to(link), link, first, costs.exitSeconds(), true);
    }
  }

  private void goOnFrom(int node) {
    Adjacency leaving = links.leaving();
    for (int i = leaving.start(node); i < leaving.end(node); i++) {
      int link = leaving.link(i);
      if (settledIn[links.to(link)] != search) {
        double through = cost[node] + costs.whole(link, seconds[node], metresPerSecond);
        label(links.to(link), link, through, costs.exitSeconds(), false);
      }
    }
  }

  private void label(int node, int link, double costSoFar, double atSeconds, boolean first) {
    double rest = reach.leastSeconds(goal, node, metresPerSecond);
    if (settledIn[node] != search
        && costSoFar + rest < mostCost
        && atSeconds + rest < latestSeconds
        && (seenIn[node] != search
            || (byTime ? atSeconds < seconds[node] : costSoFar < cost[node]))) {
      seenIn[node] = search;
      cost[node] = costSoFar;
      seconds[node] = atSeconds;
      viaLink[node] = link;
      isFirst.set(node, first);
      open.add(node, (float) ((byTime ? atSeconds : costSoFar) + rest));
    }
  }

  /** Stores and returns the route of the last search. */
  public int route(Routes routes) {
    int route = Routes.END;
    for (int node = door; viaLink[node] != Link.NONE; node = links.from(viaLink[node])) {
      route = routes.prepend(viaLink[node], route);
      if (isFirst.get(node)) {
        break;
      }
    }
    return route;
  }
}
