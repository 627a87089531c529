package highground.optimisation.learning;

import highground.simulation.routing.Routes;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The routes that each traveller remembers, with the cost of each route when it was last tried.
 * Travellers choose among them by the ChangeExpBeta rule, equation 1 of Lämmel, Grether and Nagel
 * (2010).
 */
final class PlanMemory {
  static final int MAX_PLANS = 5;

  /** Alpha in equation 1: the probability of changing to a plan of equal cost. */
  private static final double ALPHA = 0.02;

  /** Beta in equation 1: the sensitivity to a difference in cost. */
  private static final double BETA_PER_SECOND = 0.1;

  /** The plans of each traveller lie together, with the chosen plan first. */
  private final int[] route;

  private final float[] costSeconds;
  private final byte[] count;

  PlanMemory(int[] firstRoutes) {
    route = new int[MAX_PLANS * firstRoutes.length];
    costSeconds = new float[route.length];
    count = new byte[firstRoutes.length];
    Arrays.fill(route, Routes.NONE);
    Arrays.fill(count, (byte) 1);
    for (int traveller = 0; traveller < firstRoutes.length; traveller++) {
      route[MAX_PLANS * traveller] = firstRoutes[traveller];
    }
  }

  static double changeProbability(double currentCostSeconds, double otherCostSeconds) {
    return Math.min(
        1, ALPHA * Math.exp(BETA_PER_SECOND * (currentCostSeconds - otherCostSeconds) / 2));
  }

  int chosen(int traveller) {
    return route[MAX_PLANS * traveller];
  }

  void score(int traveller, double seconds) {
    costSeconds[MAX_PLANS * traveller] = (float) seconds;
  }

  /** Makes a route the chosen plan. If the memory is full, a new route replaces the worst plan. */
  void adopt(int traveller, int newRoute) {
    int first = MAX_PLANS * traveller;
    int slot = first;
    for (int plan = first; plan < first + count[traveller]; plan++) {
      if (route[plan] == newRoute) {
        swap(first, plan);
        return;
      }
      slot = costSeconds[plan] > costSeconds[slot] ? plan : slot;
    }
    if (count[traveller] < MAX_PLANS) {
      slot = first + count[traveller]++;
    }
    route[slot] = newRoute;
    swap(first, slot);
  }

  /** Can forbid a change to a remembered route, for example if its shelter is full. */
  interface PlanFilter {
    PlanFilter ALLOW_ALL = (traveller, route) -> true;

    boolean allows(int traveller, int route);
  }

  /**
   * Compares the chosen plan with a random other plan, and changes to it with the probability of
   * equation 1.
   */
  void selectByChangeExpBeta(int traveller, SplittableRandom random, PlanFilter filter) {
    if (count[traveller] > 1) {
      int first = MAX_PLANS * traveller;
      int other = first + 1 + random.nextInt(count[traveller] - 1);
      double draw = random.nextDouble();
      // The first test only saves computing the exponential. The probability exceeds alpha only if
      // the other plan is cheaper.
      if ((draw < ALPHA || costSeconds[other] < costSeconds[first])
          && draw < changeProbability(costSeconds[first], costSeconds[other])
          && filter.allows(traveller, route[other])) {
        swap(first, other);
      }
    }
  }

  /** Drops from the store every route that no traveller remembers. */
  void dropUnusedRoutes(Routes routes) {
    routes.keepOnly(route);
  }

  private void swap(int one, int other) {
    int oneRoute = route[one];
    float oneCost = costSeconds[one];
    route[one] = route[other];
    costSeconds[one] = costSeconds[other];
    route[other] = oneRoute;
    costSeconds[other] = oneCost;
  }
}
