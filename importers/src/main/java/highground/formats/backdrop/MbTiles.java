package highground.formats.backdrop;

import static java.nio.charset.StandardCharsets.UTF_8;

import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.sqlite.SQLiteConfig;

/** Reads the map tiles of an MBTiles file, which is an SQLite database. */
final class MbTiles implements TileSource {
  private final Path file;
  private final int minZoom;
  private final int maxZoom;
  private final String credit;

  MbTiles(Path file) {
    this.file = file;
    minZoom = zoom("min");
    maxZoom = zoom("max");
    credit =
        queryFirstValue("SELECT value FROM metadata WHERE name = 'attribution'")
            .map(html -> new String(html, UTF_8))
            .orElse("")
            .replaceAll("<[^>]*>", "")
            .replace("&copy;", "©")
            .replace("&amp;", "&")
            .strip();
    if (queryFirstValue("SELECT tile_data FROM tiles LIMIT 1")
        .flatMap(TileImagery::decode)
        .isEmpty()) {
      throw SourceFiles.badInput(
          file,
          "holds no PNG or JPEG tiles; vector and WebP tiles cannot be drawn. Export it with PNG"
              + " tiles.");
    }
  }

  private int zoom(String aggregate) {
    return queryFirstValue(
            "SELECT max(0, min(24, cast(" + aggregate + "(zoom_level) AS integer))) FROM tiles")
        .map(digits -> Integer.parseInt(new String(digits, UTF_8)))
        .orElse(0);
  }

  private Optional<byte[]> queryFirstValue(String query) {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Connection database =
            config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      return rows.next() ? Optional.ofNullable(rows.getBytes(1)) : Optional.empty();
    } catch (SQLException e) {
      throw new BadInputException(
          file + ": is neither a GeoTIFF nor a whole MBTiles file. Copy or export it again.", e);
    }
  }

  @Override
  public int minZoom() {
    return minZoom;
  }

  @Override
  public int maxZoom() {
    return maxZoom;
  }

  @Override
  public String credit() {
    return credit;
  }

  @Override
  public Optional<byte[]> tile(int zoom, int column, int row) {
    // MBTiles counts rows from the south.
    return queryFirstValue(
        "SELECT tile_data FROM tiles WHERE zoom_level = "
            + zoom
            + " AND tile_column = "
            + column
            + " AND tile_row = "
            + ((1 << zoom) - 1 - row));
  }
}
