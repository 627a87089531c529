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
public final class WayTree {
  private final District district;
  private final double[] cost;
  private final int[] next;

  WayTree(District district, Collection<Integer> goals, IntToDoubleFunction costOfWay) {
    this.district = district;
    cost = new double[district.junctionCount()];
    next = new int[cost.length];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    Arrays.fill(next, District.NONE);
    NodeHeap open = new NodeHeap();
    for (int goal : goals) {
      cost[goal] = 0;
      open.add(goal, 0);
    }
    while (!open.isEmpty()) {
      int junction = open.removeCheapest();
      for (int arm : district.arms(junction)) {
        int before = district.head(arm);
        double through = cost[junction] + costOfWay.applyAsDouble(District.back(arm));
        if (through < cost[before]) {
          cost[before] = through;
          next[before] = District.back(arm);
          open.add(before, (float) through);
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
  public List<Integer> waysFrom(int junction) {
    return Stream.iterate(
            next[junction], way -> way != District.NONE, way -> next[district.head(way)])
        .toList();
  }

  /** Of a section's two ways, the way that ends nearer to a goal. */
  public int wayOf(int section) {
    return 2 * section
        + (cost[district.head(2 * section)] <= cost[district.tail(2 * section)] ? 0 : 1);
  }
}
