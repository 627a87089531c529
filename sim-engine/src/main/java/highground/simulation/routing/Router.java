package highground.simulation.routing;

import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.TravelTimes;
import highground.model.validation.Cancellation;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.SimulationLinks;
import highground.simulation.evacuation.SpeedClasses;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Traveller;
import highground.simulation.evacuation.Travellers;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds each traveller's least-cost route to safety, given the flood and the queues. It takes the
 * place of the time-dependent Dijkstra search for each agent in section 2.4 of Lämmel, Grether and
 * Nagel (2010). It fills one {@link CostToSafety} table for each speed class, and reads all routes
 * from that table. It is not thread-safe.
 */
public final class Router {
  /** The length of the time steps in the backward pass. */
  public enum Precision {
    /**
     * Steps of one second, unless the number of links times the number of steps would exceed 40
     * million.
     */
    EXACT(40_000_000, Integer.MAX_VALUE),
    /** Steps of up to a minute. Learned waits are binned, so finer steps would add no accuracy. */
    LEARNING(500_000, 60);

    private final long linkSteps;
    private final int longestStepSeconds;

    Precision(long linkSteps, int longestStepSeconds) {
      this.linkSteps = linkSteps;
      this.longestStepSeconds = longestStepSeconds;
    }

    int stepSeconds(int spanSeconds, int linkCount) {
      long wanted = Math.min(longestStepSeconds, (long) spanSeconds * linkCount / linkSteps + 1);
      return (int) Math.max(wanted, (long) spanSeconds * linkCount / EXACT.linkSteps + 1);
    }
  }

  /**
   * The penalty for passing a node twice. A loop is worth this much to escape the water, but never
   * because of an interpolation error.
   */
  private static final double REVISIT_PENALTY_SECONDS = 3_600;

  private static final int MAX_REVISITS = 200;

  /**
   * A route and its cost. If there is no route, it holds {@link Routes#NONE} and an infinite cost.
   */
  public record CostedRoute(int route, double costSeconds) {}

  private final EvacuationProblem evacuation;
  private final SimulationLinks links;
  private final boolean[] isGoal;
  private final SpeedClasses speedClasses;
  private final double farthestSeconds;
  private final CostToSafety costToSafety;
  private final int[] visitedInSearch;
  private int searchNumber;
  private LinkCosts costs;
  private ShortestPathTree lastLayerTree;
  private int[] path = new int[64];
  private int pathLength;
  private double pathCost;
  private double bestCost;
  private double bestTotalCost;
  private double bestExitSeconds;
  private int lastRouted;
  private @Nullable CostedRoute lastResult;

  /** Routes to any destination that has places, even if those places will be taken. */
  public Router(EvacuationProblem evacuation) {
    this(evacuation, evacuation.sinks()::admitsAt);
  }

  public Router(EvacuationProblem evacuation, IntPredicate isGoal) {
    this.isGoal = new boolean[evacuation.links().nodeCount()];
    IntStream.range(0, this.isGoal.length).forEach(node -> this.isGoal[node] = isGoal.test(node));
    this.evacuation = evacuation;
    this.links = evacuation.links();
    speedClasses = evacuation.travellers().speedClasses();
    ShortestPathTree freeFlowTree = ShortestPathTree.over(links, isGoal, links::standardSeconds);
    farthestSeconds =
        IntStream.range(0, links.nodeCount())
            .filter(freeFlowTree::reachesGoal)
            .mapToDouble(freeFlowTree::cost)
            .max()
            .orElse(0);
    lastLayerTree = freeFlowTree;
    costToSafety = new CostToSafety(links, isGoal, freeFlowTree);
    visitedInSearch = new int[links.nodeCount()];
    costs = new LinkCosts(evacuation, Congestion.none(links.count(), 1));
  }

  /**
   * Calls back with each of the given travellers, one speed class after another. During a call the
   * router holds the table for that traveller's class, so {@link #findLeastCost} and {@link #route}
   * may be used.
   */
  public void prepareForEach(
      int[] travellers, Congestion congestion, Precision precision, IntConsumer each) {
    costs = new LinkCosts(evacuation, congestion);
    lastResult = null;
    for (int speedClass = 0; speedClass < speedClasses.count(); speedClass++) {
      boolean solved = false;
      for (int traveller : travellers) {
        if (speedClasses.of(traveller) == speedClass) {
          if (!solved) {
            solve(speedClass, congestion, precision);
            solved = true;
          }
          Cancellation.check();
          each.accept(traveller);
        }
      }
    }
  }

