package highground.learning;

import highground.evacuation.Evacuation;
import highground.evacuation.Fate;
import highground.evacuation.Traveller;
import highground.evacuation.Travellers;
import highground.queue.Outcomes;
import highground.routing.Congestion;
import highground.routing.Router;
import highground.routing.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Estimates the equilibrium gap: what a safe person would gain by switching route while all others
 * stay.
 */
public final class GapMeter {
  private static final int SAMPLE_SIZE = 2_000;

  /**
   * Some people's routes in one simulation. It can be measured on any thread, while plans change.
   */
  public interface Sample {
    double gapSeconds(Congestion measured);
  }

  private final Evacuation evacuation;
  private final Router router;

  GapMeter(Evacuation evacuation, Router router) {
    this.evacuation = evacuation;
    this.router = router;
  }

  Sample sample(Outcomes outcomes, PlanMemory plans, Routes routes) {
    Travellers travellers = evacuation.travellers();
    int stride = Math.max(1, travellers.count() / SAMPLE_SIZE);
    int[] sample =
        IntStream.iterate(0, i -> i < travellers.count(), i -> i + stride)
            .filter(i -> outcomes.ending(i).fate() == Fate.SAFE)
            .toArray();
    List<int[]> taken = Arrays.stream(sample).mapToObj(i -> routes.links(plans.chosen(i))).toList();
    return measured -> {
      double[] gainAndPersons = new double[2];
      router.serve(
          sample,
          measured,
          Router.Precision.LEARNING,
          i -> {
            Traveller traveller = travellers.get(i);
            double gain =
                router.costOf(traveller, taken.get(Arrays.binarySearch(sample, i)))
                    - router.find(traveller);
            // A brush with the water is priced far above any walk, and would drown out all else.
            double most = outcomes.endSeconds(i) - traveller.departureSeconds();
            gainAndPersons[0] += gain > 0 ? Math.min(gain, most) * traveller.persons() : 0;
            gainAndPersons[1] += traveller.persons();
          });
      return gainAndPersons[0] / Math.max(1, gainAndPersons[1]);
    };
  }
}
