package highground.project.columns;

import com.fasterxml.jackson.databind.JsonNode;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.validation.BadInputException;
import highground.project.json.SavedJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads what {@link ColumnWriter} wrote, and checks each column against its checksum. */
public final class ColumnReader {
  /** Builds a value from the columns of an open file. */
  public interface Parser<T> {
    T parse(ColumnReader columns) throws IOException;
  }

  private final ZipFile zip;

  private final String prefix;

  private ColumnReader(ZipFile zip, String prefix) {
    this.zip = zip;
    this.prefix = prefix;
  }

  /** A reader for the columns whose names start with this prefix. */
  ColumnReader withPrefix(String otherPrefix) {
    return new ColumnReader(zip, otherPrefix);
  }

  /**
   * True if the file has this column, which older formats may lack. Give the name with its type
   * suffix, as in "links.bridge.u8".
   */
  boolean has(String entry) {
    return zip.getEntry(prefix + entry) != null;
  }

  /**
   * Opens a file and parses it. If the file is missing or damaged, the message ends with {@code
   * advice}.
   */
  public static <T> T read(Path file, String advice, Parser<T> parser) {
    if (!Files.exists(file)) {
      throw SourceFiles.badInput(file, "is missing. " + advice);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return parser.parse(new ColumnReader(zip, ""));
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    } catch (IOException | IndexOutOfBoundsException e) {
      throw new BadInputException(file + ": is truncated or damaged. " + advice, e);
    }
  }

  /** One checksum over all entries of the zip file except this one. */
  public String checksumWithout(String entry) {
    return Long.toHexString(
        zip.stream()
            .filter(each -> !each.getName().equals(entry))
            .mapToLong(ZipEntry::getCrc)
            .reduce(0, (sum, crc) -> sum * 1_000_000_007 + crc));
  }

  JsonNode json(String name) throws IOException {
    return SavedJson.MAPPER.readTree(entry(name + ".json"));
  }

  String[] texts(String name) throws IOException {
    return SavedJson.MAPPER.readValue(entry(name + ".json"), String[].class);
  }

  byte[] bytes(String name) throws IOException {
    return entry(name + ".u8");
  }

  char[] chars(String name) throws IOException {
    CharBuffer buffer = numbers(name + ".u16").asCharBuffer();
    char[] values = new char[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  int[] ints(String name) throws IOException {
    IntBuffer buffer = numbers(name + ".i32").asIntBuffer();
    int[] values = new int[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  double[] doubles(String name) throws IOException {
    DoubleBuffer buffer = numbers(name + ".f64").asDoubleBuffer();
    double[] values = new double[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  List<List<Integer>> lists(String name) throws IOException {
    return split(Arrays.stream(ints(name)).boxed().toList(), ints(name + ".count"));
  }

  List<Polyline> lines(String name) throws IOException {
    return split(points(name), ints(name + ".count")).stream().map(Polyline::through).toList();
  }

  List<Point> points(String name) throws IOException {
    double[] x = doubles(name + ".x");
    double[] y = doubles(name + ".y");
    return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList();
  }

  Grid grid(String name) throws IOException {
    double[] values = doubles(name + ".grid");
    return new Grid(values[0], values[1], values[2], values[3], (int) values[4], (int) values[5]);
  }

  /** Splits a flat list into rows of these lengths. */
  static <T> List<List<T>> split(List<T> values, int[] counts) {
    List<List<T>> rows = new ArrayList<>();
    int start = 0;
    for (int count : counts) {
      rows.add(List.copyOf(values.subList(start, start + count)));
      start += count;
    }
    return rows;
  }

  private ByteBuffer numbers(String name) throws IOException {
    return ByteBuffer.wrap(entry(name)).order(ByteOrder.LITTLE_ENDIAN);
  }

  List<String> entries() {
    return zip.stream().map(ZipEntry::getName).toList();
  }

  byte[] entry(String name) throws IOException {
    ZipEntry entry = zip.getEntry(prefix + name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException(name + " is garbled");
      }
      return bytes;
    }
  }
}
