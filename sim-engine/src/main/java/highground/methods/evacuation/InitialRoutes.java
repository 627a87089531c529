package highground.methods.evacuation;

import static java.util.Objects.requireNonNull;

import highground.model.population.GivenPlan;
import highground.model.population.Population;
import highground.optimisation.earliestarrival.EarliestArrivalPlan;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Sinks;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Each traveller's route for the first simulation. A method without learning keeps these routes.
 */
final class InitialRoutes {
  private InitialRoutes() {}

  /** Each traveller's fastest route through empty streets. */
  static int[] shortest(EvacuationProblem evacuation, Routes routes, IntPredicate isGoal) {
    Travellers travellers = evacuation.travellers();
    Router router = new Router(evacuation, isGoal);
    int[] found = new int[travellers.count()];
    router.prepareForEach(
        IntStream.range(0, found.length).toArray(),
        Congestion.none(evacuation.links().count(), 1),
        Router.Precision.EXACT,
        i -> found[i] = router.route(i, routes).route());
    return found;
  }

  /**
   * The routes of the earliest-arrival flow. A traveller whom the flow does not save heads for a
   * destination of unlimited capacity.
   */
  static int[] ofEarliestArrivalFlow(
      EvacuationProblem evacuation, Routes routes, EarliestArrivalPlan plan) {
    Sinks sinks = evacuation.sinks();
    int[] found =
        plan.optimum().unsavedJourneys().isEmpty()
            ? new int[evacuation.travellers().count()]
            : shortest(evacuation, routes, sinks::isUnlimitedAt);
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

  /** The routes that were imported with the people. */
  static int[] given(EvacuationProblem evacuation, Population population, Routes routes) {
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
