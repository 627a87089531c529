package highground.model.population;

import highground.model.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * People who start at one place.
 *
 * @param id the person's id; the members of a larger household get a number after it
 * @param link the nearest street
 * @param fraction where on that link its nearest point lies
 * @param safeAt the destination whose ground they start on or reach before any street; else {@link
 *     #NOT_SAFE}
 * @param startsSafe true if they need not move at all
 * @param plan what the file says that they do, if it does
 */
public record Household(
    String id,
    Point place,
    int count,
    int link,
    double fraction,
    int safeAt,
    boolean startsSafe,
    @Nullable GivenPlan plan) {
  public static final int NOT_SAFE = -1;

  /** The radius of the ground that they stand on, at one person to the square metre. */
  public double radiusMetres() {
    return Math.sqrt(count / Math.PI);
  }

  public String personId(int member) {
    return count == 1 ? id : id + "." + (member + 1);
  }

  /** The same people, by another link. */
  public Household on(int otherLink, double otherFraction, @Nullable GivenPlan otherPlan) {
    return new Household(id, place, count, otherLink, otherFraction, safeAt, startsSafe, otherPlan);
  }
}
