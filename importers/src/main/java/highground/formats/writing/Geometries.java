package highground.formats.writing;

import highground.formats.geometry.Shapes;
import highground.model.geometry.Bounds;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Converts the points of a table's rows to JTS geometries, for the writers. */
final class Geometries {
  private Geometries() {}

  static Geometry of(Table.GeometryType form, Table.Row row) {
    Coordinate[] points = row.points().stream().map(Shapes::coordinate).toArray(Coordinate[]::new);
    return switch (form) {
      case POINT, NONE -> Shapes.FACTORY.createPoint(points[0]);
      case POINTS -> Shapes.FACTORY.createMultiPointFromCoords(points);
      case LINE -> Shapes.FACTORY.createLineString(points);
      case POLYGON -> Shapes.FACTORY.createPolygon(points);
    };
  }

  static Bounds bounds(Table table) {
    return table.rows().stream()
        .flatMap(row -> row.points().stream())
        .reduce(Bounds.EMPTY, Bounds::including, Bounds::including);
  }
}
