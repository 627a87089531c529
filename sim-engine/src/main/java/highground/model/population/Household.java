package highground.model.population;

import highground.model.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * People who start at one place.
 *
 * @param id the id of the person. In a larger household, each member's id is this id and a number
 * @param count the number of people
 * @param link the link of the nearest street
 * @param linkFraction the position of the nearest point on that link, from 0 to 1
 * @param safeDestination the safe area in which they start, or which they reach before any street;
 *     otherwise {@link #NOT_SAFE}
 * @param startsSafe true if they need not move at all
 * @param plan their imported trip, or null
 */
public record Household(
    String id,
    Point place,
    int count,
    int link,
    double linkFraction,
    int safeDestination,
    boolean startsSafe,
    @Nullable GivenPlan plan) {
  public static final int NOT_SAFE = -1;

  /** The radius of the circle that the household fills at one person per square metre. */
  public double radiusMetres() {
    return Math.sqrt(count / Math.PI);
  }

  public String personId(int member) {
    return count == 1 ? id : id + "." + (member + 1);
  }

  /** The same household, attached to another link. */
  public Household onLink(int otherLink, double otherFraction, @Nullable GivenPlan otherPlan) {
    return new Household(
        id, place, count, otherLink, otherFraction, safeDestination, startsSafe, otherPlan);
  }
}
