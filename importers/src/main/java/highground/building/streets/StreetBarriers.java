package highground.building.streets;

import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.osm.AccessRules;
import highground.formats.osm.Closure;
import highground.formats.osm.OsmTags;
import highground.formats.osm.Surroundings;
import highground.formats.osm.TaggedLayer;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;

/** The gates, bollards and walls of a file of streets, in the study's coordinates. */
final class StreetBarriers {
  /** An opening in a wall reaches this far to each side of its gate. */
  static final double OPENING_METRES = 1.5;

  /** A path keeps this distance from the end of a wall. */
  private static final double CLEARANCE_METRES = 0.5;

  /**
   * A barrier at one point: a gate, a bollard or a door.
   *
   * @param isGate true for what its owner could lock
   */
  record Spot(Point place, Closure closure, boolean isGate) {}

  /** A barrier that is drawn as a line: a wall, or a row of bollards. */
  record Line(Polyline shape, Closure closure) {}

  private final List<Spot> spots = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final LineIndex spotIndex;
  private final LineIndex lineIndex;

  StreetBarriers(Layer surroundings, TaggedLayer tagged) {
    for (Feature feature : surroundings.features()) {
      Geometry shape = feature.geometry();
      OsmTags tags = tagged.tagsOf(feature);
      if (shape != null && shape.getDimension() == 0 && Surroundings.includesPoint(tags)) {
        spots.add(
            new Spot(
                Shapes.point(shape.getCoordinate()),
                AccessRules.closureOfBarrier(tags),
                tags.values("barrier").stream().anyMatch(each -> each.endsWith("gate"))));
      } else if (shape != null && tags.has("barrier") && !AccessRules.isOffGround(tags)) {
        Closure closure = AccessRules.closureOfBarrierLine(tags);
        Shapes.lines(shape).stream()
            .filter(line -> closure.barsAnyone() && line.lengthMetres() > 0)
            .forEach(line -> lines.add(new Line(line, closure)));
      }
    }
    spotIndex =
        new LineIndex(
            spots.stream().map(spot -> Polyline.between(spot.place(), spot.place())).toList(),
            spot -> true);
    lineIndex = new LineIndex(lines.stream().map(Line::shape).toList(), line -> true);
  }

  List<Spot> spots() {
    return spots;
  }

  List<Line> linesNear(Polyline shape) {
    return lineIndex.overlapping(Shapes.envelope(shape.bounds().grownBy(0.1))).stream()
        .map(lines::get)
        .toList();
  }

  List<Spot> spotsNear(Polyline shape, double metres) {
    return spotIndex.overlapping(Shapes.envelope(shape.bounds().grownBy(metres))).stream()
        .map(spots::get)
        .filter(spot -> shape.distanceMetres(spot.place()) <= metres)
        .toList();
  }

  boolean hasWallNear(Point place, double metres) {
    return lineIndex
        .overlapping(Shapes.envelope(Bounds.EMPTY.including(place).grownBy(metres)))
        .stream()
        .map(lines::get)
        .anyMatch(
            line -> line.closure().barsWalkers() && line.shape().distanceMetres(place) <= metres);
  }

  /**
   * True if a wall lies across a straight path. A wall at either end of the path does not count.
   */
  boolean hasWallAcross(Polyline path) {
    LineString inner =
        Shapes.geometry(path.part(0.001 * path.lengthMetres(), 0.999 * path.lengthMetres()));
    return linesNear(path).stream()
        .anyMatch(
            line ->
                line.closure().barsWalkers() && inner.intersects(Shapes.geometry(line.shape())));
  }

  /**
   * The places within an area where a path can pass its walls: their gates, and beside their ends.
   */
  List<Point> waysPast(PreparedGeometry area) {
    List<Point> places = new ArrayList<>();
    for (int index : lineIndex.overlapping(area.getGeometry().getEnvelopeInternal())) {
      Polyline wall = lines.get(index).shape();
      if (lines.get(index).closure().barsWalkers()) {
        spotsNear(wall, 0.01).forEach(spot -> places.add(spot.place()));
        for (Polyline each : List.of(wall, wall.reversed())) {
          Point end = each.first();
          Point inner = each.pointAt(CLEARANCE_METRES);
          places.add(new Point(2 * end.x() - inner.x(), 2 * end.y() - inner.y()));
        }
      }
    }
    places.removeIf(place -> !area.intersects(Shapes.geometry(place)));
    return places;
  }

  /** The walls and fences, with a gap at each gate that walkers may use. */
  List<LineString> walls() {
    List<LineString> walls = new ArrayList<>();
    for (Line line : lines) {
      Polyline wall = line.shape();
      if (line.closure().barsWalkers()) {
        double from = 0;
        for (double gate :
            spotsNear(wall, 0.1).stream()
                .filter(spot -> !spot.closure().barsWalkers())
                .map(spot -> wall.nearestAlongMetres(spot.place()))
                .sorted()
                .toList()) {
          if (gate - OPENING_METRES > from) {
            walls.add(Shapes.geometry(wall.part(from, gate - OPENING_METRES)));
          }
          from = gate + OPENING_METRES;
        }
        if (from < wall.lengthMetres()) {
          walls.add(Shapes.geometry(wall.part(from, wall.lengthMetres())));
        }
      }
    }
    return walls;
  }
}
