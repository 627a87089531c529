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
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/**
 * Estimates the equilibrium gap: what a safe person would gain by switching route while all others
 * stay.
 */
final class GapMeter {
  private static final int SAMPLE_SIZE = 4_000;

  private final Evacuation evacuation;
  private final Router router;

  GapMeter(Evacuation evacuation, Router router) {
    this.evacuation = evacuation;
    this.router = router;
  }

  /** Copies the routes that it needs, so that the measurement can run while plans change. */
  Callable<Double> measurement(
      Outcomes outcomes, PlanMemory plans, Routes routes, Congestion measured) {
    Travellers travellers = evacuation.travellers();
    int stride = Math.max(1, travellers.count() / SAMPLE_SIZE);
    int[] sample =
        IntStream.iterate(0, i -> i < travellers.count(), i -> i + stride)
            .filter(i -> outcomes.ending(i).fate() == Fate.SAFE)
            .toArray();
    Routes copies = new Routes(evacuation.links().count());
    int[] taken =
        Arrays.stream(sample).map(i -> copies.of(routes.links(plans.chosen(i)))).toArray();
    return () -> {
      double[] gainAndPersons = new double[2];
      router.serve(
          sample,
          measured,
          Router.Precision.LEARNING,
          i -> {
            Traveller traveller = travellers.get(i);
            double gain =
                router.costOf(traveller, copies, taken[Arrays.binarySearch(sample, i)])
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
