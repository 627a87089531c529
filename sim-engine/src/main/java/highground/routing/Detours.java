package highground.routing;

import highground.evacuation.Evacuation;
import highground.evacuation.Exits;
import highground.evacuation.Links;
import highground.network.ChangeEvents;
import highground.network.Link;
import highground.network.LinkState;
import highground.network.Passage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** New ways for people who find their own blocked, over the links that are open at that moment. */
public final class Detours {
  private static final int UNKNOWN = -3;

  private final Evacuation evacuation;
  private final Links links;
  private final ChangeEvents known;
  private final Routes routes;
  private final BitSet full = new BitSet();
  private final int[] routeFrom;
  private @Nullable PathTree tree;
  private int treeEpoch;

  public Detours(Evacuation evacuation, Routes routes) {
    this.evacuation = evacuation;
    this.links = evacuation.links();
    this.known = evacuation.knownChanges();
    this.routes = routes;
    routeFrom = new int[links.nodeCount()];
  }

  /** No later detour leads to this destination. */
  public void markFull(int destination) {
    if (!full.get(destination)) {
      full.set(destination);
      tree = null;
    }
  }

  /** The way to the nearest safety with room, or {@link Routes#NONE}. */
  public int from(int node, int seconds) {
    PathTree ways = treeAt(seconds);
    if (!ways.reachesGoal(node)) {
      return Routes.NONE;
    }
    if (routeFrom[node] == UNKNOWN) {
      IntStream.Builder way = IntStream.builder();
      for (int link = ways.nextLink(node);
          link != Link.NONE;
          link = ways.nextLink(links.to(link))) {
        way.add(link);
      }
      routeFrom[node] = routes.of(way.build().toArray());
    }
    return routeFrom[node];
  }

  /** A way round the planned route's shut first link; {@link Routes#NONE} if waiting is better. */
  public int round(int planned, int seconds) {
    int link = routes.firstLink(planned);
    int node = links.from(link);
    if (evacuation.changes().passageAt(link, seconds) == Passage.CLOSED) {
      double byWaiting = (double) evacuation.changes().openFromSeconds(link, seconds) - seconds;
      for (int step : routes.links(planned)) {
        byWaiting += links.usualSeconds(step);
      }
      if (byWaiting <= treeAt(seconds).cost(node)) {
        return Routes.NONE;
      }
    }
    return from(node, seconds);
  }

  private PathTree treeAt(int seconds) {
    int epoch = evacuation.changes().epochAt(seconds);
    if (tree == null || epoch != treeEpoch) {
      Exits exits = evacuation.exits();
      tree =
          PathTree.over(
              links,
              node -> exits.admitsAt(node) && !full.get(exits.at(node)),
              link ->
                  looksUsable(link, seconds) ? links.usualSeconds(link) : Double.POSITIVE_INFINITY);
      treeEpoch = epoch;
      Arrays.fill(routeFrom, UNKNOWN);
    }
    return tree;
  }

  private boolean looksUsable(int link, int seconds) {
    LinkState expected = known.stateAt(link, seconds, links.state(link));
    return expected.passage() == Passage.OPEN
        && expected.flowPerSecond() > 0
        && evacuation.changes().passageAt(link, seconds) != Passage.CLOSED;
  }
}
