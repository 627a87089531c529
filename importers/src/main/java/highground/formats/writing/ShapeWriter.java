package highground.formats.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.h2gis.functions.io.shp.internal.ShapeType;
import org.h2gis.functions.io.shp.internal.ShapefileWriter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Writes a table as a shapefile in UTF-8, in the study's coordinate system. */
public final class ShapeWriter {
  public static final List<String> EXTENSIONS = List.of("shp", "shx", "dbf", "cpg", "prj");
  private static final int MAX_TEXT_BYTES = 254;

  /** Short forms of field names. A .dbf file allows only ten characters. */
  private static final Map<String, String> SHORT_NAMES =
      Map.ofEntries(
          Map.entry("clearance_s", "clear_s"),
          Map.entry("clearance_a_s", "clear_a_s"),
          Map.entry("clearance_b_s", "clear_b_s"),
          Map.entry("difference_s", "diff_s"),
          Map.entry("first_caught_s", "caught_s"),
          Map.entry("delay_person_min", "delay_pmin"),
          Map.entry("destination", "dest"),
          Map.entry("departure_s", "depart_s"),
          Map.entry("turned_away", "refused"),
          Map.entry("mean_gain_s", "meangain_s"),
          Map.entry("last_gain_s", "lastgain_s"),
          Map.entry("leave_from_s", "leave_s"),
          Map.entry("leave_until_s", "until_s"),
          Map.entry("walkers_share", "walk_share"),
          Map.entry("walkers_per_m2", "walkers_m2"),
          Map.entry("walkers_per_h", "walkers_h"),
          Map.entry("vehicles_per_h", "vehicles_h"),
          Map.entry("mixed_per_h", "mixed_h"));

  private ShapeWriter() {}

  public static void write(Path folder, Table table, CoordinateSystem system) throws IOException {
    Function<String, Path> file = extension -> folder.resolve(table.name() + "." + extension);
    try (FileChannel shapes = open(file.apply("shp"));
        FileChannel index = open(file.apply("shx"))) {
      ShapefileWriter out = new ShapefileWriter(shapes, index);
      ShapeType type =
          switch (table.geometryType()) {
            case POINT, NONE -> ShapeType.POINT;
            case POINTS -> ShapeType.MULTIPOINT;
            case LINE -> ShapeType.ARC;
            case POLYGON -> ShapeType.POLYGON;
          };
      out.writeHeaders(type);
      for (Table.Row row : table.rows()) {
        Geometry shape = Geometries.of(table.geometryType(), row);
        out.writeGeometry(
            table.geometryType() == Table.GeometryType.LINE
                    || table.geometryType() == Table.GeometryType.POLYGON
                ? asMultiGeometry(shape)
                : shape);
      }
      // Write the headers again, because the count and the bounds are known only at the end.
      out.writeHeaders(type);
      out.close();
    }
    writeValues(file.apply("dbf"), table);
    Files.writeString(file.apply("cpg"), "UTF-8");
    if (!system.isLocal()) {
      Files.writeString(file.apply("prj"), system.wellKnownText());
    }
  }

  private static Geometry asMultiGeometry(Geometry one) {
    return one instanceof Polygon area
        ? Shapes.FACTORY.createMultiPolygon(new Polygon[] {area})
        : Shapes.FACTORY.createMultiLineString(new LineString[] {(LineString) one});
  }

  private static FileChannel open(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  private static void writeValues(Path file, Table table) throws IOException {
    try (DBFWriter out =
        new DBFWriter(new BufferedOutputStream(Files.newOutputStream(file)), UTF_8)) {
      out.setFields(
          IntStream.range(0, table.columns().size())
              .mapToObj(i -> field(table, i))
              .toArray(DBFField[]::new));
      for (Table.Row row : table.rows()) {
        out.addRecord(
            row.values().stream()
                .map(value -> value instanceof String text ? truncate(text) : value)
                .toArray());
      }
    } catch (DBFException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static DBFField field(Table table, int index) {
    Column column = table.columns().get(index);
    String name = SHORT_NAMES.getOrDefault(column.field(), column.field());
    return switch (column.kind()) {
      case WHOLE -> new DBFField(name, DBFDataType.NUMERIC, 9, 0);
      case DECIMAL -> new DBFField(name, DBFDataType.NUMERIC, 18, 4);
      case TEXT, MOMENT ->
          new DBFField(
              name,
              DBFDataType.CHARACTER,
              Math.max(
                  1,
                  table.rows().stream()
                      .mapToInt(
                          row ->
                              row.values().get(index) instanceof String text
                                  ? truncate(text).getBytes(UTF_8).length
                                  : 0)
                      .max()
                      .orElse(0)));
    };
  }

  /** Shortens a text to the size of a .dbf field, without cutting a character in two. */
  private static String truncate(String text) {
    String kept = text;
    while (kept.getBytes(UTF_8).length > MAX_TEXT_BYTES) {
      kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
    }
    return kept;
  }
}
