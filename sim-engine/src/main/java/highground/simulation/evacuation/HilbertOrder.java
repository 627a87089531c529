package highground.simulation.evacuation;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import java.util.Arrays;
import java.util.List;

/**
 * Orders places along a Hilbert curve, so that neighbours in the list are neighbours on the map.
 */
final class HilbertOrder {
  private static final int SIDE = 1 << 15;

  private HilbertOrder() {}

  /** The indices of the places, in their order along the curve. */
  static int[] of(List<Point> places) {
    Bounds bounds = Bounds.EMPTY;
    for (Point place : places) {
      bounds = bounds.including(place);
    }
    double cellsPerMetre = (SIDE - 1) / Math.max(1, Math.max(bounds.width(), bounds.height()));
    long[] keys = new long[places.size()];
    for (int i = 0; i < keys.length; i++) {
      Point place = places.get(i);
      keys[i] =
          distanceAlong(
                      (int) ((place.x() - bounds.west()) * cellsPerMetre),
                      (int) ((place.y() - bounds.south()) * cellsPerMetre))
                  << 32
              | i;
    }
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
  }

  private static long distanceAlong(int x, int y) {
    long distance = 0;
    for (int half = SIDE / 2; half > 0; half /= 2) {
      int east = (x & half) > 0 ? 1 : 0;
      int north = (y & half) > 0 ? 1 : 0;
      distance += (long) half * half * ((3 * east) ^ north);
      if (north == 0) {
        int turned = east == 1 ? SIDE - 1 - y : y;
        y = east == 1 ? SIDE - 1 - x : x;
        x = turned;
      }
    }
    return distance;
  }
}
