package highground.building.streets;

import highground.formats.vector.Shapes;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the lines near a place. */
public final class LineIndex {
  /** The nearest point of a line. */
  public record Snap(int line, double alongMetres, Point point, double distanceMetres) {}

  private final List<Polyline> lines;
  private final STRtree tree = new STRtree();

  public LineIndex(List<Polyline> lines, IntPredicate included) {
    this.lines = List.copyOf(lines);
    for (int line = 0; line < lines.size(); line++) {
      if (included.test(line)) {
        tree.insert(Shapes.envelope(lines.get(line).bounds()), line);
      }
    }
  }

  /** Over a network's streets, one link of each. */
  public static LineIndex of(Network network) {
    return new LineIndex(
        network.links().stream().map(Link::shape).toList(),
        link -> network.standsForStreet(link) && !network.link(link).entrance());
  }

  public Polyline line(int line) {
    return lines.get(line);
  }

  public Snap nearest(Point place) {
    ItemDistance distance =
        (one, other) ->
            lines
                .get((Integer) (one.getItem() instanceof Integer ? one : other).getItem())
                .distanceMetres(place);
    return snap(
        (Integer) tree.nearestNeighbour(new Envelope(Shapes.coordinate(place)), place, distance),
        place);
  }

  public Snap snap(int line, Point place) {
    double along = lines.get(line).nearestAlongMetres(place);
    Point point = lines.get(line).pointAt(along);
    return new Snap(line, along, point, point.distanceMetres(place));
  }

  /** The lines whose bounds overlap a box, in their order. */
  public List<Integer> near(Envelope box) {
    List<Integer> found = new ArrayList<>();
    tree.query(box, item -> found.add((Integer) item));
    Collections.sort(found);
    return found;
  }
}
