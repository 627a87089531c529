package highground.building.streets;

import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.study.Remedy;
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * Cleans the topology of street lines. It snaps nearby ends, splits lines where they meet, and
 * merges duplicates. Afterwards each street runs from one junction to the next.
 */
public final class StreetJoiner {

  /**
   * Where nearly all streets that cross also meet, the few others are taken for unmarked bridges.
   */
  private static final double RARE_CROSSINGS_PER_STREET = 0.005;

  private final String source;
  private final double toleranceMetres;
  private final Notes notes;
  private final boolean isExact;
  private final Set<Point> fixedEnds;

  public StreetJoiner(String source, double toleranceMetres, Notes notes) {
    this(source, toleranceMetres, false, Set.of(), notes);
  }

  /**
   * Makes a joiner that keeps closures closed.
   *
   * @param isExact true if lines that meet are known to share a vertex, as in OpenStreetMap
   * @param fixedEnds ends that are joined to nothing new, since that could lead past a barrier
   */
  StreetJoiner(
      String source, double toleranceMetres, boolean isExact, Set<Point> fixedEnds, Notes notes) {
    this.isExact = isExact;
    this.fixedEnds = fixedEnds;
    this.source = source;
    // Lines that were meant to meet can miss by a rounding error.
    this.toleranceMetres = Math.max(1e-3, toleranceMetres);
    this.notes = notes;
  }

  public List<Street> join(List<Street> lines, boolean atCrossings) {
    List<Street> streets = splitAtSharedVertices(joinSideStreets(snapEnds(lines)));
    Map<Integer, List<Point>> crossings = crossings(streets);
    List<Point> places = crossings.values().stream().flatMap(List::stream).distinct().toList();
    if (atCrossings && !places.isEmpty()) {
      notes.info(
          source
              + ": joined streets at "
              + Notes.count(places.size(), "crossing")
              + " that had no shared vertex.");
      streets = splitAtSharedVertices(withVertices(streets, crossings));
    } else if (!places.isEmpty()) {
      String text =
          source
              + ": streets cross without a shared vertex at "
              + Notes.count(places.size(), "place")
              + ", and are kept apart. If they meet there, join them (--join-crossings).";
      if (isExact || places.size() < RARE_CROSSINGS_PER_STREET * streets.size()) {
        notes.info(text, places);
      } else {
        notes.warn(text, places, Remedy.of("join-crossings"));
      }
    }
    List<Street> kept = DuplicateStreets.merged(streets, toleranceMetres);
    if (kept.size() < streets.size()) {
      notes.info(
          source
              + ": merged "
              + Notes.count(streets.size() - kept.size(), "street")
              + " drawn twice.");
    }
    return kept;
  }

  /** A cell of the spatial hash that finds nearby ends. Its side is the tolerance. */
  private record Cell(long column, long row) {}

  /**
   * Snaps each end to the first end near it. An end moves only once, so a chain of very short lines
   * keeps its length.
   */
  private List<Street> snapEnds(List<Street> lines) {
    Map<Cell, List<Point>> ends = new HashMap<>();
    Set<Point> moved = new HashSet<>();
    Map<Point, Point> joinedTo = new HashMap<>();
    for (Street line : lines) {
      for (Point end : List.of(line.shape().first(), line.shape().last())) {
        if (joinedTo
                .computeIfAbsent(end, unused -> fixedEnds.contains(end) ? end : endNear(end, ends))
                .distanceMetres(end)
            > 0.01) {
          moved.add(end);
        }
      }
    }
    List<Street> joined = new ArrayList<>();
    for (Street line : lines) {
      List<Point> points = new ArrayList<>();
      for (Point point : line.shape().points()) {
        // Inner vertices move too. Otherwise a snapped end would lose the line whose vertex it
        // shared.
        Point there = joinedTo.getOrDefault(point, point);
        if (points.isEmpty() || !points.get(points.size() - 1).equals(there)) {
          points.add(there);
        }
      }
      if (points.size() > 1) {
        joined.add(line.withShape(Polyline.through(points)));
      }
    }
    if (!moved.isEmpty()) {
      notes.info(
          source
              + ": joined "
              + Notes.count(moved.size(), "street end")
              + " to others within "
              + Ranges.plain(toleranceMetres)
              + " m.");
    }
    if (joined.size() < lines.size()) {
      notes.info(
          source
              + ": left out "
              + Notes.count(lines.size() - joined.size(), "line")
              + " with next to no length.");
    }
    return joined;
  }

  private Point endNear(Point end, Map<Cell, List<Point>> ends) {
    Cell home =
        new Cell(
            (long) Math.floor(end.x() / toleranceMetres),
            (long) Math.floor(end.y() / toleranceMetres));
    for (int i = 0; i < 9; i++) {
      for (Point other :
          ends.getOrDefault(
              new Cell(home.column() + i % 3 - 1, home.row() + i / 3 - 1), List.of())) {
        if (other.distanceMetres(end) <= toleranceMetres) {
          return other;
        }
      }
    }
    ends.computeIfAbsent(home, unused -> new ArrayList<>()).add(end);
    return end;
  }

