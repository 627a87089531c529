package highground.simulation.routing;

import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.TravelTimes;
import highground.model.validation.Cancellation;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Links;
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
 * Finds each traveller's cheapest way to safety, given the flood and the queues. It serves one
 * thread.
 */
public final class Router {
  /** How finely the backward pass steps through time. */
  public enum Precision {
    /** Second by second, unless that takes more than 40 million link-steps. */
    EXACT(40_000_000, Integer.MAX_VALUE),
    /** No finer than learned link times deserve. */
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
   * Passing a node twice is worth it only to escape the water, never for an error of interpolation.
   */
  private static final double REVISIT_SECONDS = 3_600;

  private static final int MOST_REVISITS = 200;

  /** A route and its cost; {@link Routes#NONE} at an infinite cost if there is no way. */
  public record Way(int route, double costSeconds) {}

  private final Evacuation evacuation;
  private final Links links;
  private final boolean[] isGoal;
  private final SpeedClasses classes;
  private final double farthestSeconds;
  private final CostToSafety table;
  private final int[] visitedIn;
  private int search;
  private LinkCosts costs;
  private PathTree lastWays;
  private int[] path = new int[64];
  private int pathLength;
  private double pathCost;
  private double bestCost;
  private double bestValue;
  private double bestExitSeconds;
  private int lastRouted;
  private @Nullable Way lastWay;

  /** To any safety, whether or not it will have room. */
  public Router(Evacuation evacuation) {
    this(evacuation, evacuation.exits()::admitsAt);
  }

  public Router(Evacuation evacuation, IntPredicate isGoal) {
    this.isGoal = new boolean[evacuation.links().nodeCount()];
    IntStream.range(0, this.isGoal.length).forEach(node -> this.isGoal[node] = isGoal.test(node));
    this.evacuation = evacuation;
    this.links = evacuation.links();
    classes = evacuation.travellers().speedClasses();
    PathTree usualWays = PathTree.over(links, isGoal, links::usualSeconds);
    farthestSeconds =
        IntStream.range(0, links.nodeCount())
            .filter(usualWays::reachesGoal)
            .mapToDouble(usualWays::cost)
            .max()
            .orElse(0);
    lastWays = usualWays;
    table = new CostToSafety(links, isGoal, usualWays);
    visitedIn = new int[links.nodeCount()];
    costs = new LinkCosts(evacuation, Congestion.none(links.count(), 1));
  }

  /** Calls back with each wanted traveller, at a moment when this router is ready to serve them. */
  public void serve(
      int[] travellers, Congestion congestion, Precision precision, IntConsumer each) {
    costs = new LinkCosts(evacuation, congestion);
    lastWay = null;
    for (int speedClass = 0; speedClass < classes.count(); speedClass++) {
      boolean solved = false;
      for (int traveller : travellers) {
        if (classes.of(traveller) == speedClass) {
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
    float speed = classes.metresPerSecond(speedClass);

    // Events long after the slowest could be out do not matter, and would only coarsen the steps.
    double slowestOut =
        Math.max(classes.lastStreetSeconds(speedClass), congestion.endSeconds())
            + 3 * farthestSeconds * Math.max(1, TravelTimes.standardTimeFactor(speed))
            + 7_200;
    int from = Math.min(classes.firstStreetSeconds(speedClass), evacuation.horizonSeconds());
    int to =
        !lastWays.hasGoal()
            ? from
            : (int)
                Math.min(
                    Math.min(slowestOut, evacuation.horizonSeconds()),
                    Math.max(
                        evacuation.knownChanges().lastChangeSeconds(), congestion.endSeconds()));
    lastWays =
        table.solve(
            costs, speed, from, to, precision.stepSeconds(Math.max(0, to - from), links.count()));
  }

  /** Finds the traveller's best way and returns its cost, which is infinite if there is none. */
  public double find(Traveller traveller) {
    search++;
    pathLength = 0;
    pathCost = 0;
    int node;
    double seconds = traveller.streetSeconds();
    if (traveller.start() instanceof Start.AtNode at) {
      node = at.node();
    } else if (traveller.start() instanceof Start.OnLink on) {
      boolean turns =
          on.reverse() != Link.NONE
              && firstValue(on.reverse(), traveller) < firstValue(on.link(), traveller);
      int link = turns ? on.reverse() : on.link();
      append(link, costs.first(link, traveller));
      seconds = costs.exitSeconds();
      node = links.to(link);
    } else {
      return 0;
    }
    for (int revisits = 0; ; ) {
      double door = isGoal[node] ? costs.door(node, seconds) : Double.POSITIVE_INFINITY;
      if (door == 0) {
        break;
      }
      revisits += visitedIn[node] == search ? 1 : 0;
      visitedIn[node] = search;
      int link = bestLink(node, revisits > MOST_REVISITS, seconds, traveller);
      if (door <= bestValue) {
        pathCost += door;
        break;
      }
      append(link, bestCost);
      seconds = bestExitSeconds;
      node = links.to(link);
    }
    return pathCost;
  }

  /**
   * A traveller's best way. Neighbours in the list often start alike, and then share one search.
   */
  public Way route(int traveller, Routes routes) {
    Travellers travellers = evacuation.travellers();
    if (lastWay == null || !travellers.goAlike(traveller, lastRouted)) {
      double cost = find(travellers.get(traveller));
      lastWay = new Way(found(routes), cost);
    }
    lastRouted = traveller;
    return lastWay;
  }

  /** The way that was last found, or {@link Routes#NONE}. */
  private int found(Routes routes) {
    return pathCost == Double.POSITIVE_INFINITY ? Routes.NONE : routes.of(path, pathLength);
  }

  /** What a route would cost the traveller, reckoned as {@link #find} does. */
  public double costOf(Traveller traveller, int[] route) {
    double total = 0;
    double seconds = traveller.streetSeconds();
    for (int i = 0; i < route.length; i++) {
      total += cost(route[i], i == 0, seconds, traveller);
      seconds = costs.exitSeconds();
    }
    return total
        + (route.length > 0
            ? costs.door(links.to(route[route.length - 1]), seconds)
            : traveller.start() instanceof Start.AtNode at ? costs.door(at.node(), seconds) : 0);
  }

  private double firstValue(int link, Traveller traveller) {
    return costs.first(link, traveller) + table.at(links.to(link), costs.exitSeconds());
  }

  private double cost(int link, boolean isFirst, double seconds, Traveller traveller) {
    return isFirst
        ? costs.first(link, traveller)
        : costs.whole(link, seconds, traveller.metresPerSecond());
  }

  /** Someone who goes in circles is put on the ways that hold in the end, which have none. */
  private int bestLink(int node, boolean circles, double seconds, Traveller traveller) {
    Adjacency leaving = links.leaving();
    int best = Link.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int i = leaving.start(node); i < leaving.end(node); i++) {
      int link = leaving.link(i);
      int to = links.to(link);
      double value = visitedIn[to] == search ? REVISIT_SECONDS : 0;
      if (value >= least || (circles && link != lastWays.nextLink(node))) {
        continue;
      }
      double cost = cost(link, pathLength == 0, seconds, traveller);
      value += cost + table.at(to, costs.exitSeconds());
      if (value < least) {
        bestCost = cost;
        bestExitSeconds = costs.exitSeconds();
        least = value;
        best = link;
      }
    }
    bestValue = least;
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
