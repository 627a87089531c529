package highground.model.network;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Groups a network's links into whole streets. Highground cuts streets into several links, but
 * results and edits refer to the street between two real junctions.
 */
public final class StreetIndex {
  private final Network network;
  private final Adjacency leaving;
  private final int[] streetCountAtJunction;
  private final int[] streetOfLink;
  private final List<Integer> firstLinks = new ArrayList<>();

  public StreetIndex(Network network) {
    this.network = network;
    leaving =
        new Adjacency(
            network.junctions().size(), network.linkCount(), link -> network.link(link).from());
    streetCountAtJunction = new int[network.junctions().size()];
    for (int link = 0; link < network.linkCount(); link++) {
      if (network.representsStreet(link)) {
        streetCountAtJunction[network.link(link).from()]++;
        streetCountAtJunction[network.link(link).to()]++;
      }
    }
    streetOfLink = new int[network.linkCount()];
    Arrays.fill(streetOfLink, Link.NONE);
    for (int first = 0; first < streetOfLink.length; first++) {
      if (streetOfLink[first] == Link.NONE && !isCut(network.link(first).from())) {
        for (int link = first; link != Link.NONE; link = nextLinkOfStreet(link)) {
          streetOfLink[link] = firstLinks.size();
          if (network.link(link).reverse() != Link.NONE) {
            streetOfLink[network.link(link).reverse()] = firstLinks.size();
          }
        }
        firstLinks.add(first);
      }
    }
  }

  private boolean isCut(int junction) {
    return streetCountAtJunction[junction] == 2 && network.junctions().get(junction).midStreet();
  }

  /** The next link of the same street, or {@link Link#NONE} if the link ends at a real junction. */
  public int nextLinkOfStreet(int link) {
    int junction = network.link(link).to();
    for (int i = leaving.start(junction); isCut(junction) && i < leaving.end(junction); i++) {
      if (leaving.link(i) != network.link(link).reverse()) {
        return leaving.link(i);
      }
    }
    return Link.NONE;
  }

  public int count() {
    return firstLinks.size();
  }

  /** The number of the street that a link belongs to. */
  public int numberOf(int link) {
    return streetOfLink[link];
  }

  /** The first link of the street that a link belongs to. It gives the street its name and id. */
  public Link firstLinkOfStreet(int link) {
    return network.link(firstLinks.get(numberOf(link)));
  }

  public WholeStreet get(int number) {
    List<Integer> links =
        Stream.iterate(firstLinks.get(number), link -> link != Link.NONE, this::nextLinkOfStreet)
            .toList();
    List<Point> points = new ArrayList<>(List.of(network.link(links.get(0)).shape().first()));
    links.forEach(
        link -> network.link(link).shape().points().stream().skip(1).forEach(points::add));
    return new WholeStreet(links, Polyline.through(points));
  }

  public WholeStreet of(int link) {
    return get(numberOf(link));
  }
}
