package highground.building.streets;

import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.study.Remedy;
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;

/**
 * Reports dead ends. It warns of a dead end that nearly touches another street, because that is
 * probably a drawing error.
 */
public final class DeadEndCheck {
  private static final double NEAR_METRES = 5;

  private DeadEndCheck() {}

  /**
   * Adds the notes. A dead end is skipped if {@code isRelevant} is false there, as where an
   * evacuation area cut the street.
   *
   * @param isExact true if streets that meet are known to share a vertex, as in OpenStreetMap
   */
  public static void report(
      String source, Network network, boolean isExact, Predicate<Point> isRelevant, Notes notes) {
    LineIndex index = LineIndex.of(network);
    List<Point> ends = new ArrayList<>();
    List<Point> nearMisses = new ArrayList<>();
    for (int junction : network.deadEnds()) {
      Point place = network.junctions().get(junction).place();
      if (isRelevant.test(place)) {
        Envelope box = new Envelope(Shapes.coordinate(place));
        box.expandBy(NEAR_METRES);
        List<Link> near =
            index.overlapping(box).stream()
                .map(network::link)
                .filter(link -> link.shape().distanceMetres(place) <= NEAR_METRES)
                .toList();
        ends.add(place);
        if (!areConnected(junction, near)) {
          nearMisses.add(place);
        }
      }
    }
    if (!ends.isEmpty()) {
      notes.info(source + ": " + Notes.count(ends.size(), "dead end") + ".", ends);
    }
    if (!nearMisses.isEmpty()) {
      String text =
          source
              + ": "
              + Notes.count(nearMisses.size(), "street ends", "streets end")
              + " within "
              + Notes.distance(NEAR_METRES)
              + " of another without meeting it. If they meet, join ends that lie further apart"
              + " (--join).";
      if (isExact) {
        notes.info(text, nearMisses);
      } else {
        notes.warn(text, nearMisses, Remedy.of("join", Ranges.plain(NEAR_METRES)));
      }
    }
  }

  private static boolean areConnected(int junction, List<Link> links) {
    Set<Integer> reached = new HashSet<>(Set.of(junction));
    List<Link> unreached = new ArrayList<>(links);
    for (int before = -1; before != unreached.size(); ) {
      before = unreached.size();
      for (Link link : List.copyOf(unreached)) {
        if (reached.contains(link.from()) || reached.contains(link.to())) {
          reached.addAll(List.of(link.from(), link.to()));
          unreached.remove(link);
        }
      }
    }
    return unreached.isEmpty();
  }
}