  /** Adds a vertex to a line wherever another line ends on it. */
  private List<Street> joinSideStreets(List<Street> lines) {
    LineIndex index = index(lines);
    Map<Integer, List<Point>> added = new HashMap<>();
    Set<Point> joined = new HashSet<>();
    for (Street side : lines) {
      for (Point end : List.of(side.shape().first(), side.shape().last())) {
        Envelope box = new Envelope(Shapes.coordinate(end));
        box.expandBy(toleranceMetres);
        for (int other : index.overlapping(box)) {
          Polyline main = lines.get(other).shape();
          if (!side.isOffGround()
              && !fixedEnds.contains(end)
              && !lines.get(other).isOffGround()
              && main.distanceMetres(end) <= toleranceMetres
              && !main.points().contains(end)) {
            added.computeIfAbsent(other, unused -> new ArrayList<>()).add(end);
            joined.add(end);
          }
        }
      }
    }
    if (!isExact) {
      joinLooseBridgeEnds(lines, index, added, joined);
    }
    if (!joined.isEmpty()) {
      notes.info(
          source
              + ": joined "
              + Notes.count(joined.size(), "side street")
              + " to the middle of another.");
    }
    return withVertices(lines, added);
  }

  /**
   * Joins the end of a bridge or tunnel to a street only if no other line continues from that end.
   */
  private void joinLooseBridgeEnds(
      List<Street> lines, LineIndex index, Map<Integer, List<Point>> added, Set<Point> joined) {
    Map<Point, Integer> uses = vertexUses(lines);
    for (Street bridge : lines) {
      for (Point end :
          bridge.isOffGround()
              ? List.of(bridge.shape().first(), bridge.shape().last())
              : List.<Point>of()) {
        Envelope box = new Envelope(Shapes.coordinate(end));
        box.expandBy(toleranceMetres);
        for (int other :
            uses.getOrDefault(end, 0) == 1 ? index.overlapping(box) : List.<Integer>of()) {
          if (!lines.get(other).equals(bridge)
              && lines.get(other).shape().distanceMetres(end) <= toleranceMetres) {
            added.computeIfAbsent(other, unused -> new ArrayList<>()).add(end);
            joined.add(end);
          }
        }
      }
    }
  }

  private static Map<Integer, List<Point>> crossings(List<Street> streets) {
    LineIndex index = index(streets);
    List<LineString> shapes =
        streets.stream().map(street -> Shapes.geometry(street.shape())).toList();
    Map<Integer, List<Point>> crossings = new TreeMap<>();
    for (int one = 0; one < streets.size(); one++) {
      for (int other : index.overlapping(shapes.get(one).getEnvelopeInternal())) {
        if (other > one
            && streets.get(one).level() == Street.Level.GROUND
            && streets.get(other).level() == Street.Level.GROUND) {
          for (Point place : LineIntersections.of(shapes.get(one), shapes.get(other))) {
            crossings.computeIfAbsent(one, unused -> new ArrayList<>()).add(place);
            crossings.computeIfAbsent(other, unused -> new ArrayList<>()).add(place);
          }
        }
      }
    }
    return crossings;
  }

  private static List<Street> withVertices(List<Street> lines, Map<Integer, List<Point>> added) {
    List<Street> result = new ArrayList<>(lines);
    added.forEach(
        (line, places) -> {
          Polyline shape = lines.get(line).shape();
          TreeMap<Double, List<Point>> inOrder = new TreeMap<>();
          IntStream.range(0, shape.size())
              .forEach(
                  i ->
                      inOrder
                          .computeIfAbsent(shape.alongMetres(i), unused -> new ArrayList<>())
                          .add(shape.point(i)));
          places.stream()
              .distinct()
              .forEach(
                  place ->
                      inOrder
                          .computeIfAbsent(
                              shape.nearestAlongMetres(place), unused -> new ArrayList<>())
                          .add(place));
          result.set(
              line,
              lines
                  .get(line)
                  .withShape(
                      Polyline.through(inOrder.values().stream().flatMap(List::stream).toList())));
        });
    return result;
  }

  private static List<Street> splitAtSharedVertices(List<Street> lines) {
    Map<Point, Integer> uses = vertexUses(lines);
    List<Street> streets = new ArrayList<>();
    for (Street line : lines) {
      List<Point> points = line.shape().points();
      for (int start = 0, i = 1; i < points.size(); i++) {
        if (i == points.size() - 1 || uses.getOrDefault(points.get(i), 0) > 1) {
          Polyline piece = Polyline.through(points.subList(start, i + 1));
          if (piece.lengthMetres() > 0) {
            streets.add(line.withShape(piece));
          }
          start = i;
        }
      }
    }
    return streets;
  }

  static Map<Point, Integer> vertexUses(List<Street> lines) {
    Map<Point, Integer> uses = new HashMap<>();
    lines.forEach(
        line -> line.shape().points().forEach(point -> uses.merge(point, 1, Integer::sum)));
    return uses;
  }

  private static LineIndex index(List<Street> streets) {
    return new LineIndex(streets.stream().map(Street::shape).toList(), line -> true);
  }
}
