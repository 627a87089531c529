package highground.building.streets;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.NodeHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Chooses a few straight segments that join some points nearly as well as all lines of sight would.
 * It is a greedy spanner: pairs are taken from the nearest to the furthest, and a pair gets its
 * shortest path only if the segments so far make too long a way.
 */
final class PathSpanner {
  private static final double MAX_DETOUR_FACTOR = 1.1;

  /** The shortest paths from one point: each point's distance, and the point before it. */
  private static final class Tree {
    final double[] metres;
    final int[] before;

    Tree(int start, double[] metresInSight) {
      metres = metresInSight.clone();
      before = new int[metres.length];
      Arrays.fill(before, start);
    }
  }

  private record Pair(int from, int to, double metres) {}

  private PathSpanner() {}

  /** The first {@code endCount} points are to be joined. A path may also bend at the others. */
  static List<Polyline> segments(
      List<Point> points, int endCount, BiPredicate<Point, Point> seeEachOther) {
    double[][] sight = unconnected(points.size());
    for (int one = 0; one < points.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (seeEachOther.test(points.get(one), points.get(other))) {
          sight[one][other] = points.get(one).distanceMetres(points.get(other));
          sight[other][one] = sight[one][other];
        }
      }
    }
    List<Tree> trees = IntStream.range(0, endCount).mapToObj(end -> treeFrom(end, sight)).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int one = 0; one < endCount; one++) {
      for (int other = 0; other < one; other++) {
        pairs.add(new Pair(one, other, trees.get(one).metres[other]));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::metres));
    double[][] joined = unconnected(points.size());
    List<Polyline> segments = new ArrayList<>();
    for (Pair pair : pairs) {
      int[] before = trees.get(pair.from()).before;
      if (joined[pair.from()][pair.to()] > MAX_DETOUR_FACTOR * pair.metres()) {
        for (int at = pair.to(); at != pair.from(); at = before[at]) {
          if (joined[at][before[at]] > sight[at][before[at]] + 1e-6) {
            segments.add(Polyline.between(points.get(before[at]), points.get(at)));
            shorten(joined, at, before[at], sight[at][before[at]]);
          }
        }
      }
    }
    return segments;
  }

  private static double[][] unconnected(int count) {
    double[][] metres = new double[count][count];
    for (int point = 0; point < count; point++) {
      Arrays.fill(metres[point], Double.POSITIVE_INFINITY);
      metres[point][point] = 0;
    }
    return metres;
  }

  /** Updates the distances between all points for a new segment. */
  private static void shorten(double[][] metres, int one, int other, double length) {
    double[] fromOne = metres[one].clone();
    double[] fromOther = metres[other].clone();
    for (int from = 0; from < metres.length; from++) {
      for (int to = 0; to < metres.length; to++) {
        metres[from][to] =
            Math.min(
                metres[from][to],
                length + Math.min(fromOne[from] + fromOther[to], fromOther[from] + fromOne[to]));
      }
    }
  }

  private static Tree treeFrom(int start, double[][] sight) {
    Tree tree = new Tree(start, sight[start]);
    NodeHeap heap = new NodeHeap();
    for (int point = 0; point < sight.length; point++) {
      if (Double.isFinite(tree.metres[point])) {
        heap.add(point, (float) tree.metres[point]);
      }
    }
    while (!heap.isEmpty()) {
      int point = heap.removeMin();
      for (int next = 0; next < sight.length; next++) {
        double through = tree.metres[point] + sight[point][next];
        if (through < tree.metres[next] - 1e-6) {
          tree.metres[next] = through;
          tree.before[next] = point;
          heap.add(next, (float) through);
        }
      }
    }
    return tree;
  }
}
