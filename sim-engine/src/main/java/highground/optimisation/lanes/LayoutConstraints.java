package highground.optimisation.lanes;

import highground.model.traffic.LaneSetup;
import java.util.List;
import java.util.Set;

/**
 * The constraints on a lane layout: the user's rules, and what steps 4 to 7 of the loop in Kimms
 * and Maassen (2011) have added after simulations.
 *
 * @param noTouchingJunctions the junctions at which streams may not touch
 * @param fixedTurns the turns that must keep their lanes
 * @param exitLimits the maximum number of cars for each exit; empty for no limits
 */
record LayoutConstraints(
    LaneSetup.Rules rules,
    Set<Integer> noTouchingJunctions,
    List<LaneLayout.Turn> fixedTurns,
    List<Integer> exitLimits) {
  static LayoutConstraints of(LaneSetup.Rules rules) {
    return new LayoutConstraints(rules, Set.of(), List.of(), List.of());
  }

  boolean noTouchingAt(int junction) {
    return rules.noTouching() || noTouchingJunctions.contains(junction);
  }

  int limitOf(int exit) {
    return exitLimits.isEmpty() ? Integer.MAX_VALUE : exitLimits.get(exit);
  }
}
