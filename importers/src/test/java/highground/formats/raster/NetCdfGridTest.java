package highground.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every variable has two rows of three cells. The expected values follow the CF conventions. */
class NetCdfGridTest {
  private static final Path FILES = Path.of("src/test/resources/rasters");

  private static Bands open(String name) {
    return Bands.open(Source.of(FILES.resolve(name)), Bands.Role.ANY);
  }

  /** The cells in words: "?" is masked, and "-" has no data. */
  private static String cells(Raster raster) {
    return IntStream.range(0, 6)
        .mapToObj(
            cell ->
                Float.isNaN(raster.value(cell))
                    ? raster.isMasked(cell) ? "?" : "-"
                    : String.valueOf(raster.value(cell)).replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    // Stored as the bytes 0, 1, 127, -128, -56 and -1. The last of "signed" is -127.
    "unsigned, 0 1 127 128 200 -",
    "byte_range, 0 1 127 128 200 255",
    "signed, 0 1 127 -128 -56 -127",
    // The limit is 40,000, stored as -25,536. The fourth cell is one more.
    "unsigned_limit, 0 1 40000 ? - 5",
    // The range is 0 to 50, and the last three cells hold 51, -1 and the fill value.
    "range, 0 0.1 50 ? ? -",
    // A value is half the stored number plus 1. The limits 0 and 100 count numbers, or values.
    "packed_range, 1 6 51 ? ? 3",
    "unpacked_range, 1 6 51 100 ? ?",
    "missing, 1 2 - - 3 4",
    "half_written, 1 2 3 ? ? ?",
    "never_written, ? ? ? ? ? ?"
  })
  void storedNumbersBecomeValuesInBothFormats(String variable, String expected) {
    assertThat(cells(open("conventions.nc#" + variable).read(0))).isEqualTo(expected);
    assertThat(cells(open("conventions4.nc#" + variable).read(0))).isEqualTo(expected);
  }

  @Test
  void anUnwrittenChunkIsMaskedButAWrittenFillValueIsNot() {
    Bands bands = open("conventions4.nc#chunks");

    assertThat(cells(bands.read(0))).isEqualTo("1 - ? 3 4 ?");
    assertThat(cells(bands.read(1))).isEqualTo("? ? ? ? ? ?");
  }

  @Test
  void axesAreKnownByTheirUnitsAndMayJumpAtTheAntimeridian() {
    Bands bands = open("layouts.nc#jump");

    assertThat(bands.grid().bounds().west()).isCloseTo(179.998, within(1e-9));
    assertThat(bands.grid().bounds().east()).isCloseTo(180.001, within(1e-9));
    assertThat(cells(bands.read(0))).isEqualTo("1 2 3 4 5 6");
    assertThat(bands.coordinateSystem()).isEqualTo(CoordinateSystem.LONGITUDE_LATITUDE);
  }

  /** A step to the next column goes (8, 6), and to the next row (-6, 8). */
  @Test
  void coordinatesForEachCellGiveARotatedGridButNotACurvedOne() {
    assertThat(open("layouts.nc#rotated").geoTransform().placeAt(2.5, 1.5))
        .isEqualTo(new Point(500_010, 5_000_020));
    assertThatThrownBy(() -> open("layouts.nc#curved")).hasMessageContaining("straight rows");
  }

  /** The mapping is UTM zone 10N with a false easting that is 100 km less. */
  @Tag("slow")
  @Test
  void aProjectionIsReadFromItsParameters() {
    Source source = Source.of(FILES.resolve("layouts.nc#mapped"));
    Placement placement =
        new Placement(
            file -> CoordinateSystem.LOCAL,
            CoordinateSystem.ofEpsgCode(32610),
            Bounds.EMPTY,
            new Notes());

    Point place =
        placement
            .projection(source, Bands.open(source, Bands.Role.ANY))
            .toStudy(new Point(500_000, 5_000_000));

    assertThat(place.distanceMetres(new Point(600_000, 5_000_000))).isLessThan(0.01);
  }

  @Test
  void anUnknownProjectionIsWarnedOf() {
    Notes notes = new Notes();

    open("layouts.nc#unmapped").noteAssumptions(notes);

    assertThat(notes.all()).singleElement().asString().contains("--crs-of");
  }

  @Test
  void depthsBelowTheSeaCountDownwardsAndPlainBathymetryIsWarnedOf() {
    Notes depths = new Notes();
    Notes plain = new Notes();

    new ElevationRaster(Source.of(FILES.resolve("layouts.nc#seabed")), null, null, depths);
    new ElevationRaster(Source.of(FILES.resolve("layouts.nc#bathymetry")), null, null, plain);

    assertThat(depths.all()).singleElement().asString().contains("from -6.0 to -1.0 m");
    assertThat(plain.all()).extracting(ImportNote::rank).contains(ImportNote.Rank.SAFETY);
  }
}
