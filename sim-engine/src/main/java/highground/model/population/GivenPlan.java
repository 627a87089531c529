package highground.model.population;

import java.util.List;

/**
 * A trip that came with the people. It starts at the end of its first link.
 *
 * @param links the route, first link included; only that link if the destination is out of reach
 */
public record GivenPlan(int departureSeconds, List<Integer> links) {
  public GivenPlan {
    links = List.copyOf(links);
  }
}
