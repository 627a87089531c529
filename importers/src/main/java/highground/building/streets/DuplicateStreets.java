package highground.building.streets;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Merges duplicate streets. Some files draw a street once for each direction, which must not double
 * its capacity.
 */
final class DuplicateStreets {
  private DuplicateStreets() {}

  static List<Street> merged(List<Street> streets, double toleranceMetres) {
    Map<List<Point>, List<Integer>> byEnds = new HashMap<>();
    List<Street> kept = new ArrayList<>();
    for (Street drawn : streets) {
      boolean isReversed =
          !byEnds.containsKey(List.of(drawn.shape().first(), drawn.shape().last()))
              && byEnds.containsKey(List.of(drawn.shape().last(), drawn.shape().first()));
      Street street = isReversed ? drawn.reversed() : drawn;
      List<Integer> withSameEnds =
          byEnds.computeIfAbsent(
              List.of(street.shape().first(), street.shape().last()), unused -> new ArrayList<>());
      Optional<Integer> duplicate =
          withSameEnds.stream()
              .filter(other -> coincide(kept.get(other).shape(), street.shape(), toleranceMetres))
              .findFirst();
      if (duplicate.isPresent()) {
        kept.set(duplicate.get(), kept.get(duplicate.get()).mergedWith(street));
      } else {
        withSameEnds.add(kept.size());
        kept.add(street);
      }
    }

    return kept;
  }

  private static boolean coincide(Polyline one, Polyline other, double toleranceMetres) {
    return one.points().stream().allMatch(point -> other.distanceMetres(point) <= toleranceMetres)
        && other.points().stream().allMatch(point -> one.distanceMetres(point) <= toleranceMetres);
  }
}
