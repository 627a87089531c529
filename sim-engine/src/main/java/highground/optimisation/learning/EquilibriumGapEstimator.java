package highground.optimisation.learning;

import highground.optimisation.shelters.InitialShelterAllocation;
import highground.optimisation.shelters.ShelterAllocation;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.Traveller;
import highground.simulation.evacuation.Travellers;
import highground.simulation.queue.Outcomes;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import highground.simulation.routing.ShelterRouteSearch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the equilibrium gap from a sample. The gap is the mean time that a safe person would
 * gain by changing route while everyone else keeps theirs.
 */
public final class EquilibriumGapEstimator {
  private static final int SAMPLE_SIZE = 2_000;

  /**
   * A copy of some travellers' routes in one simulation. Its gap can be calculated on another
   * thread while the plans change.
   */
  public interface Sample {
    double gapSeconds(Congestion measured);
  }

  private final EvacuationProblem evacuation;
  private final Router router;
  private final @Nullable ShelterAllocation places;
  private final @Nullable ShelterRouteSearch search;

  /**
   * A traveller who holds a place in a shelter is compared only with other routes to that shelter.
   */
  EquilibriumGapEstimator(
      EvacuationProblem evacuation, Router router, @Nullable InitialShelterAllocation first) {
    places = first == null ? null : first.allocation();
    search = first == null ? null : new ShelterRouteSearch(evacuation, first.reach());
    this.evacuation = evacuation;
    this.router = router;
  }

  Sample sample(Outcomes outcomes, PlanMemory plans, Routes routes) {
    Travellers travellers = evacuation.travellers();
    int stride = Math.max(1, travellers.count() / SAMPLE_SIZE);
    int[] sample =
        IntStream.iterate(0, i -> i < travellers.count(), i -> i + stride)
            .filter(i -> outcomes.reason(i).fate() == Fate.SAFE)
            .toArray();
    List<int[]> usedRoutes =
        Arrays.stream(sample).mapToObj(i -> routes.links(plans.chosen(i))).toList();
    int[] shelters =
        Arrays.stream(sample)
            .map(i -> places == null ? ShelterAllocation.NONE : places.shelterOf(i))
            .toArray();
    return measured -> {
      if (search != null) {
        search.setCongestion(measured);
      }
      double[] gainAndPersons = new double[2];
      router.prepareForEach(
          sample,
          measured,
          Router.Precision.LEARNING,
          i -> {
            Traveller traveller = travellers.get(i);
            int index = Arrays.binarySearch(sample, i);
            double currentCost = router.costOf(traveller, usedRoutes.get(index));
            double gain =
                currentCost
                    - (search == null || shelters[index] == ShelterAllocation.NONE
                        ? router.findLeastCost(traveller)
                        : search.findLeastCost(traveller, shelters[index], currentCost));
            // The flood penalty is far above any travel time, and would dominate the mean. So the
            // gain is capped at the trip's duration.
            double tripSeconds = outcomes.endSeconds(i) - traveller.departureSeconds();
            gainAndPersons[0] += gain > 0 ? Math.min(gain, tripSeconds) * traveller.persons() : 0;
            gainAndPersons[1] += traveller.persons();
          });
      return gainAndPersons[0] / Math.max(1, gainAndPersons[1]);
    };
  }
}
