package highground.building.coordinates;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.table.PointTable;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.study.Remedy;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * A table's columns X and Y. In a GIS, X runs east. For surveyors in Japan and elsewhere it runs
 * north. The streets show which is meant. If one column holds both coordinates, x and y name that
 * column, and the streets show their order.
 */
record TableAxes(Layer table, String x, String y) {
  private static final double AMONG_STREETS_METRES = 300;

  /** Empty if the user chose two columns, or if their names give a direction. */
  static Optional<TableAxes> of(Layer layer, Source source) {
    List<String> names = layer.fieldNames();
    List<Integer> columns =
        layer.isTable() ? PointTable.coordinateColumns(source, names) : List.of();
    if (columns.size() != 2) {
      return Optional.empty();
    }
    String x = names.get(columns.get(0));
    String y = names.get(columns.get(1));
    if (x.equals(y)) {
      return Optional.of(new TableAxes(layer, x, y));
    }
    boolean isChosen =
        !source.eastField().isEmpty()
            && columns.get(0) == FieldNames.indexOf(source.eastField(), names);
    return !isChosen
            && FieldNames.normalise(x).contains("x")
            && !FieldNames.normalise(x).matches(".*(east|este|lon|経度|東|bujur).*")
        ? Optional.of(new TableAxes(layer, x, y))
        : Optional.empty();
  }

  /** The table with X running north. */
  Layer swapped() {
    return table.withFeatures(table.features().stream().map(TableAxes::swapped).toList());
  }

  private static Feature swapped(Feature row) {
    Geometry shape = row.geometry();
    return shape == null
        ? row
        : new Feature(
            row.row(),
            Shapes.transform(shape, place -> new Point(place.y(), place.x())),
            row.values());
  }

  /** The reading that fits the streets, whose bounds are in the study's system. */
  Layer fitted(CoordinateSystem system, Reprojection toStudy, Bounds streets, Notes notes) {
    Layer swapped = swapped();
    Bounds near = streets.grownBy(Georeference.NEAR_METRES);
    if (pointsWithin(swapped, toStudy, near) == 0 || !system.isNorthFirst()) {
      return table;
    }
    if (pointsWithin(table, toStudy, near) == 0) {
      notes.info(
          table.file().getFileName()
              + ": "
              + (x.equals(y) ? "the two coordinates in " + x + " are swapped" : reading(true))
              + ", because only then do its points lie near the streets.");
      return swapped;
    }
    if (x.equals(y)) {
      return table;
    }
    Bounds among = streets.grownBy(AMONG_STREETS_METRES);
    long lead = pointsWithin(swapped, toStudy, among) - pointsWithin(table, toStudy, among);
    // A GIS gives its columns names such as POINT_X and xcoord.
    boolean runsNorth =
        lead == 0 ? !FieldNames.normalise(x).matches("pointx|xcoord|coordx") : lead > 0;
    notes.warnOfSafety(
        table.file().getFileName()
            + ": "
            + reading(runsNorth)
            + ". In "
            + system
            + " either can be meant, and both readings lie near the streets. Check the map, and"
            + " name the columns, the one that runs east first (--xy-fields).",
        List.of(),
        Remedy.of("xy-fields", x + "," + y),
        Remedy.of("xy-fields", y + "," + x));
    return runsNorth ? swapped : table;
  }

  private String reading(boolean runsNorth) {
    return x
        + " is read as running "
        + (runsNorth ? "north" : "east")
        + ", and "
        + y
        + " "
        + (runsNorth ? "east" : "north");
  }

  static long pointsWithin(Layer layer, Reprojection toStudy, Bounds bounds) {
    return layer.samplePlaces().stream().map(toStudy::apply).filter(bounds::contains).count();
  }
}
