package highground.model.access;

import highground.model.access.SegmentIndex.Crossing;
import highground.model.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Water with a shore. Nobody walks into it, but whoever stands in it may leave by a near shore. */
abstract class WaterBody implements Barrier {
  private static final int DIRECTIONS = 12;

  /** Where a straight walk crosses the shore, in order. The water lies to the shore's right. */
  abstract List<Crossing> shoreCrossings(Point from, Point to);

  /** How far the true shore may lie from the drawn one. */
  abstract double toleranceMetres();

  @Override
  public final boolean isWater() {
    return true;
  }

  @Override
  public final boolean separates(Point place, Point street) {
    boolean entered = false;
    double enteredMetres = 0;
    for (Crossing crossing : shoreCrossings(place, street)) {
      if (crossing.toTheRight()) {
        entered = true;
        enteredMetres = crossing.metres();
      } else if (entered || isFarShore(place, crossing.metres())) {
        return true;
      }
    }
    // A street along the bank may be drawn just inside the water.
    return entered && place.distanceMetres(street) - enteredMetres > toleranceMetres();
  }

  /** True if a place in the water has a shore at less than half of this distance. */
  private boolean isFarShore(Point place, double metres) {
    double nearMetres = (metres - toleranceMetres()) / 2;
    return nearMetres > 0 && nearestShore(place, nearMetres).isPresent();
  }

  /** The first crossing of a shore, on a few walks in all directions. */
  final Optional<Crossing> nearestShore(Point place, double reachMetres) {
    return IntStream.range(0, DIRECTIONS)
        .mapToDouble(direction -> 2 * Math.PI * direction / DIRECTIONS)
        .mapToObj(
            angle ->
                new Point(
                    place.x() + reachMetres * StrictMath.cos(angle),
                    place.y() + reachMetres * StrictMath.sin(angle)))
        .flatMap(end -> shoreCrossings(place, end).stream().limit(1))
        .min(Comparator.comparingDouble(Crossing::metres));
  }
}
