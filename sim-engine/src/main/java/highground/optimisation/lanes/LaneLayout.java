package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.geometry.Bearings;
import java.util.List;
import java.util.Set;

/**
 * The turns that a plan permits, and the lanes of each turn. The direction of every section follows
 * from its turns.
 *
 * @param mergingJunctions the junctions at which more lanes may enter a street than the street has
 */
record LaneLayout(List<LaneLayout.Turn> turns, Set<Integer> mergingJunctions) {
  /** The lanes from one way into the next way, or to {@link CellNetwork#OUTSIDE}. */
  record Turn(int from, int to, int lanes) {}

  /**
   * True if two turns at one junction conflict, so that constraint (36) of Kimms and Maassen (2011)
   * allows only one of them.
   */
  static boolean conflict(
      District roads, int fromA, int toA, int fromB, int toB, boolean noTouching) {
    return fromA != fromB
        && toA != toB
        && (noTouching
            || Bearings.chordsCross(
                roads.armIndex(District.opposite(fromA)), roads.armIndex(toA),
                roads.armIndex(District.opposite(fromB)), roads.armIndex(toB)));
  }
}
