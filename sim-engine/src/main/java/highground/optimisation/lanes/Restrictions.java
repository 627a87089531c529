package highground.optimisation.lanes;

import highground.model.traffic.LaneSetup;
import java.util.List;
import java.util.Set;

/**
 * What simulations have added to the rules.
 *
 * @param apart junctions at which no streams may touch
 * @param fixed turns that keep their lanes
 * @param exitLimits the most cars for each exit; none for no limits
 */
record Restrictions(
    LaneSetup.Rules rules, Set<Integer> apart, List<Layout.Turn> fixed, List<Integer> exitLimits) {
  static Restrictions of(LaneSetup.Rules rules) {
    return new Restrictions(rules, Set.of(), List.of(), List.of());
  }

  boolean noTouchingAt(int junction) {
    return rules.noTouching() || apart.contains(junction);
  }

  int limitOf(int exit) {
    return exitLimits.isEmpty() ? Integer.MAX_VALUE : exitLimits.get(exit);
  }
}
