package highground.building.streets;

import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.osm.Closure;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;

/**
 * Closes a metre of street wherever a barrier stands in it. People who live on the street can still
 * leave on their own side.
 */
final class BarrierCloser {
  private static final double CLOSED_METRES = 1;

  /** A narrower street may itself be the one that a gate on its junction closes. */
  private static final double ROAD_METRES = 4;

  /** A barrier further than this from every street closes none. */
  static final double REACH_METRES = 1;

  /** A barrier stands on a line if it is this near. */
  static final double ON_LINE_METRES = 0.1;

  /** A street that leaves a wall at a smaller angle than this runs along the wall. */
  private static final double ALONG_WALL_RADIANS = Math.toRadians(3);

  /**
   * One of the directions in which a line leaves a place.
   *
   * @param line the number of the street, if the line is one
   */
  private record Arm(int line, double alongMetres, boolean forward, double radians) {}

  private final StreetGraph graph;
  private final StreetBarriers barriers;
  private final List<Polyline> shapes;
  private final LineIndex index;
  private final Map<Integer, List<StreetGraph.Stretch>> stretches = new TreeMap<>();

  private BarrierCloser(StreetGraph graph, StreetBarriers barriers) {
    this.graph = graph;
    this.barriers = barriers;
    shapes = graph.shapes();
    index = new LineIndex(shapes, street -> true);
  }

  /** {@code spots} are the barriers that stood on a line before the lines were joined. */
  static void close(StreetGraph graph, StreetBarriers barriers, List<StreetBarriers.Spot> spots) {
    BarrierCloser closer = new BarrierCloser(graph, barriers);
    spots.stream().filter(spot -> spot.closure().barsAnyone()).forEach(closer::closeAt);
    closer.wallCrossings().forEach(closer::closeAtWall);
    closer.stretches.forEach(graph::close);
  }

  /** The arms of a line at a place. They are none if the line does not pass there. */
  private static List<Arm> armsOf(int number, Polyline line, Point place) {
    if (line.distanceMetres(place) > ON_LINE_METRES) {
      return List.of();
    }
    double along = line.nearestAlongMetres(place);
    boolean atStart = along <= ON_LINE_METRES;
    boolean atEnd = along >= line.lengthMetres() - ON_LINE_METRES;
    boolean isRing = line.first().equals(line.last());
    List<Arm> arms = new ArrayList<>();
    if (!atEnd || isRing) {
      arms.add(arm(number, line, atEnd ? 0 : along, true));
    }
    if (!atStart || isRing) {
      arms.add(arm(number, line, atStart ? line.lengthMetres() : along, false));
    }
    return arms;
  }

  private static Arm arm(int number, Polyline line, double along, boolean forward) {
    Point from = line.pointAt(along);
    Point to = line.pointAt(Math.max(0, along + (forward ? 2 : -2) * ON_LINE_METRES));
    return new Arm(number, along, forward, Math.atan2(to.y() - from.y(), to.x() - from.x()));
  }

  /** The arms of the streets at a place, the widest first. */
  private List<Arm> streetArms(Point place) {
    Envelope box = new Envelope(Shapes.coordinate(place));
    box.expandBy(ON_LINE_METRES);
    return index.overlapping(box).stream()
        .flatMap(street -> armsOf(street, shapes.get(street), place).stream())
        .sorted(Comparator.comparingDouble(this::widthMetres).reversed())
        .toList();
  }

  private double widthMetres(Arm arm) {
    return graph.street(arm.line()).widthMetres();
  }

  private void closeAt(StreetBarriers.Spot spot) {
    // Joining may have moved the line a little.
    LineIndex.Snap nearest = index.nearest(spot.place());
    if (nearest.distanceMetres() > REACH_METRES) {
      return;
    }
    List<Arm> arms =
        streetArms(nearest.point()).stream()
            .filter(arm -> spot.closure().barsWalkers() || graph.street(arm.line()).isDrivable())
            .toList();
    // A gate on the junction of a road and a narrower way belongs to that way.
    boolean isOnSideWay =
        arms.size() > 2
            && widthMetres(arms.get(1)) >= ROAD_METRES
            && widthMetres(arms.get(1)) > widthMetres(arms.get(2));
    // One arm can stay open, since it then leads nowhere.
    arms.stream().skip(isOnSideWay ? 2 : 1).forEach(arm -> close(arm, spot.closure()));
  }

  private Set<Point> wallCrossings() {
    Set<Point> places = new LinkedHashSet<>();
    for (int street = 0; street < shapes.size(); street++) {
      Polyline shape = shapes.get(street);
      if (!graph.street(street).isOffGround()) {
        for (StreetBarriers.Line wall : barriers.linesNear(shape)) {
          places.addAll(
              LineIntersections.all(Shapes.geometry(shape), Shapes.geometry(wall.shape())));
        }
      }
    }
    return places;
  }

  /**
   * Closes the arms that a wall parts from the widest arm. A gate there decides by its own tags.
   */
  private void closeAtWall(Point place) {
    Polyline here = Polyline.between(place, place);
    List<StreetBarriers.Line> walls =
        barriers.linesNear(here).stream()
            .filter(wall -> wall.shape().distanceMetres(place) <= ON_LINE_METRES)
            .toList();
    List<Double> wallRadians =
        walls.stream()
            .flatMap(wall -> armsOf(0, wall.shape(), place).stream())
            .map(Arm::radians)
            .toList();
    List<Arm> arms =
        streetArms(place).stream()
            .filter(
                arm ->
                    wallRadians.stream()
                        .allMatch(
                            wall ->
                                Math.abs(Math.IEEEremainder(wall - arm.radians(), 2 * Math.PI))
                                    > ALONG_WALL_RADIANS))
            .toList();
    if (wallRadians.size() < 2
        || arms.isEmpty()
        || hasGate(place)
        || arms.stream().anyMatch(arm -> graph.street(arm.line()).passesWalls())) {
      return;
    }
    Closure closure =
        walls.stream().map(StreetBarriers.Line::closure).reduce(Closure.NONE, Closure::and);
    arms.stream()
        .filter(arm -> sectorOf(arm, wallRadians) != sectorOf(arms.get(0), wallRadians))
        .forEach(arm -> close(arm, closure));
  }

  /**
   * True if a gate stands in the street at a wall, or an open gate stands in the wall beside it.
   */
  private boolean hasGate(Point place) {
    return barriers
        .spotsNear(Polyline.between(place, place), StreetBarriers.OPENING_METRES)
        .stream()
        .anyMatch(spot -> !spot.closure().barsWalkers() || !streetArms(spot.place()).isEmpty());
  }

  /** The walls at a place divide the directions into sectors. This numbers the sector of an arm. */
  private static long sectorOf(Arm arm, List<Double> wallRadians) {
    return wallRadians.stream().filter(wall -> wall < arm.radians()).count() % wallRadians.size();
  }

  private void close(Arm arm, Closure closure) {
    double from = arm.forward() ? arm.alongMetres() : arm.alongMetres() - CLOSED_METRES;
    stretches
        .computeIfAbsent(arm.line(), unused -> new ArrayList<>())
        .add(
            new StreetGraph.Stretch(
                Math.max(0, from),
                Math.min(shapes.get(arm.line()).lengthMetres(), from + CLOSED_METRES),
                closure));
  }
}
