package highground.formats.backdrop;

import static java.nio.charset.StandardCharsets.UTF_8;

import highground.model.validation.BadInputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Fetches map tiles from a server and caches them on disk. Without a connection, it returns the
 * cached tiles.
 */
final class WebTiles implements TileSource {
  private static final String USER_AGENT = "Highground (evacuation planning workbench)";
  private static final Duration CACHE_LIFETIME = Duration.ofDays(30);
  private static final Duration TIMEOUT = Duration.ofSeconds(8);

  /** After a request fails, the server is not asked again for this long. */
  private static final Duration RETRY_DELAY = Duration.ofSeconds(30);

  private static final int MAX_TILE_BYTES = 4 << 20;
  private static final long MAX_CACHE_BYTES = 500L << 20;

  private final String address;
  private final String credit;
  private final Path folder;
  private Instant retryAfter = Instant.MIN;

  WebTiles(String address, String credit, Path cache) {
    requireValid(address, credit);
    this.address = address.strip();
    this.credit = credit.strip();
    folder = cache.resolve(UUID.nameUUIDFromBytes(this.address.getBytes(UTF_8)).toString());
    evictOldest(cache);
  }

  static void requireValid(String address, String credit) {
    boolean valid =
        address.strip().matches("(?i)https?://\\S+")
            && Stream.of("{z}", "{x}", "{y}").allMatch(address::contains);
    try {
      valid &= tileUri(address.strip(), 0, 0, 0).getHost() != null;
    } catch (IllegalArgumentException e) {
      valid = false;
    }
    if (!valid) {
      throw new BadInputException(
          "\""
              + address
              + "\" is no address of tiles. It starts with https:// and holds {z}, {x} and {y}.");
    }
    if (credit.isBlank()) {
      throw new BadInputException(
          "The tiles have no credit. Write the one that their provider asks for.");
    }
  }

  private static URI tileUri(String address, int zoom, int column, int row) {
    return URI.create(
        address
            .replace("{s}", "a")
            .replace("{z}", String.valueOf(zoom))
            .replace("{x}", String.valueOf(column))
            .replace("{y}", String.valueOf(row)));
  }

  private static void evictOldest(Path cache) {
    try (Stream<Path> files = Files.walk(cache)) {
      long bytes = 0;
      for (File tile :
          files
              .map(Path::toFile)
              .filter(File::isFile)
              .sorted(Comparator.comparingLong(File::lastModified).reversed())
              .toList()) {
        bytes += tile.length();
        if (bytes > MAX_CACHE_BYTES) {
          tile.delete();
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // There is no cache yet.
    }
  }

  @Override
  public int minZoom() {
    return 0;
  }

  @Override
  public int maxZoom() {
    return 18;
  }

  @Override
  public String credit() {
    return credit;
  }

  @Override
  public Optional<byte[]> tile(int zoom, int column, int row) {
    Path cachedFile = folder.resolve(zoom + "-" + column + "-" + row);
    boolean fresh =
        Instant.ofEpochMilli(cachedFile.toFile().lastModified())
            .plus(CACHE_LIFETIME)
            .isAfter(Instant.now());
    Optional<byte[]> fetched =
        fresh || Instant.now().isBefore(retryAfter)
            ? Optional.empty()
            : fetch(tileUri(address, zoom, column, row));
    try {
      if (fetched.isEmpty()) {
        return Optional.of(Files.readAllBytes(cachedFile));
      }
      Path temporaryFile =
          Files.write(
              Files.createDirectories(folder).resolve(UUID.randomUUID().toString()), fetched.get());
      Files.move(temporaryFile, cachedFile, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // If a tile is not in the cache, or cannot be cached, the map is only left plain.
    }
    return fetched;
  }

  private Optional<byte[]> fetch(URI uri) {
    try {
      HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
      connection.setRequestProperty("User-Agent", USER_AGENT);
      connection.setConnectTimeout((int) TIMEOUT.toMillis());
      connection.setReadTimeout((int) TIMEOUT.toMillis());
      try (InputStream in = connection.getInputStream()) {
        return Optional.of(in.readNBytes(MAX_TILE_BYTES))
            .filter(bytes -> TileImagery.decode(bytes).isPresent());
      }
    } catch (FileNotFoundException e) {
      return Optional.empty();
    } catch (IOException e) {
      retryAfter = Instant.now().plus(RETRY_DELAY);
      return Optional.empty();
    }
  }
}
