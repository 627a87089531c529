package highground.model.network;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a planner calls a street: all that lies between two real junctions, however it has been cut.
 *
 * @param links those of one direction, in order
 */
public record WholeStreet(List<Integer> links, Polyline line) {
  /** The links of both directions. */
  public IntStream bothWays(Network network) {
    return links.stream()
        .flatMapToInt(link -> IntStream.of(link, network.link(link).reverse()))
        .filter(link -> link != Link.NONE);
  }

  /** The first link, which has the name and the width of all. */
  public Link first(Network network) {
    return network.link(links.get(0));
  }

  public Point middle() {
    return line.pointAt(line.lengthMetres() / 2);
  }
}
