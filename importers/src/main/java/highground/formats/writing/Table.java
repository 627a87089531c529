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

/** Rows of values, each perhaps with a shape in the study's system. */
public record Table(String name, Table.Form form, List<Column> columns, List<Table.Row> rows) {
  /** What a row's points are. */
  public enum Form {
    NONE,
    POINT,
    /** Several points. */
    POINTS,
    LINE,
    /** One ring, which ends where it starts. */
    POLYGON
  }

  public record Row(List<Point> points, List<@Nullable Object> values) {
    public static Row of(List<Point> points, @Nullable Object... values) {
      return new Row(points, Collections.unmodifiableList(Arrays.asList(values)));
    }
  }

  /** With one more column, whose values go by the row's number. */
  public Table plus(Column column, IntFunction<@Nullable Object> value) {
    return new Table(
        name,
        form,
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

  /** With at most four decimals and no exponent. */
  public static BigDecimal plain(double value) {
    return new BigDecimal(
        BigDecimal.valueOf(value)
            .setScale(4, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString());
  }
}
