package highground.formats.writing;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Bounds;
import highground.model.validation.Cancellation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** Writes a table as one layer of a GeoPackage 1.3, in the study's coordinate system. */
public final class GeoPackageWriter {
  private static final int UNDEFINED_CARTESIAN_SRS_ID = -1;
  private static final int CUSTOM_SRS_ID = 100_000;
  private static final List<String> SCHEMA =
      List.of(
          "PRAGMA application_id = 0x47504B47",
          "PRAGMA user_version = 10300",
          """
          CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER PRIMARY KEY NOT NULL,
            organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
            description TEXT)
          """,
          """
          CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
            identifier TEXT UNIQUE, description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))
          """,
          """
          CREATE TABLE gpkg_geometry_columns (
            table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
            geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
            z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))
          """);
  private static final String WGS84_DEFINITION =
      """
      GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
      PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]\
      """;

  private GeoPackageWriter() {}

  public static void write(Path file, Table table, CoordinateSystem system) throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    try (Connection database =
            config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        Statement plain = database.createStatement()) {
      for (String sql : SCHEMA) {
        plain.execute(sql);
      }
      database.setAutoCommit(false);
      int srsId = addSystems(database, system);
      String name = table.name().replace('-', '_');
      String type =
          switch (table.geometryType()) {
            case POINT, NONE -> "POINT";
            case POINTS -> "MULTIPOINT";
            case LINE -> "LINESTRING";
            case POLYGON -> "POLYGON";
          };
      plain.execute(
          "CREATE TABLE \""
              + name
              + "\" (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom "
              + type
              + table.columns().stream()
                  .map(column -> ", \"" + column.field() + "\" " + typeOf(column))
                  .collect(Collectors.joining())
              + ")");
      Bounds box = table.rows().isEmpty() ? new Bounds(0, 0, 0, 0) : Geometries.bounds(table);
      execute(
          database,
          "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x,"
              + " max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?)",
          name,
          name,
          box.west(),
          box.south(),
          box.east(),
          box.north(),
          srsId);
      execute(
          database,
          "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
          name,
          type,
          srsId);
      try (PreparedStatement insert =
          database.prepareStatement(
              "INSERT INTO \""
                  + name
                  + "\" VALUES (NULL, ?"
                  + ", ?".repeat(table.columns().size())
                  + ")")) {
        addRows(insert, table, srsId);
      }
      database.commit();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static String typeOf(Column column) {
    return switch (column.kind()) {
      case TEXT -> "TEXT";
      case MOMENT -> "DATETIME";
      case WHOLE -> "MEDIUMINT";
      case DECIMAL -> "REAL";
    };
  }

  /**
   * Adds the three coordinate systems that every GeoPackage must have, and the study's. Returns the
   * id of the study's system.
   */
  private static int addSystems(Connection database, CoordinateSystem system) throws SQLException {
    String insert = "INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";
    execute(
        database,
        insert,
        "Undefined Cartesian SRS",
        UNDEFINED_CARTESIAN_SRS_ID,
        "NONE",
        UNDEFINED_CARTESIAN_SRS_ID,
        "undefined");
    execute(database, insert, "Undefined geographic SRS", 0, "NONE", 0, "undefined");
    execute(database, insert, "WGS 84", 4326, "EPSG", 4326, WGS84_DEFINITION);
    int srsId =
        system.isLocal() ? UNDEFINED_CARTESIAN_SRS_ID : system.epsgCode().orElse(CUSTOM_SRS_ID);
    if (!system.isLocal()) {
      execute(
          database,
          insert,
          system.toString(),
          srsId,
          srsId == CUSTOM_SRS_ID ? "NONE" : "EPSG",
          srsId,
          system.wellKnownText());
    }
    return srsId;
  }

  private static void addRows(PreparedStatement insert, Table table, int srsId)
      throws SQLException {
    WKBWriter shapes = new WKBWriter();
    for (Table.Row row : table.rows()) {
      Cancellation.check();
      byte[] shape = shapes.write(Geometries.of(table.geometryType(), row));
      // "GP", version 0, and flags that say big-endian and no envelope
      insert.setBytes(
          1,
          ByteBuffer.allocate(8 + shape.length)
              .putInt(0x47500000)
              .putInt(srsId)
              .put(shape)
              .array());
      for (int i = 0; i < row.values().size(); i++) {
        insert.setObject(i + 2, row.values().get(i));
      }
      insert.executeUpdate();
    }
  }

  private static void execute(Connection database, String sql, Object... values)
      throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      statement.executeUpdate();
    }
  }
}
