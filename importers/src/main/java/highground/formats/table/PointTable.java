package highground.formats.table;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Makes a layer of points from a table's columns of coordinates. */
public final class PointTable {
  private PointTable() {}

  /**
   * The indices of the x and y columns: the columns that the user named, or else those with usual
   * names. Empty if either is missing.
   */
  public static List<Integer> coordinateColumns(Source source, List<String> header) {
    return Stream.of(
            List.of(
                FieldNames.indexOf(source.eastField(), header),
                FieldNames.indexOf(source.northField(), header)),
            List.of(FieldNames.LONGITUDE.findIn(header), FieldNames.LATITUDE.findIn(header)),
            List.of(FieldNames.X.findIn(header), FieldNames.Y.findIn(header)))
        .skip(source.eastField().isEmpty() || source.northField().isEmpty() ? 1 : 0)
        .filter(columns -> !columns.contains(Layer.NO_FIELD))
        .findFirst()
        .orElse(List.of());
  }

  public static Layer of(Source source, Layer table) {
    List<String> names = table.fieldNames();
    List<Integer> columns = coordinateColumns(source, names);
    if (columns.isEmpty()) {
      String header = String.join(", ", names).replaceAll("\\p{Cntrl}", " ");
      throw SourceFiles.badInput(
          table.file(),
          "has no columns of coordinates; it starts with \""
              + header.substring(0, Math.min(60, header.length()))
              + "\". Call them x and y, or lon and lat, or say which they are (--xy-fields).");
    }
    NumberColumn east = NumberColumn.ofMeasurements(table, columns.get(0));
    NumberColumn north = NumberColumn.ofMeasurements(table, columns.get(1));
    List<Feature> points = new ArrayList<>();
    for (Feature row : table.features()) {
      OptionalDouble x = east.read(row);
      OptionalDouble y = north.read(row);
      points.add(
          new Feature(
              row.row(),
              x.isPresent() && y.isPresent()
                  ? Shapes.geometry(new Point(x.getAsDouble(), y.getAsDouble()))
                  : null,
              row.values()));
    }
    boolean inDegrees =
        columns.containsAll(
            List.of(FieldNames.LONGITUDE.findIn(names), FieldNames.LATITUDE.findIn(names)));
    return new Layer(
        table.file(),
        inDegrees ? CoordinateSystem.LONGITUDE_LATITUDE : null,
        true,
        table.fields(),
        points);
  }
}
