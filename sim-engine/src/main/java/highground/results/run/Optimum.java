package highground.results.run;

import java.util.List;

/**
 * The best flow over time, in its own rounded terms.
 *
 * @param curve of the safe; those who are left count as stranded
 * @param left the journeys that it does not save
 * @param exact false if people go at several speeds or in parties of several sizes, so that a
 *     better flow may exist
 * @param sheltersFill true if a shelter fills up. The total time is then the least, but not every
 *     moment is the best
 * @param roundingSeconds what rounding adds to the mean walk
 * @param roundingFlowShare what it adds to the flow of the streets that are full; mostly below 0
 */
public record Optimum(
    Curve curve,
    List<Integer> left,
    int stepSeconds,
    boolean exact,
    boolean sheltersFill,
    double roundingSeconds,
    double roundingFlowShare) {
  public Optimum {
    left = List.copyOf(left);
  }
}
