package highground.formats.backdrop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.model.study.Study;
import highground.testing.Hamlet;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The invented pictures are red west of the hamlet's junction, 415 m from its origin, and blue east
 * of it.
 */
class BackdropTest {
  private static final Path FILES = Path.of("src/test/resources/backdrops");
  private static final Study HAMLET = Hamlet.with(files -> {});

  /** Two metres to the pixel, with the origin at the left edge. */
  private static final Grid VIEW = new Grid(500_000, 5_000_150, 2, 2, 400, 100);

  @TempDir Path cache;

  private static List<String> coloursAt(Backdrop backdrop, int... columns) {
    BufferedImage image =
        new BufferedImage(VIEW.columns(), VIEW.rows(), BufferedImage.TYPE_INT_ARGB);
    backdrop.draw(image.createGraphics(), VIEW);
    return Arrays.stream(columns)
        .mapToObj(column -> new Color(image.getRGB(column, 50), true))
        .map(
            colour ->
                colour.getAlpha() == 0
                    ? "none"
                    : colour.getRed() > 200 ? "red" : colour.getBlue() > 200 ? "blue" : "other")
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"degrees.tif", "jpeg.tif", "tiles.mbtiles"})
  void aPictureInAnyCoordinateSystemIsDrawnInTheRightPlace(String name) {
    assertThat(coloursAt(Backdrop.of(FILES.resolve(name), HAMLET), 200, 215))
        .containsExactly("red", "blue");
  }

  /** The mask hides all beyond 450 m from the origin. */
  @Test
  void aRotatedPictureIsDrawnWithoutItsMaskedPart() {
    assertThat(
            coloursAt(Backdrop.of(FILES.resolve("rotated-zstd-masked.tif"), HAMLET), 200, 215, 235))
        .containsExactly("red", "blue", "none");
  }

  @Test
  void aFileThatIsNoPictureIsRefused() {
    assertThatThrownBy(() -> Backdrop.of(FILES.resolveSibling("rasters/plain.tif"), HAMLET))
        .hasMessageContaining("not a picture");
    assertThatThrownBy(() -> Backdrop.of(Hamlet.FILES.resolve("town.gpkg"), HAMLET))
        .hasMessageContaining("MBTiles");
    assertThatThrownBy(() -> Backdrop.requireValidAddress("file:///{z}/{x}/{y}", "Us"))
        .hasMessageContaining("https://");
  }

  @Test
  void webTilesAreFetchedOnceWithOurUserAgentAndWorkOffline() throws IOException {
    MbTiles tiles = new MbTiles(FILES.resolve("tiles.mbtiles"));
    List<String> agents = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          agents.add(exchange.getRequestHeaders().getFirst("User-Agent"));
          int[] at =
              Pattern.compile("\\d+")
                  .matcher(exchange.getRequestURI().getPath())
                  .results()
                  .mapToInt(found -> Integer.parseInt(found.group()))
                  .toArray();
          byte[] tile = tiles.tile(at[0], at[1], at[2]).orElseThrow();
          exchange.sendResponseHeaders(200, tile.length);
          exchange.getResponseBody().write(tile);
          exchange.close();
        });
    server.start();
    String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}.png";
    try {
      assertThat(coloursAt(Backdrop.ofWeb(address, "Invented", cache, HAMLET), 200, 215))
          .containsExactly("red", "blue");
      int asked = agents.size();
      coloursAt(Backdrop.ofWeb(address, "Invented", cache, HAMLET));
      assertThat(agents).hasSize(asked).allMatch(agent -> agent.startsWith("Highground"));
    } finally {
      server.stop(0);
    }

    SourceFiles.filesIn(cache.toFile().listFiles()[0].toPath())
        .forEach(tile -> tile.toFile().setLastModified(1000));
    assertThat(coloursAt(Backdrop.ofWeb(address, "Invented", cache, HAMLET), 200))
        .containsExactly("red");
    assertThat(coloursAt(Backdrop.ofWeb(address, "Invented", cache.resolve("empty"), HAMLET), 200))
        .containsExactly("none");
  }
}
