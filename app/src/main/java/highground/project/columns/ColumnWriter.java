package highground.project.columns;

import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.project.json.SavedJson;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes named columns into a zip file. Each column is one entry, whose suffix gives its type, such
 * as .i32 or .f64. Numbers are little-endian. A later version can add columns and leave the
 * existing ones as they are.
 */
final class ColumnWriter implements Closeable {
  private final ZipOutputStream zip;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  private String prefix = "";

  ColumnWriter(Path file) throws IOException {
    zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** Puts this prefix before the name of every column that is written from here on. */
  ColumnWriter withPrefix(String otherPrefix) {
    prefix = otherPrefix;
    return this;
  }

  void json(String name, Object value) throws IOException {
    entry(name + ".json", SavedJson.MAPPER.writeValueAsBytes(value));
  }

  void entry(String name, byte[] content) throws IOException {
    start(name);
    zip.write(content);
  }

  <T> void texts(String name, List<T> rows, Function<T, String> value) throws IOException {
    json(name, rows.stream().map(value).toList());
  }

  <T> void flags(String name, List<T> rows, Predicate<T> value) throws IOException {
    bytes(name, rows.size(), i -> value.test(rows.get(i)) ? 1 : 0);
  }

  <T> void ints(String name, List<T> rows, ToIntFunction<T> value) throws IOException {
    ints(name, rows.size(), i -> value.applyAsInt(rows.get(i)));
  }

  <T> void doubles(String name, List<T> rows, ToDoubleFunction<T> value) throws IOException {
    doubles(name, rows.size(), i -> value.applyAsDouble(rows.get(i)));
  }

  /**
   * Writes a list of integers for each row. One column holds all the values, and another holds each
   * row's count.
   */
  <T> void lists(String name, List<T> rows, Function<T, List<Integer>> value) throws IOException {
    ints(name + ".count", rows, row -> value.apply(row).size());
    ints(name, rows.stream().flatMap(row -> value.apply(row).stream()).toList(), Integer::intValue);
  }

  void lines(String name, List<Polyline> lines) throws IOException {
    List<Point> points = lines.stream().flatMap(line -> line.points().stream()).toList();
    ints(name + ".count", lines, Polyline::size);
    points(name, points, Function.identity());
  }

  <T> void points(String name, List<T> rows, Function<T, Point> value) throws IOException {
    doubles(name + ".x", rows, row -> value.apply(row).x());
    doubles(name + ".y", rows, row -> value.apply(row).y());
  }

  void grid(String name, Grid grid) throws IOException {
    doubles(
        name + ".grid",
        List.of(
            grid.west(),
            grid.north(),
            grid.cellWidth(),
            grid.cellHeight(),
            grid.columns(),
            grid.rows()),
        Number::doubleValue);
  }

  void bytes(String name, int count, IntUnaryOperator value) throws IOException {
    column(name + ".u8", count, i -> buffer.put((byte) value.applyAsInt(i)));
  }

  void chars(String name, int count, IntUnaryOperator value) throws IOException {
    column(name + ".u16", count, i -> buffer.putChar((char) value.applyAsInt(i)));
  }

  void ints(String name, int count, IntUnaryOperator value) throws IOException {
    column(name + ".i32", count, i -> buffer.putInt(value.applyAsInt(i)));
  }

  void doubles(String name, int count, IntToDoubleFunction value) throws IOException {
    column(name + ".f64", count, i -> buffer.putDouble(value.applyAsDouble(i)));
  }

  private void column(String name, int count, IntConsumer put) throws IOException {
    start(name);
    for (int i = 0; i < count; i++) {
      put.accept(i);
      if (!buffer.hasRemaining() || i == count - 1) {
        zip.write(buffer.array(), 0, buffer.position());
        buffer.clear();
      }
    }
  }

  private void start(String name) throws IOException {
    ZipEntry entry = new ZipEntry(prefix + name);
    // With a fixed date, the same content always gives the same bytes.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
