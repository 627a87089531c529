package highground.optimisation.shelters;

import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import highground.simulation.routing.ShelterRouteSearch;
import highground.simulation.routing.ShelterTravelTimes;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the best route from a traveller to a given shelter, or to open safety. Consecutive
 * travellers often have the same start, speed and departure, so the routes of the last traveller
 * are cached.
 */
public final class ShelterRouter {
  /** A cached result, and the cost bound under which it was searched. */
  private record CachedRoute(Router.CostedRoute way, double boundSeconds) {}

  /** A route that costs this much more than the free-flow time is checked by an exact search. */
  private static final double SUSPICIOUS_EXTRA_SECONDS = 1_000;

  private final Travellers travellers;
  private final ShelterTravelTimes reach;
  private final Router router;
  private final ShelterRouteSearch search;
  private final Routes routes;
  private final Map<Integer, CachedRoute> cache = new HashMap<>();
  private int lastTraveller;

  /**
   * The router must lead to open safety, and must be prepared for each traveller who is asked
   * about.
   */
  public ShelterRouter(
      EvacuationProblem evacuation, ShelterTravelTimes reach, Router router, Routes routes) {
    travellers = evacuation.travellers();
    this.reach = reach;
    this.router = router;
    this.routes = routes;
    search = new ShelterRouteSearch(evacuation, reach);
  }

  public void expect(Congestion congestion) {
    search.setCongestion(congestion);
    cache.clear();
  }

  double costOf(int traveller, int route) {
    return route < Routes.END
        ? Double.POSITIVE_INFINITY
        : router.costOf(travellers.get(traveller), routes.links(route));
  }

  /**
   * The best route to open safety. The router is cautious about the water, so an exact search
   * checks any route that seems very costly.
   */
  public Router.CostedRoute toOpenSafety(int traveller) {
    Router.CostedRoute way = router.route(traveller, routes);
    double freeFlowSeconds =
        reach.seconds(
            ShelterAllocation.NONE,
            travellers.start(traveller),
            travellers.desiredSpeedMetresPerSecond(traveller));
    if (way.costSeconds() > freeFlowSeconds + SUSPICIOUS_EXTRA_SECONDS
        && way.route() != Routes.NONE) {
      Router.CostedRoute dry = toShelter(ShelterAllocation.NONE, traveller, way.costSeconds());
      return dry.costSeconds() < way.costSeconds() ? dry : way;
    }
    return way;
  }

  /**
   * The best dry route to a shelter. The result may have no route if every route costs at least the
   * bound.
   */
  Router.CostedRoute toShelter(int shelter, int traveller, double boundSeconds) {
    if (!travellers.shareBestRoute(traveller, lastTraveller)) {
      cache.clear();
    }
    lastTraveller = traveller;
    CachedRoute cached = cache.get(shelter);
    if (cached == null
        || (cached.way().route() == Routes.NONE && cached.boundSeconds() < boundSeconds)) {
      double cost = search.findLeastCost(travellers.get(traveller), shelter, boundSeconds);
      cached =
          new CachedRoute(
              new Router.CostedRoute(
                  Double.isFinite(cost) ? search.route(routes) : Routes.NONE, cost),
              boundSeconds);
      cache.put(shelter, cached);
    }
    return cached.way();
  }
}
