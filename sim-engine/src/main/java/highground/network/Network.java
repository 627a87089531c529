package highground.network;

import highground.geometry.Bounds;
import java.util.List;

/** The streets of a study. A junction's or link's position in its list is its dense id. */
public record Network(List<Junction> junctions, List<Link> links) {
  public Network {
    junctions = List.copyOf(junctions);
    links = List.copyOf(links);
  }

  public Link link(int link) {
    return links.get(link);
  }

  public int linkCount() {
    return links.size();
  }

  /** True for one link of each two-way pair, and for every one-way link. */
  public boolean standsForStreet(int link) {
    int reverse = link(link).reverse();
    return reverse == Link.NONE || reverse > link;
  }

  public Bounds bounds() {
    return links.stream()
        .map(link -> link.shape().bounds())
        .reduce(Bounds.EMPTY, Bounds::including);
  }
}
