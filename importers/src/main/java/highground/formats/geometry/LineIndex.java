package highground.formats.geometry;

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

/** A spatial index of lines. It finds the line nearest to a point, or the lines in a box. */
public final class LineIndex {
  /**
   * The point of a line that is nearest to a place, with its distance along the line and from the
   * place.
   */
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

  /** Indexes one link of each street of a network. Paths to shelters are left out. */
  public static LineIndex of(Network network) {
    return new LineIndex(
        network.links().stream().map(Link::shape).toList(),
        link -> network.representsStreet(link) && !network.link(link).entrance());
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

  /** The indices of the lines whose bounds overlap a box, in rising order. */
  public List<Integer> overlapping(Envelope box) {
    List<Integer> found = new ArrayList<>();
    tree.query(box, item -> found.add((Integer) item));
    Collections.sort(found);
    return found;
  }
}
