package highground.model.district;

import static java.util.Objects.requireNonNull;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Joins a network's links into the sections of a {@link District}. A section ends where streets
 * branch or end, where the number of lanes changes, and at the junctions that the caller names.
 */
final class SectionBuilder {
  private final Network network;
  private final Map<Integer, List<Integer>> leavingLinks = new TreeMap<>();
  private final Set<Integer> sectionEnds;
  private final BitSet usedLinks = new BitSet();
  private final Map<Integer, Integer> districtNumbers = new LinkedHashMap<>();

  SectionBuilder(Network network, int[] streets, Collection<Integer> forcedEnds) {
    this.network = network;
    for (int street : streets) {
      for (int link : new int[] {street, network.link(street).reverse()}) {
        leavingLinks
            .computeIfAbsent(network.link(link).from(), unused -> new ArrayList<>())
            .add(link);
      }
    }
    sectionEnds = new HashSet<>(forcedEnds);
    leavingLinks.forEach(
        (junction, links) -> {
          if (links.size() != 2
              || lanes(links.get(0)) != lanes(reverseLink(links.get(1)))
              || lanes(links.get(1)) != lanes(reverseLink(links.get(0)))) {
            sectionEnds.add(junction);
          }
        });
  }

  private int reverseLink(int link) {
    return network.link(link).reverse();
  }

  private int lanes(int link) {
    return network.link(link).carriageway().lanes();
  }

  District district() {
    List<Section> sections = new ArrayList<>();
    // The second pass finds ring roads that meet no other street.
    for (boolean startAnywhere : new boolean[] {false, true}) {
      leavingLinks.forEach(
          (junction, links) -> {
            for (int link : links) {
              if (!usedLinks.get(link) && (startAnywhere || sectionEnds.contains(junction))) {
                sectionEnds.add(junction);
                sections.add(section(linksOfSection(link)));
              }
            }
          });
    }
    return new District(network, sections, List.copyOf(districtNumbers.keySet()));
  }

  /** The links of the section that starts with this link. */
  private List<Integer> linksOfSection(int first) {
    List<Integer> links = new ArrayList<>();
    int link = first;
    while (true) {
      links.add(link);
      usedLinks.set(link);
      usedLinks.set(reverseLink(link));
      int junction = network.link(link).to();
      if (sectionEnds.contains(junction)) {
        return links;
      }
      List<Integer> onward = requireNonNull(leavingLinks.get(junction));
      link = onward.get(onward.get(0) == reverseLink(link) ? 1 : 0);
      // A loop becomes two sections, so that every section has two different ends.
      if (network.link(link).to() == network.link(first).from()) {
        sectionEnds.add(junction);
        return links;
      }
    }
  }

  private Section section(List<Integer> links) {
    List<Link> pieces = links.stream().map(network::link).toList();
    List<Point> points = new ArrayList<>(List.of(pieces.get(0).shape().first()));
    pieces.forEach(piece -> piece.shape().points().stream().skip(1).forEach(points::add));
    Polyline line = Polyline.through(points);
    int lanesForward = lanes(links.get(0));
    int lanesBackward = lanes(reverseLink(links.get(0)));
    double seconds =
        links.stream()
            .mapToDouble(
                link ->
                    network.link(link).shape().lengthMetres()
                        / network
                            .link(lanesForward > 0 ? link : reverseLink(link))
                            .carriageway()
                            .speedLimitMetresPerSecond())
            .sum();
    return new Section(
        districtNumber(pieces.get(0).from()),
        districtNumber(pieces.get(pieces.size() - 1).to()),
        List.copyOf(links),
        line,
        Collections.max(pieces, Comparator.comparingDouble(Link::lengthMetres)).name(),
        lanesForward,
        lanesBackward,
        lanesForward + lanesBackward == 0 ? 0 : line.lengthMetres() / seconds,
        pieces.stream().mapToDouble(Link::widthMetres).min().orElseThrow());
  }

  /** The district's number for a network junction. A new junction gets the next free number. */
  private int districtNumber(int junction) {
    return districtNumbers.computeIfAbsent(junction, unused -> districtNumbers.size());
  }
}
