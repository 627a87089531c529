package highground.formats.writing;

import highground.model.geometry.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table to export. Its rows may have geometries, in the study's coordinate system. Every writer
 * takes this one form.
 */
public record Table(
    String name, Table.GeometryType geometryType, List<Column> columns, List<Table.Row> rows) {
  /** The geometry that the points of each row make. */
  public enum GeometryType {
    NONE,
    POINT,
    /** Several points. */
    POINTS,
    LINE,
    /** One ring, which ends where it starts. */
    POLYGON
  }

  /** The points of one row's geometry, and one value for each column. */
  public record Row(List<Point> points, List<@Nullable Object> values) {
    public static Row of(List<Point> points, @Nullable Object... values) {
      return new Row(points, Collections.unmodifiableList(Arrays.asList(values)));
    }
  }

  /** A copy with one more column. {@code value} gives the new value for each row index. */
  public Table withColumn(Column column, IntFunction<@Nullable Object> value) {
    return new Table(
        name,
        geometryType,
        Stream.concat(columns.stream(), Stream.of(column)).toList(),
        IntStream.range(0, rows.size())
            .mapToObj(
                row -> {
                  List<@Nullable Object> values = new ArrayList<>(rows.get(row).values());
                  values.add(value.apply(row));
                  return new Row(rows.get(row).points(), values);
                })
            .toList());
  }

  /** Rounds a number for files: at most four decimals, and no exponent. */
  public static BigDecimal rounded(double value) {
    return new BigDecimal(
        BigDecimal.valueOf(value)
            .setScale(4, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString());
  }
}
