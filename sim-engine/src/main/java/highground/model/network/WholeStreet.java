package highground.model.network;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A street as a planner sees it: everything between two real junctions, however many links it has
 * been cut into.
 *
 * @param links the links of one direction, in order
 */
public record WholeStreet(List<Integer> links, Polyline line) {
  /** The links of both directions. */
  public IntStream linksOfBothDirections(Network network) {
    return links.stream()
        .flatMapToInt(link -> IntStream.of(link, network.link(link).reverse()))
        .filter(link -> link != Link.NONE);
  }

  /** The first link. Its name and width stand for the whole street. */
  public Link firstLink(Network network) {
    return network.link(links.get(0));
  }

  public Point middle() {
    return line.pointAt(line.lengthMetres() / 2);
  }
}
