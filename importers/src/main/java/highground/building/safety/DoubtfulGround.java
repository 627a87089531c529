package highground.building.safety;

import highground.model.geometry.Point;
import java.util.List;
import java.util.function.Predicate;

/**
 * Ground around one stretch of street that no flood wets, but that is not shown to be dry land. It
 * is safe only if the user has confirmed it.
 *
 * @param place a point on the street, nearest to the water
 * @param confirmations the user's points that lie in this ground; empty if it is not confirmed
 * @param contains true for a point of this ground
 */
public record DoubtfulGround(
    Point place, Doubt doubt, List<Point> confirmations, Predicate<Point> contains) {
  public boolean isConfirmed() {
    return !confirmations.isEmpty();
  }
}