  private void solve(int speedClass, Congestion congestion, Precision precision) {
    float speed = speedClasses.metresPerSecond(speedClass);

    // Ignore events that come long after the slowest traveller could have arrived. They would only
    // make the time steps longer.
    double latestArrivalSeconds =
        Math.max(speedClasses.lastStreetSeconds(speedClass), congestion.endSeconds())
            + 3 * farthestSeconds * Math.max(1, TravelTimes.standardTimeFactor(speed))
            + 7_200;
    int from = Math.min(speedClasses.firstStreetSeconds(speedClass), evacuation.horizonSeconds());
    int to =
        !lastLayerTree.hasGoal()
            ? from
            : (int)
                Math.min(
                    Math.min(latestArrivalSeconds, evacuation.horizonSeconds()),
                    Math.max(
                        evacuation.knownChanges().lastChangeSeconds(), congestion.endSeconds()));
    lastLayerTree =
        costToSafety.solve(
            costs, speed, from, to, precision.stepSeconds(Math.max(0, to - from), links.count()));
  }

  /**
   * Finds the traveller's best route and returns its cost. The cost is infinite if there is no
   * route.
   */
  public double findLeastCost(Traveller traveller) {
    searchNumber++;
    pathLength = 0;
    pathCost = 0;
    int node;
    double seconds = traveller.atStreetSeconds();
    if (traveller.start() instanceof Start.AtNode at) {
      node = at.node();
    } else if (traveller.start() instanceof Start.OnLink on) {
      boolean takesReverse =
          on.reverse() != Link.NONE
              && totalCostViaFirstLink(on.reverse(), traveller)
                  < totalCostViaFirstLink(on.link(), traveller);
      int link = takesReverse ? on.reverse() : on.link();
      append(link, costs.firstLinkCost(link, traveller));
      seconds = costs.exitSeconds();
      node = links.to(link);
    } else {
      return 0;
    }
    for (int revisits = 0; ; ) {
      double doorCost = isGoal[node] ? costs.doorCost(node, seconds) : Double.POSITIVE_INFINITY;
      if (doorCost == 0) {
        break;
      }
      revisits += visitedInSearch[node] == searchNumber ? 1 : 0;
      visitedInSearch[node] = searchNumber;
      int link = bestLink(node, revisits > MAX_REVISITS, seconds, traveller);
      if (doorCost <= bestTotalCost) {
        pathCost += doorCost;
        break;
      }
      append(link, bestCost);
      seconds = bestExitSeconds;
      node = links.to(link);
    }
    return pathCost;
  }

  /**
   * Finds and stores a traveller's best route. Consecutive travellers often have the same start,
   * time and speed, and then share one search.
   */
  public CostedRoute route(int traveller, Routes routes) {
    Travellers travellers = evacuation.travellers();
    if (lastResult == null || !travellers.shareBestRoute(traveller, lastRouted)) {
      double cost = findLeastCost(travellers.get(traveller));
      lastResult = new CostedRoute(storeFoundRoute(routes), cost);
    }
    lastRouted = traveller;
    return lastResult;
  }

  /** The route of the last search, or {@link Routes#NONE}. */
  private int storeFoundRoute(Routes routes) {
    return pathCost == Double.POSITIVE_INFINITY ? Routes.NONE : routes.of(path, pathLength);
  }

  /** The cost of a given route for the traveller, calculated as in {@link #findLeastCost}. */
  public double costOf(Traveller traveller, int[] route) {
    double total = 0;
    double seconds = traveller.atStreetSeconds();
    for (int i = 0; i < route.length; i++) {
      total += cost(route[i], i == 0, seconds, traveller);
      seconds = costs.exitSeconds();
    }
    return total
        + (route.length > 0
            ? costs.doorCost(links.to(route[route.length - 1]), seconds)
            : traveller.start() instanceof Start.AtNode at
                ? costs.doorCost(at.node(), seconds)
                : 0);
  }

  private double totalCostViaFirstLink(int link, Traveller traveller) {
    return costs.firstLinkCost(link, traveller)
        + costToSafety.at(links.to(link), costs.exitSeconds());
  }

  private double cost(int link, boolean isFirst, double seconds, Traveller traveller) {
    return isFirst
        ? costs.firstLinkCost(link, traveller)
        : costs.linkCost(link, seconds, traveller.desiredSpeedMetresPerSecond());
  }

  /**
   * The best link from a node. A traveller who is going in circles must follow the shortest paths
   * of the last time layer, which have no loops.
   */
  private int bestLink(int node, boolean isLooping, double seconds, Traveller traveller) {
    Adjacency leaving = links.leaving();
    int best = Link.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int i = leaving.start(node); i < leaving.end(node); i++) {
      int link = leaving.link(i);
      int to = links.to(link);
      double totalCost = visitedInSearch[to] == searchNumber ? REVISIT_PENALTY_SECONDS : 0;
      if (totalCost >= least || (isLooping && link != lastLayerTree.nextLink(node))) {
        continue;
      }
      double cost = cost(link, pathLength == 0, seconds, traveller);
      totalCost += cost + costToSafety.at(to, costs.exitSeconds());
      if (totalCost < least) {
        bestCost = cost;
        bestExitSeconds = costs.exitSeconds();
        least = totalCost;
        best = link;
      }
    }
    bestTotalCost = least;
    return best;
  }

  private void append(int link, double cost) {
    if (pathLength == path.length) {
      path = Arrays.copyOf(path, 2 * pathLength);
    }
    path[pathLength++] = link;
    pathCost += cost;
  }
}
