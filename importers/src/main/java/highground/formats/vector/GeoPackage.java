package highground.formats.vector;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;

/** Reads one layer of a GeoPackage. */
final class GeoPackage {
  /**
   * How many numbers the envelope before a geometry has, by the envelope code in the geometry's
   * flags.
   */
  private static final List<Integer> ENVELOPE_NUMBERS = List.of(0, 4, 6, 6, 8);

  private static final Pattern NUMERIC = Pattern.compile("(?i).*(INT|REAL|FLOAT|DOUBLE).*");

  /** A feature table as the GeoPackage lists it, with its geometry column and coordinate system. */
  private record FeatureTable(
      String name,
      String geometryColumn,
      String geometryType,
      String organisation,
      int code,
      String definition) {
    boolean mayHold(LayerFiles.GeometryKind wanted) {
      String kind = geometryType.toUpperCase(Locale.ROOT);
      return kind.startsWith("GEOMETRY")
          || wanted.choosesLayerOf(
              kind.contains("POINT")
                  ? 0
                  : kind.contains("POLYGON") || kind.contains("SURFACE") ? 2 : 1);
    }

    @Nullable CoordinateSystem system(Path file) {
      if (organisation.equalsIgnoreCase("EPSG")) {
        return CoordinateSystem.ofEpsgCode(code);
      }
      return code == 0 ? null : CoordinateSystem.declaredIn(file, definition).orElse(null);
    }
  }

  private GeoPackage() {}

  /** Reads something from the open database. */
  private interface Query<T> {
    T on(Statement statement) throws SQLException;
  }

  static List<String> layerNames(Path file) {
    return query(file, statement -> tables(statement).stream().map(FeatureTable::name).toList());
  }

  static Layer read(Source source, LayerFiles.GeometryKind wanted, Notes notes) {
    pendingEdits(source.file())
        .ifPresent(
            log ->
                notes.info(
                    source.file().getFileName()
                        + ": its latest edits were read from "
                        + log.getFileName()
                        + ". Keep the two files together."));
    return query(
        source.file(),
        statement -> {
          FeatureTable table =
              source.choosePart(
                  tables(statement), FeatureTable::name, each -> each.mayHold(wanted));
          try (ResultSet rows =
              statement.executeQuery(
                  "SELECT * FROM \"" + table.name().replace("\"", "\"\"") + "\"")) {
            Layer layer = layer(source.file(), table, rows);
            return layer.withFeatures(
                layer.features().stream().map(ShapeParts::withOneKind).toList());
          }
        });
  }

  /** The write-ahead log. It holds the saved edits of a GeoPackage that is still open in a GIS. */
  private static Optional<Path> pendingEdits(Path file) {
    return SourceFiles.sidecar(file, "-wal").filter(log -> log.toFile().length() > 0);
  }

  /** SQLite writes files beside a database that has a log, so such a database is read in a copy. */
  private static <T> T query(Path file, Query<T> query) {
    Optional<Path> log = pendingEdits(file);
    if (log.isEmpty()) {
      // A journal marks a write that is not finished. SQLite must be allowed to notice it.
      boolean isAtRest = SourceFiles.sidecar(file, "-journal").isEmpty();
      return query(file, file.toAbsolutePath().toUri() + (isAtRest ? "?immutable=1" : ""), query);
    }
    try (ScratchFolder folder = ScratchFolder.create()) {
      Path copy = folder.path().resolve("copy.gpkg");
      Files.copy(file, copy);
      Files.copy(log.get(), folder.path().resolve("copy.gpkg-wal"));
      return query(file, copy.toUri().toString(), query);
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private static <T> T query(Path file, String address, Query<T> query) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Connection database = config.createConnection("jdbc:sqlite:" + address);
        Statement statement = database.createStatement()) {
      return query.on(statement);
    } catch (SQLException e) {
      throw new BadInputException(
          file + ": is not a GeoPackage with features, or is truncated. Copy or export it again.",
          e);
    }
  }

  private static List<FeatureTable> tables(Statement statement) throws SQLException {
    List<FeatureTable> tables = new ArrayList<>();
    try (ResultSet rows =
        statement.executeQuery(
            "SELECT table_name, column_name, geometry_type_name, organization,"
                + " organization_coordsys_id, definition FROM gpkg_geometry_columns JOIN"
                + " gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name")) {
      while (rows.next()) {
        tables.add(
            new FeatureTable(
                rows.getString(1),
                rows.getString(2),
                rows.getString(3),
                rows.getString(4),
                rows.getInt(5),
                rows.getString(6)));
      }
    }
    return tables;
  }

  private static Layer layer(Path file, FeatureTable table, ResultSet rows) throws SQLException {
    ResultSetMetaData columns = rows.getMetaData();
    Map<Integer, Field> fields = new LinkedHashMap<>();
    for (int column = 1; column <= columns.getColumnCount(); column++) {
      if (!columns.getColumnName(column).equalsIgnoreCase(table.geometryColumn())) {
        fields.put(
            column,
            new Field(
                columns.getColumnName(column),
                NUMERIC.matcher(columns.getColumnTypeName(column)).matches()));
      }
    }
    List<Feature> features = new ArrayList<>();
    while (rows.next()) {
      Cancellation.check();
      InputLimits.requireFeatureCount(file, features.size());
      List<String> values = new ArrayList<>();
      for (int column : fields.keySet()) {
        values.add(Feature.asText(rows.getObject(column)));
      }
      try {
        features.add(
            new Feature(
                features.size() + 1, geometry(rows.getBytes(table.geometryColumn())), values));
      } catch (IOException | RuntimeException e) {
        throw new BadInputException(
            file
                + ", record "
                + (features.size() + 1)
                + ": its shape is damaged. Export the layer again.",
            e);
      }
    }
    return new Layer(file, table.system(file), false, List.copyOf(fields.values()), features);
  }

  private static @Nullable Geometry geometry(byte @Nullable [] blob) throws IOException {
    // The fourth byte holds the flags. One of them marks an empty shape.
    if (blob == null || (blob[3] & 0x10) != 0) {
      return null;
    }
    int headerBytes = 8 + 8 * ENVELOPE_NUMBERS.get(blob[3] >> 1 & 7);
    return Shapes.requireValid(WellKnownBinary.read(ByteBuffer.wrap(blob).position(headerBytes)));
  }
}
