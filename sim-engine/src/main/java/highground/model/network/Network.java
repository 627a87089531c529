package highground.model.network;

import highground.model.geometry.Bounds;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The streets of a study, as a directed graph. Junctions and links are numbered by their position
 * in their list.
 */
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
  public boolean representsStreet(int link) {
    int reverse = link(link).reverse();
    return reverse == Link.NONE || reverse > link;
  }

  /** The junctions at which a single street ends. */
  public List<Integer> deadEnds() {
    int[] streets = new int[junctions.size()];
    for (int link = 0; link < linkCount(); link++) {
      if (representsStreet(link)) {
        streets[link(link).from()]++;
        streets[link(link).to()] += link(link).entrance() ? 2 : 1;
      }
    }
    return IntStream.range(0, streets.length)
        .filter(junction -> streets[junction] == 1)
        .boxed()
        .toList();
  }

  public Bounds bounds() {
    return links.stream()
        .map(link -> link.shape().bounds())
        .reduce(Bounds.EMPTY, Bounds::including);
  }
}
