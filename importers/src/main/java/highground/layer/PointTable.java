package highground.layer;

import highground.coordinates.CoordinateSystem;
import highground.geometry.Point;
import highground.input.BadInputException;
import highground.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes a layer of points from a table's rows. */
final class PointTable {
  static final int MOST_TITLE_ROWS = 30;

  private PointTable() {}

  static boolean isHeader(List<String> cells) {
    return has(cells, FieldNames.X, FieldNames.Y)
        || has(cells, FieldNames.LONGITUDE, FieldNames.LATITUDE);
  }

  private static boolean has(List<String> cells, FieldNames east, FieldNames north) {
    return east.findIn(cells) != Layer.NO_FIELD && north.findIn(cells) != Layer.NO_FIELD;
  }

  static BadInputException noHeader(Path file, String firstRow) {
    String shown =
        firstRow.substring(0, Math.min(60, firstRow.length())).replaceAll("\\p{Cntrl}", " ");
    return SourceFiles.bad(
        file,
        (firstRow.isEmpty()
                ? "is empty"
                : "has no columns of coordinates; it starts with \"" + shown + "\"")
            + ". Give it a header row with x and y, or lon and lat.");
  }

  static Layer of(Path file, List<Feature> allRows, Set<Integer> numericColumns) {
    List<Feature> rows =
        allRows.stream()
            .filter(row -> row.values().stream().anyMatch(cell -> !cell.isEmpty()))
            .toList();
    int header =
        IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
            .filter(i -> isHeader(rows.get(i).values()))
            .findFirst()
            .orElseThrow(
                () ->
                    noHeader(file, rows.isEmpty() ? "" : String.join(", ", rows.get(0).values())));
    List<String> names = rows.get(header).values();
    Layer table =
        new Layer(
            file,
            null,
            true,
            IntStream.range(0, names.size())
                .mapToObj(i -> new Field(names.get(i), numericColumns.contains(i)))
                .toList(),
            rows.subList(header + 1, rows.size()).stream()
                .filter(row -> !row.values().equals(names))
                .toList());
    boolean inDegrees = has(names, FieldNames.LONGITUDE, FieldNames.LATITUDE);
    Numbers east =
        Numbers.measures(table, table.field(inDegrees ? FieldNames.LONGITUDE : FieldNames.X));
    Numbers north =
        Numbers.measures(table, table.field(inDegrees ? FieldNames.LATITUDE : FieldNames.Y));
    List<Feature> points = new ArrayList<>();
    for (Feature row : table.features()) {
      if (row.values().stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw table.bad(
            row,
            "has "
                + row.values().size()
                + " cells, but the header has "
                + names.size()
                + ". Put quotation marks round any cell that holds the separator, such as a decimal"
                + " comma.");
      }
      OptionalDouble x = east.of(row);
      OptionalDouble y = north.of(row);
      points.add(
          new Feature(
              row.row(),
              x.isPresent() && y.isPresent()
                  ? Shapes.geometry(new Point(x.getAsDouble(), y.getAsDouble()))
                  : null,
              row.values()));
    }
    return new Layer(
        file, inDegrees ? CoordinateSystem.LONGITUDE_LATITUDE : null, true, table.fields(), points);
  }
}
