package highground.optimisation.learning;

import highground.simulation.routing.Routes;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The routes that each traveller remembers, with what each cost when it was last tried. */
final class PlanMemory {
  static final int PLANS = 5;

  /** The chance of changing to a plan that is just as good: alpha in the paper's equation 1. */
  private static final double ALPHA = 0.02;

  /** How much a second matters: beta in the same equation. */
  private static final double BETA_PER_SECOND = 0.1;

  /** Each traveller's plans lie together, with the chosen one first. */
  private final int[] route;

  private final float[] costSeconds;
  private final byte[] count;

  PlanMemory(int[] firstRoutes) {
    route = new int[PLANS * firstRoutes.length];
    costSeconds = new float[route.length];
    count = new byte[firstRoutes.length];
    Arrays.fill(route, Routes.NONE);
    Arrays.fill(count, (byte) 1);
    for (int traveller = 0; traveller < firstRoutes.length; traveller++) {
      route[PLANS * traveller] = firstRoutes[traveller];
    }
  }

  static double chanceOfChange(double currentCostSeconds, double otherCostSeconds) {
    return Math.min(
        1, ALPHA * Math.exp(BETA_PER_SECOND * (currentCostSeconds - otherCostSeconds) / 2));
  }

  int chosen(int traveller) {
    return route[PLANS * traveller];
  }

  void score(int traveller, double seconds) {
    costSeconds[PLANS * traveller] = (float) seconds;
  }

  /** Chooses a route. A new one takes the place of the worst if the memory is full. */
  void adopt(int traveller, int newRoute) {
    int first = PLANS * traveller;
    int slot = first;
    for (int plan = first; plan < first + count[traveller]; plan++) {
      if (route[plan] == newRoute) {
        swap(first, plan);
        return;
      }
      slot = costSeconds[plan] > costSeconds[slot] ? plan : slot;
    }
    if (count[traveller] < PLANS) {
      slot = first + count[traveller]++;
    }
    route[slot] = newRoute;
    swap(first, slot);
  }

  /** Has the last word on a change to a remembered route. */
  interface Gate {
    Gate OPEN = (traveller, route) -> true;

    boolean lets(int traveller, int route);
  }

  /** Weighs the chosen plan against a random other one. */
  void reconsider(int traveller, SplittableRandom random, Gate gate) {
    if (count[traveller] > 1) {
      int first = PLANS * traveller;
      int other = first + 1 + random.nextInt(count[traveller] - 1);
      double lot = random.nextDouble();
      // The first test only spares the exponential, where it cannot be above alpha.
      if ((lot < ALPHA || costSeconds[other] < costSeconds[first])
          && lot < chanceOfChange(costSeconds[first], costSeconds[other])
          && gate.lets(traveller, route[other])) {
        swap(first, other);
      }
    }
  }

  void forgetOthers(Routes routes) {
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
