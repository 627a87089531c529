package highground.formats.vector;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.source.Notes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LinearRing;

/** Builds shapes from their positions, and picks the needed kind from a file that mixes kinds. */
final class ShapeParts {
  private ShapeParts() {}

  /** A line. A single position gives a line of no length. */
  static Geometry line(List<Coordinate> positions) {
    return Shapes.FACTORY.createLineString(
        (positions.size() == 1 ? List.of(positions.get(0), positions.get(0)) : positions)
            .toArray(Coordinate[]::new));
  }

  /** A polygon from its outline and its holes. An open ring is closed. */
  static Geometry polygon(List<List<Coordinate>> rings) {
    return rings.isEmpty()
        ? Shapes.FACTORY.createPolygon()
        : Shapes.FACTORY.createPolygon(
            ring(rings.get(0)),
            rings.stream().skip(1).map(ShapeParts::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Coordinate> positions) {
    List<Coordinate> ring = new ArrayList<>(positions);
    while (!ring.isEmpty()
        && (ring.size() < 4 || !ring.get(0).equals2D(ring.get(ring.size() - 1)))) {
      if (!ring.get(0).isValid()) {
        throw new IllegalArgumentException("a position is not a number");
      }
      ring.add(ring.get(0));
    }
    return Shapes.FACTORY.createLinearRing(ring.toArray(Coordinate[]::new));
  }

  /**
   * The features with the wanted kind of shape. If there is none, all are returned, and the step
   * that uses them says what it needs.
   */
  static List<Feature> keepWanted(
      Path file, List<Feature> features, LayerFiles.GeometryKind wanted, Notes notes) {
    List<Feature> fitting =
        features.stream()
            .map(ShapeParts::withOneKind)
            .filter(
                feature ->
                    feature.geometry() == null || wanted.fits(feature.geometry().getDimension()))
            .toList();
    if (fitting.stream().allMatch(feature -> feature.geometry() == null)) {
      return features;
    }
    if (fitting.size() < features.size()) {
      notes.warn(
          file.getFileName()
              + ": left out "
              + Notes.count(features.size() - fitting.size(), "feature")
              + " of another kind of shape.");
    }
    return fitting;
  }

  /** A collection often holds an outline and a point for its label. The larger kind is kept. */
  static Feature withOneKind(Feature feature) {
    Geometry shape = feature.geometry();
    if (shape == null || !shape.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      return feature;
    }
    List<Geometry> parts = new ArrayList<>();
    shape.apply(
        (GeometryFilter)
            part -> {
              if (!(part instanceof GeometryCollection)
                  && part.getDimension() == shape.getDimension()) {
                parts.add(part);
              }
            });
    return new Feature(feature.row(), Shapes.FACTORY.buildGeometry(parts), feature.values());
  }
}
