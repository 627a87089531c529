package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.geometry.Bearings;
import java.util.List;
import java.util.Set;

/**
 * Which streams there are, and their lanes. A section's direction follows from them.
 *
 * @param merging the junctions where more lanes may come into a street than it has
 */
record Layout(List<Layout.Turn> turns, Set<Integer> merging) {
  /** From one way into the next, or {@link Cells#OUT}. */
  record Turn(int from, int to, int lanes) {}

  /** True if two streams of one junction cannot both be. */
  static boolean clash(District roads, int fromA, int toA, int fromB, int toB, boolean noTouching) {
    return fromA != fromB
        && toA != toB
        && (noTouching
            || Bearings.chordsCross(
                roads.placeAmongArms(District.back(fromA)), roads.placeAmongArms(toA),
                roads.placeAmongArms(District.back(fromB)), roads.placeAmongArms(toB)));
  }
}
