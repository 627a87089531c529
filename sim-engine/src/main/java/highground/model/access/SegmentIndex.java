package highground.model.access;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A tree of bounding boxes over the straight segments of some lines. */
final class SegmentIndex {
  private static final int LEAF_SEGMENTS = 8;
  private static final int CHILDREN = 8;
  private static final Comparator<Segment> WEST_FIRST =
      (one, other) -> Double.compare(one.from().x(), other.from().x());
  private static final Comparator<Segment> SOUTH_FIRST =
      (one, other) -> Double.compare(one.from().y(), other.from().y());

  /** The stretch of a line that starts this far along it. */
  record Segment(int line, double startMetres, Point from, Point to) {}

  /** A walk crosses a line this far from its own start, towards the line's right or left. */
  record Crossing(double metres, boolean toTheRight) {}

  /** A leaf has segments, and any other node has children. */
  private record Node(Bounds bounds, List<Node> children, List<Segment> segments) {}

  private final Node root;

  SegmentIndex(List<Polyline> lines) {
    List<Segment> segments = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      Polyline shape = lines.get(line);
      for (int i = 1; i < shape.size(); i++) {
        segments.add(
            new Segment(line, shape.alongMetres(i - 1), shape.point(i - 1), shape.point(i)));
      }
    }
    root = node(segments, true);
  }

  /** The levels of the tree divide their segments by x and by y in turn. */
  private static Node node(List<Segment> segments, boolean byX) {
    Bounds bounds = Bounds.EMPTY;
    if (segments.size() <= LEAF_SEGMENTS) {
      for (Segment segment : segments) {
        bounds = bounds.including(segment.from()).including(segment.to());
      }
      return new Node(bounds, List.of(), List.copyOf(segments));
    }
    segments.sort(byX ? WEST_FIRST : SOUTH_FIRST);
    List<Node> children = new ArrayList<>();
    int perChild = Math.max(LEAF_SEGMENTS, (segments.size() + CHILDREN - 1) / CHILDREN);
    for (int first = 0; first < segments.size(); first += perChild) {
      Node child = node(segments.subList(first, Math.min(segments.size(), first + perChild)), !byX);
      children.add(child);
      bounds = bounds.including(child.bounds());
    }
    return new Node(bounds, children, List.of());
  }

  /** Every segment that enters a box, and perhaps a few that lie near it. */
  List<Segment> near(Bounds box) {
    List<Segment> found = new ArrayList<>();
    collect(root, box::overlaps, found);
    return found;
  }

  /** Where a straight walk crosses the lines, in order. */
  List<Crossing> crossings(Point from, Point to) {
    Bounds walk = Bounds.EMPTY.including(from).including(to);
    List<Segment> near = new ArrayList<>();
    collect(root, box -> box.overlaps(walk) && straddles(box, from, to), near);
    List<Crossing> crossings = new ArrayList<>();
    for (Segment segment : near) {
      // A vertex on the walk counts as lying to its right, so only one of its segments crosses.
      if ((leftOf(from, to, segment.from()) > 0) != (leftOf(from, to, segment.to()) > 0)) {
        double before = leftOf(segment.from(), segment.to(), from);
        double after = leftOf(segment.from(), segment.to(), to);
        if ((before >= 0) != (after >= 0)) {
          crossings.add(
              new Crossing(from.distanceMetres(to) * before / (before - after), after < 0));
        }
      }
    }
    crossings.sort(Comparator.comparingDouble(Crossing::metres));
    return crossings;
  }

  private static void collect(Node node, Predicate<Bounds> wanted, List<Segment> found) {
    if (wanted.test(node.bounds())) {
      found.addAll(node.segments());
      for (Node child : node.children()) {
        collect(child, wanted, found);
      }
    }
  }

  /** True if the endless line through two points meets a box. */
  private static boolean straddles(Bounds box, Point from, Point to) {
    return 2 * Math.abs(leftOf(from, to, box.centre()))
        <= Math.abs(to.x() - from.x()) * (box.height() + 1)
            + Math.abs(to.y() - from.y()) * (box.width() + 1);
  }

  /** Positive if a point lies to the left of the line through two others. */
  private static double leftOf(Point from, Point to, Point point) {
    return (to.x() - from.x()) * (point.y() - from.y())
        - (to.y() - from.y()) * (point.x() - from.x());
  }
}
