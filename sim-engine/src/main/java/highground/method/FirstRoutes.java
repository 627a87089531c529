package highground.method;

import static java.util.Objects.requireNonNull;

import highground.evacuation.Evacuation;
import highground.evacuation.Travellers;
import highground.population.GivenPlan;
import highground.population.Population;
import highground.routing.Congestion;
import highground.routing.Router;
import highground.routing.Routes;
import highground.routing.SpeedClasses;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The routes of the first simulation. */
final class FirstRoutes {
  private FirstRoutes() {}

  /** Everyone's fastest way through empty streets. */
  static int[] shortest(Evacuation evacuation, Routes routes) {
    Travellers travellers = evacuation.travellers();
    Router router = new Router(evacuation, new SpeedClasses(travellers));
    int[] found = new int[travellers.count()];
    router.serve(
        IntStream.range(0, found.length).toArray(),
        Congestion.none(evacuation.links().count(), 1),
        Router.Precision.EXACT,
        i -> found[i] = router.route(i, routes).route());
    return found;
  }

  /** The routes that came with the people. */
  static int[] given(Evacuation evacuation, Population population, Routes routes) {
    int[] found = new int[evacuation.travellers().count()];
    Arrays.setAll(
        found,
        i -> {
          GivenPlan plan =
              requireNonNull(
                  population.households().get(evacuation.travellers().get(i).household()).plan());
          return routes.of(plan.links().stream().mapToInt(Integer::intValue).toArray());
        });
    return found;
  }
}
