package highground.model.district;

import highground.model.network.Link;
import highground.model.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the exits of a district that are useless, because the road beyond them is closed. */
final class ClosedExits {
  private final Network network;
  private final BitSet closedLinks;

  /** The road links that leave each junction and are not open streets of the district. */
  private final Map<Integer, List<Integer>> outsideRoads;

  /** {@code insideStreets} holds one of the two links of each open street of the district. */
  ClosedExits(Network network, BitSet insideStreets, BitSet closedLinks) {
    this.network = network;
    BitSet barred = barredToCars(network);
    this.closedLinks = (BitSet) closedLinks.clone();
    this.closedLinks.or(barred);
    outsideRoads =
        this.closedLinks.isEmpty()
            ? Map.of()
            : IntStream.range(0, network.linkCount())
                .filter(
                    link ->
                        network.link(link).reverse() != Link.NONE
                            && (barred.get(link)
                                || (DistrictExtractor.isRoad(network, link)
                                    && !insideStreets.get(link)
                                    && !insideStreets.get(network.link(link).reverse()))))
                .boxed()
                .collect(Collectors.groupingBy(link -> network.link(link).from()));
  }

  /** Both links of each road that a gate, a bollard or an access rule closes to cars. */
  private static BitSet barredToCars(Network network) {
    BitSet barred = new BitSet();
    for (int id = 0; id < network.linkCount(); id++) {
      Link link = network.link(id);
      if (link.restriction().barsCars() && link.reverse() != Link.NONE) {
        barred.set(id);
        barred.set(link.reverse());
      }
    }
    return barred;
  }

  /** True if every road that leads out from a junction is closed before it reaches a fork. */
  boolean leadsIntoClosure(int junction) {
    List<Integer> roadsOut = outsideRoads.getOrDefault(junction, List.of());
    return !roadsOut.isEmpty() && roadsOut.stream().allMatch(this::isClosedBeforeAFork);
  }

  private boolean isClosedBeforeAFork(int firstLink) {
    return Stream.iterate(
            List.of(firstLink), links -> links.size() == 1, links -> nextLinks(links.get(0)))
        .limit(network.linkCount())
        .anyMatch(links -> closedLinks.get(links.get(0)));
  }

  private List<Integer> nextLinks(int link) {
    return outsideRoads.getOrDefault(network.link(link).to(), List.of()).stream()
        .filter(next -> next != network.link(link).reverse())
        .toList();
  }
}
