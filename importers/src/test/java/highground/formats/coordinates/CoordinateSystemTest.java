package highground.formats.coordinates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The texts and places of coordinates/systems.tsv are from GDAL 3.6, without grid files. */
class CoordinateSystemTest {
  private static final Path FILE = Path.of("layer.prj");
  private static final CoordinateSystem DEGREES = CoordinateSystem.LONGITUDE_LATITUDE;

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/coordinates/systems.tsv", delimiter = '\t', quoteCharacter = '\'')
  void aPlaceLandsWhereGdalPutsIt(
      String name, double x, double y, double longitude, double latitude, String text) {
    Notes notes = new Notes();
    Point place = new Point(x, y);
    CoordinateSystem system = CoordinateSystem.of(text.replace('|', '\n'));

    Reprojection toDegrees =
        Reprojection.of(FILE, CoordinateSystem.of(system.definition()), DEGREES, place, notes);

    // Two metres, because versions of the EPSG data prefer different shifts.
    assertThat(toDegrees.apply(place).distanceMetres(new Point(longitude, latitude)))
        .isLessThan(2e-5);
    assertThat(toDegrees.inverse().apply(toDegrees.apply(place)).distanceMetres(place))
        .isLessThan(0.05);
    assertThat(notes.all()).isEmpty();
  }

  @Tag("slow")
  @Test
  void aDatumWithoutAKnownShiftIsAMatterOfSafety() {
    Notes notes = new Notes();

    Reprojection.of(
        FILE,
        CoordinateSystem.of(WellKnownText.geographic("Harbour_Survey", 6_378_388, 297)),
        DEGREES,
        new Point(-70, -23),
        notes);

    assertThat(notes.all()).extracting(ImportNote::rank).containsExactly(ImportNote.Rank.SAFETY);
  }

  @Tag("slow")
  @Test
  void aShiftThatWasMadeForAnotherRegionIsAMatterOfSafety() {
    Notes notes = new Notes();

    // PSAD56 ends in Chile at 43.5 degrees south.
    Reprojection.of(FILE, CoordinateSystem.ofEpsgCode(4248), DEGREES, new Point(-71, -53), notes);

    assertThat(notes.all()).extracting(ImportNote::rank).containsExactly(ImportNote.Rank.SAFETY);
  }

  @Tag("slow")
  @Test
  void anEsriTextOfJapanIsNorthFirstButAUtmZoneIsNot() {
    String jgd2011 = WellKnownText.geographic("JGD_2011", 6_378_137, 298.257222101);

    assertThat(
            CoordinateSystem.of(
                    WellKnownText.projected(
                        "Japan_Zone_4",
                        jgd2011,
                        "Transverse_Mercator",
                        Map.of("Central_Meridian", 133.5, "Latitude_Of_Origin", 33.0),
                        1))
                .isNorthFirst())
        .isTrue();
    assertThat(
            CoordinateSystem.of(
                    WellKnownText.projected(
                        "UTM_Zone_53N",
                        jgd2011,
                        "Transverse_Mercator",
                        WellKnownText.utmParameters(53, false),
                        1))
                .isNorthFirst())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "urn:ogc:def:crs:EPSG::32610, EPSG:32610",
    "http://www.opengis.net/def/crs/EPSG/0/6677, EPSG:6677",
    "urn:ogc:def:crs:OGC:1.3:CRS84, EPSG:4326",
    "EPSG:6668+6695, EPSG:6668",
    "EPSG:900913, EPSG:3857",
    "Projection UTM|Zone 19|Datum WGS84|Yshift 10000000.0, EPSG:32719",
    "Projection UTM|Zone -19|Spheroid WGS84, EPSG:32719",
    "Projection UTM|Datum WGS84|Parameters|-70 0 0|-23 0 0, EPSG:32719",
    "Projection GEOGRAPHIC|Datum WGS84|Units DD|Parameters, EPSG:4326"
  })
  void otherSpellingsGiveTheEpsgCode(String text, String code) {
    assertThat(CoordinateSystem.of(text.replace('|', '\n')).definition()).isEqualTo(code);
  }

  @Test
  void anEsriStringIsFoundInACitation() {
    assertThat(
            CoordinateSystem.of("WGS 84|ESRI PE String = " + WellKnownText.WGS84 + "|")
                .isInDegrees())
        .isTrue();
  }

  @Test
  void unreadableTextIsRefusedOnlyWhenItIsUsed() {
    CoordinateSystem system = CoordinateSystem.declaredIn(FILE, "Projection BONNE").orElseThrow();

    assertThatThrownBy(system::isInDegrees)
        .hasMessageContainingAll("layer.prj", "BONNE", "--crs-of");
  }

  @ParameterizedTest
  @CsvSource({"237, EPSG:32610", "-123, EPSG:32610", "183, EPSG:32601", "-183, EPSG:32660"})
  void longitudesComeBackAsTheFileCountsThem(double centralMeridian, String zone) {
    Point place = new Point(centralMeridian, 45);
    Reprojection toZone =
        Reprojection.of(FILE, DEGREES, CoordinateSystem.of(zone), place, new Notes());

    assertThat(toZone.apply(place).x()).isCloseTo(500_000, within(1e-3));
    assertThat(toZone.inverse().apply(toZone.apply(place)).x())
        .isCloseTo(centralMeridian, within(1e-8));
  }
}
