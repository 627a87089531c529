package highground.building.streets;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The area that people must leave. Streets are clipped to it. Without such an area, the study is
 * not clipped.
 */
public final class EvacuationArea {
  public static final EvacuationArea EVERYWHERE = new EvacuationArea(null);

  /**
   * Streets are kept this far beyond the edge, so that people near the edge still find their
   * nearest street.
   */
  private static final double FRINGE_METRES = 30;

  /**
   * Lines further than this from the area are dropped before joining, because they cannot matter.
   */
  private static final double SURROUNDINGS_METRES = 3_000;

  private final @Nullable PreparedGeometry polygon;

  private EvacuationArea(@Nullable PreparedGeometry inside) {
    this.polygon = inside;
  }

  static EvacuationArea of(Layer layer) {
    List<Geometry> shapes =
        layer.features().stream().map(Feature::geometry).filter(Objects::nonNull).toList();
    if (shapes.stream().anyMatch(shape -> shape.getDimension() != 2)) {
      throw SourceFiles.badInput(
          layer.file(),
          "holds points or lines, but an evacuation area must be polygons. Give the layer of the"
              + " area.");
    }
    // Close thin gaps between neighbouring polygons. Such gaps would count as ways out.
    BufferParameters mitred =
        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 10);
    Geometry whole = OverlayNGRobust.union(shapes.stream().map(GeometryFixer::fix).toList());
    return new EvacuationArea(
        PreparedGeometryFactory.prepare(
            BufferOp.bufferOp(BufferOp.bufferOp(whole, 1, mitred), -1, mitred)));
  }

  public boolean isEverywhere() {
    return polygon == null;
  }

  public boolean contains(Point place) {
    // A 1 mm margin keeps points on the edge inside, despite rounding errors.
    return polygon == null
        || polygon.intersects(
            Shapes.FACTORY.toGeometry(
                Shapes.envelope(Bounds.EMPTY.including(place).grownBy(1e-3))));
  }

  List<Street> keepNearby(List<Street> lines) {
    if (polygon == null) {
      return lines;
    }
    Envelope box = polygon.getGeometry().getEnvelopeInternal().copy();
    box.expandBy(SURROUNDINGS_METRES);
    return lines.stream()
        .filter(line -> box.intersects(Shapes.envelope(line.shape().bounds())))
        .toList();
  }

  List<Street> clip(List<Street> streets) {
    if (polygon == null) {
      return streets;
    }
    PreparedGeometry kept =
        PreparedGeometryFactory.prepare(polygon.getGeometry().buffer(FRINGE_METRES, 2));
    PreparedGeometry edge = PreparedGeometryFactory.prepare(kept.getGeometry().getBoundary());
    List<Street> clipped = new ArrayList<>();
    for (Street street : streets) {
      Polyline shape = street.shape();
      double[] stops =
          Stream.concat(
                  Stream.of(0.0, shape.lengthMetres()),
                  Shapes.crossingsAlongMetres(shape, edge).stream())
              .mapToDouble(along -> along)
              .sorted()
              .distinct()
              .toArray();
      for (int i = 1; i < stops.length; i++) {
        if (kept.intersects(Shapes.geometry(shape.pointAt((stops[i - 1] + stops[i]) / 2)))) {
          clipped.add(street.withShape(shape.part(stops[i - 1], stops[i])));
        }
      }
    }
    return clipped;
  }

  /** The ground outside the area, to a little beyond the streets' bounds. */
  public Optional<Geometry> outside(Bounds streets) {
    return Optional.ofNullable(polygon)
        .map(PreparedGeometry::getGeometry)
        .map(
            area -> {
              Envelope box = Shapes.envelope(streets);
              box.expandToInclude(area.getEnvelopeInternal());
              box.expandBy(10 * FRINGE_METRES);
              return OverlayNGRobust.overlay(
                  Shapes.FACTORY.toGeometry(box), area, OverlayNG.DIFFERENCE);
            });
  }
}
