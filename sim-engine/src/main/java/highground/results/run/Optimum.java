package highground.results.run;

import java.util.List;

/**
 * The result of the earliest-arrival flow, before any simulation. Its times and capacities are
 * rounded to its own time step.
 *
 * @param curve the arrivals of the people who are saved. All others count as stranded
 * @param unsavedJourneys the journeys that the flow does not save
 * @param exact false if people have several speeds or move in parties of several sizes. A better
 *     flow may then exist
 * @param sheltersFill true if a shelter fills up. The total time is then minimal, but the number of
 *     arrivals is not maximal at every moment
 * @param roundingSeconds the time that rounding adds to the mean walk
 * @param roundingFlowShare the share that rounding adds to the flow capacity of the saturated
 *     streets. It is usually negative
 */
public record Optimum(
    EvacuationCurve curve,
    List<Integer> unsavedJourneys,
    int stepSeconds,
    boolean exact,
    boolean sheltersFill,
    double roundingSeconds,
    double roundingFlowShare) {
  public Optimum {
    unsavedJourneys = List.copyOf(unsavedJourneys);
  }
}
