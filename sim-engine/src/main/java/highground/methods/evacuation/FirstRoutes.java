package highground.methods.evacuation;

import static java.util.Objects.requireNonNull;

import highground.model.population.GivenPlan;
import highground.model.population.Population;
import highground.optimisation.earliestarrival.BestPlan;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The routes of the first simulation. */
final class FirstRoutes {
  private FirstRoutes() {}

  /** Everyone's fastest way through empty streets. */
  static int[] shortest(Evacuation evacuation, Routes routes, IntPredicate isGoal) {
    Travellers travellers = evacuation.travellers();
    Router router = new Router(evacuation, isGoal);
    int[] found = new int[travellers.count()];
    router.serve(
        IntStream.range(0, found.length).toArray(),
        Congestion.none(evacuation.links().count(), 1),
        Router.Precision.EXACT,
        i -> found[i] = router.route(i, routes).route());
    return found;
  }

  /** Those whom the plan leaves still try for safety that has room for all. */
  static int[] planned(Evacuation evacuation, Routes routes, BestPlan plan) {
    Exits exits = evacuation.exits();
    int[] found =
        plan.optimum().left().isEmpty()
            ? new int[evacuation.travellers().count()]
            : shortest(evacuation, routes, exits::isOpenAt);
    Arrays.setAll(
        found,
        i ->
            plan.routeOf(i) != Routes.NONE
                ? plan.routeOf(i)
                : found[i] == Routes.NONE && plan.optimum().sheltersFill()
                    ? Routes.NO_PLACE
                    : found[i]);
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
