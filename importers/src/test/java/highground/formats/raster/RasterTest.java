package highground.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        "uint32-scale",
        "zstd",
        "zstd22-predictor3-tiled",
        "packbits",
        "float16",
        "bits12",
        "south-up",
        "east-to-west"
      })
  void everyWayOfWritingAGeoTiffGivesTheSameCells(String name) {
    Raster raster = Raster.read(FILES.resolve(name + ".tif"));

    assertKnownCells(raster);
    assertThat(maskedCells(raster)).isEmpty();
    assertThat(raster.coordinateSystem()).isEqualTo(CoordinateSystem.ofEpsgCode(32610));
  }

  private static List<Integer> maskedCells(Raster raster) {
    return IntStream.range(Grid.OUTSIDE, 360).filter(raster::isMasked).boxed().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"internal-mask", "internal-mask-south-up", "external-mask", "alpha"})
  void everyKindOfMaskHidesTheDiagonal(String name) {
    Raster raster = Raster.read(FILES.resolve(name + ".tif"));

    assertKnownCells(raster);
    assertThat(maskedCells(raster))
        .isEqualTo(IntStream.range(0, 18).mapToObj(row -> 21 * row).toList());
  }

  /** The first image's tags end with the place of the next image, which here is cut off. */
  @Test
  void aFileThatMayHaveLostItsMaskIsRefused() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(FILES.resolve("plain.tif")))
            .order(ByteOrder.LITTLE_ENDIAN);
    int tags = bytes.getInt(4);
    bytes.putInt(tags + 2 + 12 * bytes.getShort(tags), bytes.capacity());
    Path cut = Hamlet.write(folder.resolve("cut.tif"), bytes.array());

    assertThatThrownBy(() -> Raster.read(cut)).hasMessageContaining("truncated");
  }

  /** Both files leave out their first tile of 16 by 16 cells. */
  @Test
  void anUnwrittenTileIsMaskedOrElseZero() {
    Raster unknown = Raster.read(FILES.resolve("sparse-no-data.tif"));
    Raster zeros = Raster.read(FILES.resolve("sparse-zeros.tif"));

    assertThat(maskedCells(unknown)).hasSize(256).contains(0, 315).doesNotContain(16, 320);
    assertThat(List.of(unknown.value(15), unknown.value(16))).containsExactly(Float.NaN, 4f);
    assertThat(maskedCells(zeros)).isEmpty();
    assertThat(List.of(zeros.value(15), zeros.value(16))).containsExactly(0f, 4f);
  }

  @Test
  void anAuxiliaryFileCanHoldThePlaceTheScaleAndNoData() {
    Raster raster = Raster.read(FILES.resolve("all-in-aux-xml.tif"));

    assertKnownCells(raster);
    assertThat(raster.coordinateSystem()).hasToString("WGS 84 / UTM zone 10N");
  }

  /** The order of precedence is the one that gdalinfo 3.6 shows. */
  @Test
  void anAuxiliaryFileOverrulesATiffsPlaceButNotAnAsciiHeader() throws IOException {
    String auxiliary =
        """
        <PAMDataset><SRS>EPSG:32611</SRS><GeoTransform>1, 2, 0, 3, 0, -2</GeoTransform>
          <PAMRasterBand band="1">
            <NoDataValue>1</NoDataValue><Scale>10</Scale><UnitType>ft</UnitType>
          </PAMRasterBand>
        </PAMDataset>
        """;
    for (String name : List.of("plain.tif", "cells.asc", "int16-scale-offset.tif")) {
      Files.copy(FILES.resolve(name), folder.resolve(name));
      Hamlet.write(folder.resolve(name + ".aux.xml"), auxiliary);
    }
    Raster tiff = Raster.read(folder.resolve("plain.tif"));
    Bands ascii = Bands.open(Source.of(folder.resolve("cells.asc")), Bands.Role.ANY);
    Bands scaled = Bands.open(Source.of(folder.resolve("int16-scale-offset.tif")), Bands.Role.ANY);
    Notes notes = new Notes();
    scaled.noteAssumptions(notes);

    assertThat(tiff.grid()).isEqualTo(new Grid(1, 3, 2, 2, 20, 18));
    assertThat(tiff.coordinateSystem()).isEqualTo(CoordinateSystem.ofEpsgCode(32611));
    assertThat(List.of(tiff.value(4), tiff.value(8))).containsExactly(Float.NaN, 20f);
    assertThat(ascii.grid().west()).isEqualTo(500_000);
    assertThat(List.of(ascii.read(0).value(0), ascii.read(0).value(4)))
        .containsExactly(Float.NaN, 10f);
    assertThat(ascii.unit()).isEqualTo("ft");
    assertThat(scaled.read(0).value(8)).isEqualTo(2);
    assertThat(notes.all()).singleElement().asString().contains("another scale");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tfw", "TFW", "tifw", "wld"})
  void aWorldFileGivesTheMiddleOfTheFirstCell(String extension) throws IOException {
    Path tiff = Files.copy(FILES.resolve("unplaced.tif"), folder.resolve("depth.tif"));
    assertThatThrownBy(() -> Raster.read(tiff)).hasMessageContaining("world file");

    Hamlet.write(
        folder.resolve("depth." + extension), "5\r\n0\r\n0\r\n-5\r\n500002,5\r\n5000087.5\r\n");

    assertThat(Raster.read(tiff).grid()).isEqualTo(new Grid(500_000, 5_000_090, 5, 5, 20, 18));
    assertThat(SourceFiles.withCompanions(tiff)).contains(folder.resolve("depth." + extension));
  }

  @ParameterizedTest
  @CsvSource({
    "dem.img, EHFA_HEADER_TAG, ERDAS",
    "dem.flt, 0000, raw binary",
    "dem.vrt, <VRTDataset>, virtual",
    "dem.grd, DSAA 1, Surfer",
    "dem.asc, north: 10, GRASS",
    "wave.grib2, GRIB, GRIB",
    "dem.dat, 1 2 3, not a GeoTIFF"
  })
  void aFormatThatIsNotReadIsNamed(String name, String start, String format) {
    Path file = Hamlet.write(folder.resolve(name), start);

    assertThatThrownBy(() -> Raster.read(file))
        .hasMessageContainingAll(name, format, "gdal_translate");
  }

  @Test
  void theFolderOfAnEsriBinaryGridIsNamed() {
    Hamlet.write(folder.resolve("hdr.adf"), "GRID1.2");

    assertThatThrownBy(() -> Raster.read(folder))
        .hasMessageContainingAll("ESRI binary grid", "gdal_translate");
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
    assertThatThrownBy(() -> Raster.read(FILES.resolve("lerc.tif")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("lerc.tif", "LERC", "Deflate");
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
