package highground.simulation.routing;

import highground.model.network.Adjacency;
import highground.model.validation.Cancellation;
import highground.simulation.evacuation.SimulationLinks;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The least cost from every node, at every time, to safety, for one speed. This is an all-to-one
 * time-dependent shortest path table. One backward pass over time fills it, one time layer after
 * another. It then serves all travellers of that speed.
 */
final class CostToSafety {
  private static final int MAX_SWEEPS = 12;
  private static final float TOLERANCE_SECONDS = 0.05f;

  private final SimulationLinks links;
  private final IntPredicate isGoal;
  private final int[] goals;
  private float[][] layers = new float[0][];
  private int lastLayer;
  private int fromSeconds;
  private int stepSeconds = 1;
  private double layersPerSecond = 1;

  /** All links, ordered by how far their start node is from safety. The nearest come first. */
  private final int[] linksByDistance;

  // A short link ends before the next time layer. Its cost is a fixed part, plus a weight times the
  // cost of its end node in the present layer.
  private final float[] fixedCost;
  private final float[] sameLayerWeight;
  private final int[] shortLinks;

  CostToSafety(SimulationLinks links, IntPredicate isGoal, ShortestPathTree freeFlowTree) {
    this.links = links;
    this.isGoal = isGoal;
    goals = IntStream.range(0, links.nodeCount()).filter(isGoal).toArray();
    Adjacency leaving = links.leaving();
    linksByDistance =
        IntStream.range(0, links.nodeCount())
            .map(freeFlowTree::nodeAtRank)
            .flatMap(
                node -> IntStream.range(leaving.start(node), leaving.end(node)).map(leaving::link))
            .toArray();
    fixedCost = new float[links.count()];
    sameLayerWeight = new float[links.count()];
    shortLinks = new int[linksByDistance.length];
  }

  /**
   * Fills the table. Returns the shortest paths of the last layer, after which costs count as
   * constant.
   */
  ShortestPathTree solve(
      LinkCosts costs, float metresPerSecond, int fromSeconds, int toSeconds, int stepSeconds) {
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
    ShortestPathTree lastLayerTree =
        new ShortestPathTree(
            links.nodeCount(),
            links.entering(),
            links::from,
            isGoal,
            goal -> costs.doorCost(goal, secondsOf(lastLayer)),
            link -> costs.linkCost(link, secondsOf(lastLayer), metresPerSecond));
    for (int node = 0; node < links.nodeCount(); node++) {
      layers[lastLayer][node] = lastLayerTree.cost(node);
    }
    for (int layer = lastLayer - 1; layer >= 0; layer--) {
      Cancellation.check();
      if (fillLayer(layer, costs, metresPerSecond)) {
        relaxShortLinks(layers[layer]);
      }
    }
    return lastLayerTree;
  }

  /** The least cost from a node at a time, interpolated between two layers. */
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

  /**
   * Fills a layer from the links that end in a later layer. Returns true if there are also short
   * links.
   */
  private boolean fillLayer(int layer, LinkCosts costs, float metresPerSecond) {
    float[] here = layers[layer];
    float[] next = layers[layer + 1];
    int seconds = secondsOf(layer);
    Arrays.fill(here, Float.POSITIVE_INFINITY);
    for (int goal : goals) {
      here[goal] = (float) costs.doorCost(goal, seconds);
    }
    boolean anyShort = false;
    for (int link = 0; link < links.count(); link++) {
      if (links.exists(link)) {
        double cost = costs.linkCost(link, seconds, metresPerSecond);
        double share = (costs.exitSeconds() - seconds) * layersPerSecond;
        if (share < 1 - 1e-9) {
          fixedCost[link] = (float) (share > 0 ? cost + share * next[links.to(link)] : cost);
          sameLayerWeight[link] = (float) (1 - share);
          anyShort = true;
        } else {
          sameLayerWeight[link] = 0;
          float through = (float) (cost + at(links.to(link), costs.exitSeconds()));
          here[links.from(link)] = Math.min(here[links.from(link)], through);
        }
      }
    }
    return anyShort;
  }

  /**
   * Relaxes the short links until the layer's costs stop falling. The sweeps run away from safety
   * and towards it by turns. Away from safety, most links end at a node whose cost is already
   * final.
   */
  private void relaxShortLinks(float[] here) {
    int count = 0;
    for (int link : linksByDistance) {
      shortLinks[count] = link;
      count += sameLayerWeight[link] > 0 ? 1 : 0;
    }
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
      changed = false;
      for (int n = 0; n < count; n++) {
        int link = shortLinks[sweep % 2 == 0 ? n : count - 1 - n];
        int from = links.from(link);
        float cost = fixedCost[link] + sameLayerWeight[link] * here[links.to(link)];
        if (cost < here[from]) {
          changed |= here[from] - cost > TOLERANCE_SECONDS;
          here[from] = cost;
        }
      }
    }
  }
}
