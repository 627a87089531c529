package highground.building.coordinates;

import highground.formats.coordinates.Reprojection;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryTransformer;

/**
 * Leaves out the vertices that a slip of the mouse or a missing value has put far from the rest. A
 * line is broken there, because its true course is not known. An outline loses its spike.
 */
final class StrayVertices {
  /** No street runs straight for this long. */
  private static final double JUMP_METRES = 100_000;

  /** No street of a town lies this far from its middle. */
  private static final double FAR_METRES = 1_000_000;

  private final Reprojection toMetres;
  private final Point middle;
  private final List<Point> places = new ArrayList<>();
  private int segments;
  private int straySegments;

  private StrayVertices(Reprojection toMetres, Point middle) {
    this.toMetres = toMetres;
    this.middle = middle;
  }

  /** The layer in its own coordinates, without stray vertices. */
  static Layer removedFrom(Layer layer, Reprojection toMetres, Notes notes) {
    Bounds bounds = layer.bounds();
    Point southWest = toMetres.apply(new Point(bounds.west(), bounds.south()));
    Point northEast = toMetres.apply(new Point(bounds.east(), bounds.north()));
    if (!isJump(southWest, northEast)) {
      return layer;
    }
    StrayVertices strays = new StrayVertices(toMetres, toMetres.apply(layer.middle()));
    List<Feature> kept = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (Feature feature : layer.features()) {
      int before = strays.straySegments;
      Geometry shape = strays.cleaned(feature.geometry());
      if (strays.straySegments == before) {
        kept.add(feature);
        continue;
      }
      changed.add(layer.rowLabel(feature));
      if (shape != null) {
        kept.add(new Feature(feature.row(), shape, feature.values()));
      }
    }
    // If many vertices are far apart, the layer is drawn on a large scale or is in another system.
    if (changed.isEmpty()
        || strays.straySegments == strays.segments
        || strays.straySegments > Math.max(4, strays.segments / 10)) {
      return layer;
    }
    notes.warnOfSafety(
        layer.file().getFileName()
            + ": "
            + Notes.count(changed.size(), "shape has", "shapes have")
            + " a vertex more than "
            + Notes.distance(JUMP_METRES)
            + " from the rest: "
            + Notes.firstFew(changed)
            + ". Such vertices are left out, and a street is broken there. Move them back in your"
            + " GIS.",
        strays.places);
    return layer.withFeatures(kept);
  }

  private @Nullable Geometry cleaned(@Nullable Geometry shape) {
    if (shape == null || shape.getDimension() == 0) {
      return shape;
    }
    if (shape.getDimension() == 2) {
      return withoutSpikes(shape);
    }
    List<Geometry> pieces = new ArrayList<>();
    Shapes.lines(shape).forEach(line -> addSoundPieces(line.points(), pieces));
    return pieces.isEmpty() ? null : Shapes.FACTORY.buildGeometry(pieces);
  }

  private void addSoundPieces(List<Point> line, List<Geometry> pieces) {
    List<Point> metres = line.stream().map(toMetres::apply).toList();
    segments += line.size() - 1;
    int start = 0;
    for (int end = 1; end <= line.size(); end++) {
      if (end < line.size()) {
        if (!isJump(metres.get(end - 1), metres.get(end))
            && metres.get(end).distanceMetres(middle) < FAR_METRES) {
          continue;
        }
        straySegments++;
        metres.subList(end - 1, end + 1).forEach(this::markIfNear);
      }
      if (end - start > 1) {
        pieces.add(Shapes.geometry(Polyline.through(line.subList(start, end))));
      }
      start = end;
    }
  }

  private Geometry withoutSpikes(Geometry area) {
    return new GeometryTransformer() {
      @Override
      protected CoordinateSequence transformCoordinates(CoordinateSequence ring, Geometry parent) {
        return parent instanceof LinearRing && ring.size() > 4
            ? createCoordinateSequence(withoutSpikes(ring.toCoordinateArray()))
            : ring;
      }
    }.transform(area);
  }

  private Coordinate[] withoutSpikes(Coordinate[] ring) {
    int corners = ring.length - 1;
    List<Point> metres = Arrays.stream(ring).map(Shapes::point).map(toMetres::apply).toList();
    List<Coordinate> kept = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      Point before = metres.get((i + corners - 1) % corners);
      Point after = metres.get(i + 1);
      if (isJump(before, metres.get(i)) && before.distanceMetres(after) < JUMP_METRES / 10) {
        straySegments += 2;
        markIfNear(before);
      } else {
        kept.add(ring[i]);
      }
    }
    segments += corners;
    if (kept.size() < 3) {
      return ring;
    }
    kept.add(kept.get(0));
    return kept.toArray(Coordinate[]::new);
  }

  /** Also true if the study's system cannot express one of the two places. */
  private static boolean isJump(Point from, Point to) {
    return !(from.distanceMetres(to) < JUMP_METRES);
  }

  private void markIfNear(Point place) {
    if (!isJump(place, middle)) {
      places.add(place);
    }
  }
}
