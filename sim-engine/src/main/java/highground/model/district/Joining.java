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
final class Joining {
  private final Network network;
  private final Map<Integer, List<Integer>> leaving = new TreeMap<>();
  private final Set<Integer> ends;
  private final BitSet used = new BitSet();
  private final Map<Integer, Integer> numbers = new LinkedHashMap<>();

  Joining(Network network, int[] streets, Collection<Integer> pinned) {
    this.network = network;
    for (int street : streets) {
      for (int link : new int[] {street, network.link(street).reverse()}) {
        leaving.computeIfAbsent(network.link(link).from(), unused -> new ArrayList<>()).add(link);
      }
    }
    ends = new HashSet<>(pinned);
    leaving.forEach(
        (junction, links) -> {
          if (links.size() != 2
              || lanes(links.get(0)) != lanes(back(links.get(1)))
              || lanes(links.get(1)) != lanes(back(links.get(0)))) {
            ends.add(junction);
          }
        });
  }

  private int back(int link) {
    return network.link(link).reverse();
  }

  private int lanes(int link) {
    return network.link(link).cars().lanes();
  }

  District district() {
    List<Section> sections = new ArrayList<>();
    // The second pass finds ring roads that meet no other street.
    for (boolean anywhere : new boolean[] {false, true}) {
      leaving.forEach(
          (junction, links) -> {
            for (int link : links) {
              if (!used.get(link) && (anywhere || ends.contains(junction))) {
                ends.add(junction);
                sections.add(section(follow(link)));
              }
            }
          });
    }
    return new District(network, sections, List.copyOf(numbers.keySet()));
  }

  /** The links of the section that starts with this link. */
  private List<Integer> follow(int first) {
    List<Integer> links = new ArrayList<>();
    int link = first;
    while (true) {
      links.add(link);
      used.set(link);
      used.set(back(link));
      int junction = network.link(link).to();
      if (ends.contains(junction)) {
        return links;
      }
      List<Integer> onward = requireNonNull(leaving.get(junction));
      link = onward.get(onward.get(0) == back(link) ? 1 : 0);
      // A loop becomes two sections, so that every section has two different ends.
      if (network.link(link).to() == network.link(first).from()) {
        ends.add(junction);
        return links;
      }
    }
  }

  private Section section(List<Integer> links) {
    List<Link> pieces = links.stream().map(network::link).toList();
    List<Point> points = new ArrayList<>(List.of(pieces.get(0).shape().first()));
    pieces.forEach(piece -> piece.shape().points().stream().skip(1).forEach(points::add));
    Polyline line = Polyline.through(points);
    int there = lanes(links.get(0));
    int back = lanes(back(links.get(0)));
    double seconds =
        links.stream()
            .mapToDouble(
                link ->
                    network.link(link).shape().lengthMetres()
                        / network.link(there > 0 ? link : back(link)).cars().metresPerSecond())
            .sum();
    return new Section(
        number(pieces.get(0).from()),
        number(pieces.get(pieces.size() - 1).to()),
        List.copyOf(links),
        line,
        Collections.max(pieces, Comparator.comparingDouble(Link::lengthMetres)).name(),
        there,
        back,
        there + back == 0 ? 0 : line.lengthMetres() / seconds,
        pieces.stream().mapToDouble(Link::widthMetres).min().orElseThrow());
  }

  /** The district's number for a network junction. A new junction gets the next free number. */
  private int number(int junction) {
    return numbers.computeIfAbsent(junction, unused -> numbers.size());
  }
}
