package highground.formats.table;

import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Footnotes;
import highground.formats.layer.Layer;
import highground.formats.layer.RowLabels;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Makes a layer with geometries from a table's columns of coordinates. */
public final class PointTable {
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}|\\p{IsHan}{2}");
  private static final Pattern SHAPE =
      Pattern.compile("[A-Z][A-Z \\d=;]+\\(|\\P{L}*\\d\\s*(?:[°º度]|deg)");

  private PointTable() {}

  /**
   * The indices of the x and y columns: the columns that the user named, or else those with usual
   * names. They are equal if one column holds both. Empty if either is missing.
   */
  public static List<Integer> coordinateColumns(Source source, List<String> header) {
    int both = FieldNames.POSITION.findIn(header);
    return Stream.of(
            List.of(
                FieldNames.indexOf(source.eastField(), header),
                FieldNames.indexOf(source.northField(), header)),
            List.of(FieldNames.LONGITUDE.findIn(header), FieldNames.LATITUDE.findIn(header)),
            List.of(FieldNames.X.findIn(header), FieldNames.Y.findIn(header)),
            List.of(both, both))
        .skip(source.eastField().isEmpty() || source.northField().isEmpty() ? 1 : 0)
        .filter(columns -> !columns.contains(Layer.NO_FIELD))
        .findFirst()
        .orElse(List.of());
  }

  /** A row without coordinates, such as a total or a footnote, gets no geometry. */
  public static Layer of(Source source, Layer table) {
    List<Integer> columns = columns(source, table);
    Positions positions =
        columns.get(0).equals(columns.get(1))
            ? new OneColumnPositions(table, columns.get(0))
            : new TwoColumnPositions(table, columns.get(0), columns.get(1));
    List<Feature> features = new ArrayList<>();
    BadInputException firstExcused = null;
    for (Feature row : table.features()) {
      Geometry geometry = null;
      try {
        geometry = positions.read(row);
      } catch (BadInputException e) {
        if (!isProse(row, columns)) {
          throw e;
        }
        firstExcused = firstExcused == null ? e : firstExcused;
      }
      features.add(new Feature(row.row(), geometry, row.values()));
    }
    if (firstExcused != null && features.stream().allMatch(row -> row.geometry() == null)) {
      throw firstExcused;
    }
    return new Layer(
        table.file(),
        positions.coordinateSystem(),
        true,
        table.fields(),
        withoutPlacesOfTotals(features));
  }

  private static List<Integer> columns(Source source, Layer table) {
    List<Integer> columns = coordinateColumns(source, table.fieldNames());
    if (!columns.isEmpty()) {
      return columns;
    }
    int both = OneColumnPositions.findByContent(table);
    if (both == Layer.NO_FIELD) {
      String header = String.join(", ", table.fieldNames()).replaceAll("\\p{Cntrl}", " ");
      throw SourceFiles.badInput(
          table.file(),
          "has no columns of coordinates; it starts with \""
              + header.substring(0, Math.min(60, header.length()))
              + "\". Call them x and y, or lon and lat, or say which they are (--xy-fields).");
    }
    return List.of(both, both);
  }

  /** True if words have strayed into the columns of coordinates, as those of a footnote do. */
  private static boolean isProse(Feature row, List<Integer> columns) {
    List<String> cells = columns.stream().map(row::value).filter(cell -> !cell.isEmpty()).toList();
    return RowLabels.startsAsNote(row)
        || RowLabels.total(row) == RowLabels.Total.YES
        || Footnotes.mayBeHeading(row)
        || cells.stream()
            .allMatch(cell -> WORD.matcher(cell).find() && !SHAPE.matcher(cell).lookingAt());
  }

  /** A row of totals may hold zeros as its coordinates, or their sums. Neither is a place. */
  private static List<Feature> withoutPlacesOfTotals(List<Feature> rows) {
    Envelope town = new Envelope();
    List<Integer> totals = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Geometry geometry = rows.get(i).geometry();
      if (geometry != null && RowLabels.total(rows.get(i)) == RowLabels.Total.YES) {
        totals.add(i);
      } else if (geometry != null) {
        town.expandToInclude(geometry.getEnvelopeInternal());
      }
    }
    town.expandBy(town.getDiameter());
    List<Feature> result = new ArrayList<>(rows);
    for (int i : totals) {
      Feature row = rows.get(i);
      Geometry geometry = row.geometry();
      if (geometry != null && !town.isNull() && !town.intersects(geometry.getEnvelopeInternal())) {
        result.set(i, new Feature(row.row(), null, row.values()));
      }
    }
    return result;
  }
}
