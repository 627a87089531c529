package highground.model.district;

import highground.model.network.NodeHeap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** From each junction of a district, the cheapest way to the nearest goal. */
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

  /** Infinite if no goal is in reach. */
  public double cost(int junction) {
    return cost[junction];
  }

  public boolean reaches(int junction) {
    return Double.isFinite(cost[junction]);
  }

  /** Empty at a goal, and where none is in reach. */
  public List<Integer> waysFrom(int junction) {
    return Stream.iterate(
            next[junction], way -> way != District.NONE, way -> next[district.head(way)])
        .toList();
  }

  /** The direction of a section that leads to its end which is nearer to a goal. */
  public int wayOf(int section) {
    return 2 * section
        + (cost[district.head(2 * section)] <= cost[district.tail(2 * section)] ? 0 : 1);
  }
}
