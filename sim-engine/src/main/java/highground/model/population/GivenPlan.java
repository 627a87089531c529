package highground.model.population;

import java.util.List;

/**
 * A departure time and a route that were imported with the people, as in a MATSim plan. The trip
 * starts at the end of the route's first link.
 *
 * @param links the route, including the first link. It holds only that link if the destination
 *     cannot be reached
 */
public record GivenPlan(int departureSeconds, List<Integer> links) {
  public GivenPlan {
    links = List.copyOf(links);
  }
}
