package highground.formats.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes columns of a table of grid cells as the bands of a GeoTIFF of 32-bit floats. */
public final class GeoTiffWriter {
  public static final int NO_DATA = -9_999_999;
  private static final int HEADER_BYTES = 8;
  private static final int USER_DEFINED = 32_767;

  /** The content of one TIFF tag: its type code, its number of values, and the values. */
  private record Field(int type, int count, ByteBuffer values) {}

  private GeoTiffWriter() {}

  /**
   * Writes the named columns as bands. The table must have at least one row, and its rows must be
   * square cells of one grid.
   */
  public static void write(Path file, Table table, List<String> bands, CoordinateSystem system)
      throws IOException {
    Bounds box = Geometries.bounds(table);
    double size =
        table.rows().get(0).points().get(0).distanceMetres(table.rows().get(0).points().get(1));
    Grid grid =
        new Grid(
            box.west(),
            box.north(),
            size,
            size,
            (int) Math.round(box.width() / size),
            (int) Math.round(box.height() / size));
    int count = bands.size();
    float[] cells = new float[count * grid.cellCount()];
    Arrays.fill(cells, NO_DATA);
    List<String> fields = table.columns().stream().map(Column::field).toList();
    for (Table.Row row : table.rows()) {
      Point middle = row.points().get(0).towards(row.points().get(2), 0.5);
      for (int band = 0; band < count; band++) {
        if (row.values().get(fields.indexOf(bands.get(band))) instanceof Number value) {
          cells[count * grid.cellAt(middle.x(), middle.y()) + band] = value.floatValue();
        }
      }
    }
    SortedMap<Integer, Field> tags = new TreeMap<>();
    tags.put(256, unsignedLong(grid.columns()));
    tags.put(257, unsignedLong(grid.rows()));
    tags.put(258, shorts(IntStream.generate(() -> 32).limit(count).toArray()));
    tags.put(259, shorts(1));
    tags.put(262, shorts(1));
    tags.put(273, unsignedLong(HEADER_BYTES));
    tags.put(277, shorts(count));
    tags.put(278, unsignedLong(grid.rows()));
    tags.put(279, unsignedLong(4 * cells.length));
    tags.put(284, shorts(1));
    tags.put(338, shorts(new int[count - 1]));
    tags.put(339, shorts(IntStream.generate(() -> 3).limit(count).toArray()));
    tags.put(33_550, doubles(size, size, 0));
    tags.put(33_922, doubles(0, 0, 0, grid.west(), grid.north(), 0));
    tags.put(
        42_112,
        ascii(
            "<GDALMetadata>"
                + IntStream.range(0, count)
                    .mapToObj(
                        i ->
                            "<Item name=\"DESCRIPTION\" sample=\""
                                + i
                                + "\" role=\"description\">"
                                + bands.get(i)
                                + "</Item>")
                    .collect(Collectors.joining())
                + "</GDALMetadata>"));
    tags.put(42_113, ascii(String.valueOf(NO_DATA)));
    addSystem(tags, system);
    Files.write(file, bytes(cells, tags));
  }

  /**
   * Adds the coordinate system. A system without an EPSG code is written as text, in the form that
   * GDAL and ArcGIS read.
   */
  private static void addSystem(Map<Integer, Field> tags, CoordinateSystem system) {
    if (system.epsgCode().isPresent()) {
      tags.put(
          34_735,
          shorts(
              1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, system.epsgCode().getAsInt()));
    } else if (!system.isLocal()) {
      Field citation = ascii("ESRI PE String = " + system.wellKnownText() + "|");
      tags.put(
          34_735,
          shorts(
              1,
              1,
              0,
              3,
              1024,
              0,
              1,
              USER_DEFINED,
              1025,
              0,
              1,
              1,
              3073,
              34_737,
              citation.count() - 1,
              0));
      tags.put(34_737, citation);
    }
  }

  private static byte[] bytes(float[] cells, SortedMap<Integer, Field> tags) {
    tags.values().removeIf(field -> field.count() == 0);
    int directory = HEADER_BYTES + 4 * cells.length;
    int extra = directory + 6 + 12 * tags.size();
    ByteBuffer out =
        ByteBuffer.allocate(
            extra + tags.values().stream().mapToInt(field -> field.values().capacity() + 1).sum());
    out.putInt(0x4d4d002a).putInt(directory).asFloatBuffer().put(cells);
    out.position(directory).putShort((short) tags.size());
    for (Map.Entry<Integer, Field> tag : tags.entrySet()) {
      ByteBuffer values = tag.getValue().values();
      boolean inline = values.capacity() <= 4;
      out.putShort(tag.getKey().shortValue())
          .putShort((short) tag.getValue().type())
          .putInt(tag.getValue().count())
          .putInt(inline ? 0 : extra);
      out.put(inline ? out.position() - 4 : extra, values, 0, values.capacity());
      extra += inline ? 0 : (values.capacity() + 1) / 2 * 2;
    }
    return out.array();
  }

  private static Field unsignedLong(int value) {
    return new Field(4, 1, ByteBuffer.allocate(4).putInt(value));
  }

  private static Field shorts(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    return new Field(3, values.length, bytes);
  }

  private static Field doubles(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length);
    Arrays.stream(values).forEach(bytes::putDouble);
    return new Field(12, values.length, bytes);
  }

  private static Field ascii(String text) {
    byte[] bytes = (text + "\0").getBytes(UTF_8);
    return new Field(2, bytes.length, ByteBuffer.wrap(bytes));
  }
}
