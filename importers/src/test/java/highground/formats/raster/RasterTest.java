package highground.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.source.Notes;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of storing the same raster must give the same cells, or a clear refusal. */
class RasterTest {
  private static final Path FILES = Path.of("src/test/resources/rasters");

  @TempDir Path folder;

  private static void assertKnownCells(Raster raster) {
    assertThat(raster.grid()).isEqualTo(new Grid(500_000, 5_000_090, 5, 5, 20, 18));
    // Each cell holds a quarter of its number, but for the diagonal, which has no data.
    assertThat(IntStream.range(0, 360).mapToObj(raster::value).toList())
        .isEqualTo(
            IntStream.range(0, 360)
                .mapToObj(cell -> cell / 20 == cell % 20 ? Float.NaN : cell / 4f)
                .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "lzw-predictor2",
        "deflate-predictor3-tiled",
        "float64-bigendian",
        "bigtiff",
        "pixel-is-point",
        "uint16-scale-offset",
        "int16-scale-offset",
        "uint32-scale"
      })
  void everyWayOfWritingAGeoTiffGivesTheSameCells(String name) {
    Raster raster = Raster.read(FILES.resolve(name + ".tif"));

    assertKnownCells(raster);
    assertThat(raster.coordinateSystem()).isEqualTo(CoordinateSystem.ofEpsgCode(32610));
  }

  @Test
  void aGeoTiffIsKnownByItsContent() throws IOException {
    assertKnownCells(
        Raster.read(Files.copy(FILES.resolve("plain.tif"), folder.resolve("600.asc"))));
  }

  /** Slow, because Apache SIS searches the EPSG database for a projection that has no code. */
  @Tag("slow")
  @Test
  void aProjectionWithoutACodeIsRead() {
    CoordinateSystem own = Raster.read(FILES.resolve("own-projection.tif")).coordinateSystem();
    Point corner = new Point(500_000, 5_000_000);

    // From gdaltransform
    assertThat(
            Reprojection.of(folder, own, CoordinateSystem.ofEpsgCode(32610), corner, new Notes())
                .apply(corner)
                .distanceMetres(new Point(578629.332, 4998486.366)))
        .isLessThan(0.1);
  }

  @Test
  void aLayoutThatProgramsDisagreeOnIsRefused() {
    assertThatThrownBy(() -> Raster.read(FILES.resolve("bigendian-predictor3.tif")))
        .hasMessageContaining("big-endian");
  }

  @Test
  void aCompressionThatCannotBeReadIsNamed() {
    assertThatThrownBy(() -> Raster.read(FILES.resolve("zstd.tif")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("zstd.tif", "Deflate");
  }

  @Test
  void everyWayOfWritingAnAsciiGridGivesTheSameCells() throws IOException {
    String clean = Files.readString(FILES.resolve("cells.asc"));

    for (String text :
        List.of(
            clean,
            "\ufeff" + clean.toUpperCase(Locale.ROOT).replace("\n", "\r\n"),
            clean.replace(".25 ", ".25\n"),
            clean.replace('.', ','),
            clean.replace("-9999", "nan"),
            clean
                .replace("xllcorner 500000", "xllcenter 500002.5")
                .replace("yllcorner 5000000", "yllcenter 5.0000025e6")
                .replace("cellsize 5", "dx 5\ndy 5"))) {
      assertKnownCells(Raster.read(Hamlet.write(folder.resolve("600.asc"), text)));
    }
  }
}
