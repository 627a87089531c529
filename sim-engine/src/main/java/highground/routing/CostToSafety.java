package highground.routing;

import highground.evacuation.Exits;
import highground.evacuation.Links;
import highground.input.Cancellation;
import highground.network.Adjacency;
import java.util.Arrays;

/**
 * The least cost from every node at every time to safety, for one speed. One pass backwards over
 * time fills it, and it then serves everyone of that speed.
 */
final class CostToSafety {
  private static final int MOST_SWEEPS = 12;
  private static final float SETTLED_SECONDS = 0.05f;

  private final Links links;
  private final Exits exits;
  private float[][] layers = new float[0][];
  private int lastLayer;
  private int fromSeconds;
  private int stepSeconds = 1;
  private double layersPerSecond = 1;

  // The links that end before the next layer, whose ends are still being settled.
  private final int[] shortLinks;
  private final float[] shortCost;
  private final float[] shortShare;
  private int shortCount;

  CostToSafety(Links links, Exits exits) {
    this.links = links;
    this.exits = exits;
    shortLinks = new int[links.count()];
    shortCost = new float[links.count()];
    shortShare = new float[links.count()];
  }

  /** Fills the table, and returns the ways that hold once nothing changes any more. */
  PathTree solve(
      LinkCosts costs,
      float metresPerSecond,
      PathTree usualWays,
      int fromSeconds,
      int toSeconds,
      int stepSeconds) {
    this.fromSeconds = fromSeconds;
    this.stepSeconds = stepSeconds;
    layersPerSecond = 1.0 / stepSeconds;
    lastLayer = (Math.max(0, toSeconds - fromSeconds) + stepSeconds - 1) / stepSeconds;
    if (layers.length <= lastLayer) {
      int known = layers.length;
      layers = Arrays.copyOf(layers, lastLayer + 1);
      for (int layer = known; layer <= lastLayer; layer++) {
        layers[layer] = new float[links.nodeCount()];
      }
    }
    PathTree lastWays =
        PathTree.over(
            links,
            exits::admitsAt,
            link -> costs.whole(link, secondsOf(lastLayer), metresPerSecond));
    for (int node = 0; node < links.nodeCount(); node++) {
      layers[lastLayer][node] = lastWays.cost(node);
    }
    for (int layer = lastLayer - 1; layer >= 0; layer--) {
      Cancellation.check();
      fill(layer, costs, metresPerSecond, usualWays);
      settleShortLinks(layers[layer]);
    }
    return lastWays;
  }

  double at(int node, double seconds) {
    double position = (seconds - fromSeconds) * layersPerSecond + 1e-9;
    if (position >= lastLayer) {
      return layers[lastLayer][node];
    }
    int layer = (int) position;
    double share = position - layer;
    float before = layers[layer][node];
    return share < 1e-6 ? before : before * (1 - share) + layers[layer + 1][node] * share;
  }

  private int secondsOf(int layer) {
    return fromSeconds + layer * stepSeconds;
  }

  /** Goes from the exits outwards, so that most short links end at a node that is already done. */
  private void fill(int layer, LinkCosts costs, float metresPerSecond, PathTree usualWays) {
    float[] here = layers[layer];
    float[] next = layers[layer + 1];
    int seconds = secondsOf(layer);
    Adjacency leaving = links.leaving();
    Arrays.fill(here, Float.POSITIVE_INFINITY);
    shortCount = 0;
    for (int rank = 0; rank < here.length; rank++) {
      int node = usualWays.nodeAtRank(rank);
      if (exits.admitsAt(node)) {
        here[node] = 0;
        continue;
      }
      double best = Double.POSITIVE_INFINITY;
      for (int i = leaving.start(node); i < leaving.end(node); i++) {
        int link = leaving.link(i);
        int to = links.to(link);
        double cost = costs.whole(link, seconds, metresPerSecond);
        double share = (costs.exitSeconds() - seconds) * layersPerSecond;
        if (share < 1 - 1e-9) {
          shortLinks[shortCount] = link;
          shortCost[shortCount] = (float) (share > 0 ? cost + share * next[to] : cost);
          shortShare[shortCount] = (float) (1 - share);
          cost = shortCost[shortCount] + shortShare[shortCount] * here[to];
          shortCount++;
        } else {
          cost += at(to, costs.exitSeconds());
        }
        best = cost < best ? cost : best;
      }
      here[node] = (float) best;
    }
  }

  private void settleShortLinks(float[] here) {
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int n = 0; n < shortCount; n++) {
        // The first sweep runs inwards, since filling has just run outwards.
        int i = sweep % 2 == 0 ? shortCount - 1 - n : n;
        int from = links.from(shortLinks[i]);
        float cost = shortCost[i] + shortShare[i] * here[links.to(shortLinks[i])];
        if (cost < here[from]) {
          changed |= here[from] - cost > SETTLED_SECONDS;
          here[from] = cost;
        }
      }
    }
  }
}
