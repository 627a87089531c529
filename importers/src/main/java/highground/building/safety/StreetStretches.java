package highground.building.safety;

import static java.util.Objects.requireNonNull;

import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.NetworkDraft;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * The stretches of street that lie in some cells of a grid. Streets that meet there form one
 * stretch.
 */
final class StreetStretches {
  private final Map<Integer, Integer> parents = new HashMap<>();

  /** A point on a street in each cell, in the order of the cells. */
  private final SortedMap<Integer, Point> points = new TreeMap<>();

  private final BitSet cells = new BitSet();

  StreetStretches(Grid grid, List<Polyline> streets, IntPredicate isIncluded) {
    Map<Point, Integer> cellAtEnd = new HashMap<>();
    for (Polyline street : streets) {
      int[] before = {Grid.OUTSIDE};
      grid.traceWithoutSlivers(
          street,
          (cell, from, to) -> {
            boolean included = cell != Grid.OUTSIDE && isIncluded.test(cell);
            if (included) {
              cells.set(cell);
              parents.putIfAbsent(cell, cell);
              points.putIfAbsent(cell, street.pointAt((from + to) / 2));
              join(cell, before[0] == Grid.OUTSIDE ? cell : before[0]);
              // Streets that meet on the border of two cells have no cell in common.
              if (from < NetworkDraft.SHORTEST_PIECE_METRES) {
                join(cell, cellAtEnd.computeIfAbsent(street.first(), end -> cell));
              }
              if (to > street.lengthMetres() - NetworkDraft.SHORTEST_PIECE_METRES) {
                join(cell, cellAtEnd.computeIfAbsent(street.last(), end -> cell));
              }
            }
            before[0] = included ? cell : Grid.OUTSIDE;
          });
    }
  }

  private void join(int one, int other) {
    parents.put(stretchOf(one), stretchOf(other));
  }

  boolean contains(int cell) {
    return cells.get(cell);
  }

  /** A number that all cells of one stretch share. */
  private int stretchOf(int cell) {
    int at = cell;
    for (int parent = parent(at); parent != at; parent = parent(at)) {
      parents.put(at, parent(parent));
      at = parent;
    }
    return at;
  }

  private int parent(int cell) {
    return requireNonNull(parents.get(cell));
  }

  /** The cells of each stretch. */
  Collection<List<Integer>> stretches() {
    return points.keySet().stream()
        .collect(Collectors.groupingBy(this::stretchOf, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  Point pointIn(int cell) {
    return requireNonNull(points.get(cell));
  }
}
