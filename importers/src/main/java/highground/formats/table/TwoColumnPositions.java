package highground.formats.table;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.layer.Words;
import highground.model.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads points from a column for each axis. Each holds plain numbers or angles. */
final class TwoColumnPositions implements Positions {
  private static final Predicate<String> SAYS_MINUTES =
      Words.anyOf("min minutes? menit minutos? 分");
  private static final Predicate<String> SAYS_SECONDS =
      Words.anyOf("sec seg seconds? secondes? detik segundos? 秒");

  private final Layer table;
  private final Axis east;
  private final Axis north;
  private boolean inDegrees;

  TwoColumnPositions(Layer table, int eastColumn, int northColumn) {
    this.table = table;
    east = new Axis(eastColumn, false);
    north = new Axis(northColumn, true);
    List<String> names = table.fieldNames();
    inDegrees =
        List.of(eastColumn, northColumn)
            .containsAll(
                List.of(FieldNames.LONGITUDE.findIn(names), FieldNames.LATITUDE.findIn(names)));
  }

  @Override
  public @Nullable Geometry read(Feature row) {
    Angle x = east.read(row);
    Angle y = north.read(row);
    // A table writes 0, 0 for a place that was never surveyed.
    if (x == null || y == null || (inDegrees && x.degrees() == 0 && y.degrees() == 0)) {
      return null;
    }
    if ((x.isLatitude() && y.isLatitude()) || (x.isLongitude() && y.isLongitude())) {
      throw table.badInput(row, "has two coordinates of the same axis. Mend their hemispheres.");
    }
    return Shapes.geometry(
        x.isLatitude() || y.isLongitude()
            ? new Point(y.degrees(), x.degrees())
            : new Point(x.degrees(), y.degrees()));
  }

  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    return inDegrees ? CoordinateSystem.LONGITUDE_LATITUDE : null;
  }

  /** True for a header such as "Latitude (S)", whose numbers then need no minus sign. */
  private static boolean namesNegativeHemisphere(String header, boolean isLatitude) {
    List<String> words = Words.of(header.replace('º', ' '));
    List<Angle.Hemisphere> named =
        words.stream()
            .flatMap(word -> Angle.Hemisphere.named(word).stream())
            .filter(hemisphere -> hemisphere.isOfLatitude() == isLatitude)
            .distinct()
            .toList();
    // In "d m s" and "lon_b", the single letters are no hemispheres.
    return named.size() == 1
        && named.get(0).isNegative()
        && !words.contains("m")
        && !words.contains("b");
  }

  /** One coordinate. Its minutes, seconds and hemisphere may have the next columns. */
  private final class Axis {
    private final int column;
    private final int columnCount;
    private final NumberColumn numbers;
    private final boolean headerIsNegative;

    Axis(int column, boolean isLatitude) {
      this.column = column;
      numbers = NumberColumn.ofMeasurements(table, column);
      int end = column + 1;
      if (SAYS_MINUTES.test(header(end)) && SAYS_SECONDS.test(header(end + 1))) {
        end += 2;
      } else if (SAYS_MINUTES.test(header(end))
          && Words.of(header(column)).contains(Words.of(header(end)).get(0))) {
        end++;
      }
      boolean isAngle =
          FieldNames.LATITUDE.matches(header(column))
              || FieldNames.LONGITUDE.matches(header(column));
      columnCount = !isAngle ? 1 : end - column + (holdsHemispheres(end, isLatitude) ? 1 : 0);
      headerIsNegative =
          isAngle
              && namesNegativeHemisphere(header(column), isLatitude)
              && table.features().stream().noneMatch(row -> row.value(column).startsWith("-"));
    }

    private String header(int index) {
      return index < table.fields().size() ? table.fields().get(index).name() : "";
    }

    private boolean holdsHemispheres(int index, boolean isLatitude) {
      return Words.anyOf("hemis[a-z]* dir direction arah ref ns ew n.s e.w lu.ls ls.lu bt.bb")
              .test(header(index))
          && table.features().stream()
              .map(row -> Words.joined(row.value(index)))
              .filter(word -> !word.isEmpty())
              .allMatch(
                  word ->
                      Angle.Hemisphere.named(word)
                          .filter(hemisphere -> hemisphere.isOfLatitude() == isLatitude)
                          .isPresent());
    }

    /** The coordinate, which is in metres if the table is projected. Null for a blank cell. */
    @Nullable Angle read(Feature row) {
      String text = row.value(column);
      if (NumberColumn.isBlank(text)) {
        return null;
      }
      OptionalDouble number = columnCount == 1 ? numbers.readIfNumber(row) : OptionalDouble.empty();
      Angle angle = number.isPresent() ? new Angle(number.getAsDouble(), null) : parse(row);
      return headerIsNegative && angle.hemisphere() == null
          ? new Angle(-Math.abs(angle.degrees()), null)
          : angle;
    }

    private Angle parse(Feature row) {
      String text =
          IntStream.range(column, column + columnCount)
              .mapToObj(row::value)
              .collect(Collectors.joining(" "));
      Angle angle =
          Angle.parse(text)
              .orElseThrow(
                  () ->
                      table.badInput(
                          row,
                          ("%s is \"%s\", which is not a number or an angle. Write a plain number"
                                  + " there, or an angle such as 6°12'30\"S.")
                              .formatted(header(column), text)));
      inDegrees = true;
      return angle;
    }
  }
}
