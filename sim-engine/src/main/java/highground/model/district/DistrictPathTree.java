package highground.model.district;

import highground.model.network.NodeHeap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * A shortest-path tree of a district: from each junction, the least-cost path to the nearest goal.
 * Dijkstra's algorithm builds it backwards from the goals.
 */
public final class DistrictPathTree {
  private final District district;
  private final double[] cost;
  private final int[] nextWay;

  DistrictPathTree(District district, Collection<Integer> goals, IntToDoubleFunction costOfWay) {
    this.district = district;
    cost = new double[district.junctionCount()];
    nextWay = new int[cost.length];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    Arrays.fill(nextWay, District.NONE);
    NodeHeap open = new NodeHeap();
    for (int goal : goals) {
      cost[goal] = 0;
      open.add(goal, 0);
    }
    while (!open.isEmpty()) {
      int junction = open.removeMin();
      for (int arm : district.arms(junction)) {
        int upstream = district.head(arm);
        double costVia = cost[junction] + costOfWay.applyAsDouble(District.opposite(arm));
        if (costVia < cost[upstream]) {
          cost[upstream] = costVia;
          nextWay[upstream] = District.opposite(arm);
          open.add(upstream, (float) costVia);
        }
      }
    }
  }

  /** The cost from a junction to the nearest goal. Infinite if no goal can be reached. */
  public double cost(int junction) {
    return cost[junction];
  }

  public boolean reaches(int junction) {
    return Double.isFinite(cost[junction]);
  }

  /** The path from a junction. Empty at a goal, and if no goal can be reached. */
  public List<Integer> pathFrom(int junction) {
    return Stream.iterate(
            nextWay[junction], way -> way != District.NONE, way -> nextWay[district.head(way)])
        .toList();
  }

  /** Of a section's two ways, the way that ends nearer to a goal. */
  public int wayTowardsGoal(int section) {
    return 2 * section
        + (cost[district.head(2 * section)] <= cost[district.tail(2 * section)] ? 0 : 1);
  }
}
