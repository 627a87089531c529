package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
import highground.model.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole imports of files with unusual coordinates or storage. Walkers do 1 m/s. */
class GisImportTest {
  private static final String TABLES = " --population people.csv --shelters shelters.csv";

  @TempDir Path scratch;

  private static double meanSeconds(FileCase files) {
    return files.run("").path("meanSeconds").asDouble();
  }

  private static void writeStreet(FileCase files, String coordinates) throws IOException {
    Files.writeString(
        files.file("streets.geojson"),
        "{\"features\": [{\"geometry\": {\"type\": \"LineString\", \"coordinates\": "
            + coordinates
            + "}}]}");
  }

  @Test
  void anArcInfoPrjPlacesTheFloodAndAnUnreadableOneCanBeOverruled() throws IOException {
    FileCase files = new FileCase("arcinfo-prj", scratch);
    String flags =
        "--network streets.geojson --flood depth.asc --flood-kind max-depth --arrival 300" + TABLES;

    // At 300 s all 10 are at x = 310, and the water covers 200 to 400.
    files.imported(flags);
    assertThat(files.run("--flood-unaware").path("caught").asInt()).isEqualTo(10);

    Files.writeString(files.file("depth.prj"), "PROJCS[broken");
    assertThat(files.tryNew(flags).err()).contains("depth.prj", "--crs-of");
    files.imported(flags + " --crs-of depth.asc=EPSG:32610");
    assertThat(files.run("--flood-unaware").path("caught").asInt()).isEqualTo(10);
  }

  @Test
  void aCurvedStreetIsWalkedAlongItsArc() {
    FileCase files = new FileCase("curved-streets", scratch);
    files.imported("--network streets.gpkg" + TABLES);

    assertThat(meanSeconds(files)).isCloseTo(200 + 100 * Math.PI, within(5.0));
  }

  @Test
  void theIndexOfAnEditedShapefileSaysWhichShapesCount() throws IOException {
    FileCase files = new FileCase("edited-shapefile", scratch);
    files.imported("--network s.shp" + TABLES);
    assertThat(files.run("").path("people").asInt()).isEqualTo(10);

    Files.writeString(files.file("s.prj"), "broken");
    files.imported("--network s.shp --crs-of s.shp=EPSG:32610" + TABLES);
    assertThat(files.call("import", "--width 3").exit()).isZero();
  }

  @Test
  void editsInTheLogOfAGeoPackageOutlastAnotherImportAndTheFilesStayUntouched() throws IOException {
    FileCase files = new FileCase("geopackage-open-in-qgis", scratch);
    byte[] before = Files.readAllBytes(files.file("town.gpkg"));

    files.imported("--network streets.geojson --population town.gpkg --shelters shelters.csv");

    assertThat(files.call("import", "--width 3").exit()).isZero();
    assertThat(files.run("").path("people").asInt()).isEqualTo(500);
    assertThat(files.file("town.gpkg")).hasBinaryContent(before);
    assertThat(files.file("town.gpkg-wal")).exists();
    assertThat(files.file("town.gpkg-shm")).doesNotExist();
  }

  @Test
  void geoJsonIsReadInLocalMetresIfTheUserSaysSo() throws IOException {
    FileCase files = new FileCase("geojson-in-metres", scratch);

    // The two shelters have 30 places.
    files.imported("--crs local --network streets.geojson" + TABLES);
    assertThat(files.run("").path("safe").asInt()).isEqualTo(30);

    Files.writeString(
        files.file("exit.geojson"),
        "{\"geometry\": {\"type\": \"Point\", \"coordinates\": [100, 0]}}");
    Study study =
        files.imported(
            "--crs local --network streets.geojson --population people.csv --shelters"
                + " exit.geojson");
    assertThat(study.destinations().get(0).place()).isEqualTo(new Point(100, 0));
  }

  @Tag("slow")
  @Test
  void xRunsNorthInJapanUnlessTheUserSaysOtherwise() {
    FileCase files = new FileCase("japan-x-north", scratch);

    // The tower is 400 m east of the people.
    Study study = files.imported("--network streets.geojson" + TABLES);
    assertThat(meanSeconds(files)).isCloseTo(400, within(5.0));
    assertThat(FileCase.safetyWarnings(study))
        .extracting(ImportNote::text)
        .singleElement()
        .asString()
        .contains("X is read as running north");
    assertThat(FileCase.safetyWarnings(study).get(0).remedies())
        .containsExactly(Remedy.of("xy-fields", "X,Y"), Remedy.of("xy-fields", "Y,X"));

    assertThat(
            files
                .imported("--network streets.geojson --xy-fields X,Y" + TABLES)
                .destinations()
                .get(0)
                .place())
        .isEqualTo(new Point(1000, 1600));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"62000, 3000", "3000, 62000"})
  void farFromTheOriginTheStreetsShowWhichWayXRuns(int x, int y) throws IOException {
    FileCase files = new FileCase("japan-x-north", scratch);
    writeStreet(files, "[[2000, 62000], [3000, 62000]]");
    Files.writeString(files.file("people.csv"), "easting,northing\n2600,62000\n");
    Files.writeString(files.file("shelters.csv"), "X,Y\n" + x + "," + y + "\n");

    Study study =
        files.imported("--network streets.geojson --crs-of streets.geojson=EPSG:6672" + TABLES);

    assertThat(study.destinations().get(0).place()).isEqualTo(new Point(3000, 62000));
    assertThat(FileCase.safetyWarnings(study)).isEmpty();
  }

  /** In Valparaíso, both numbers could be a latitude. The shelter is 0.01 degrees east: 934 m. */
  @ParameterizedTest
  @ValueSource(strings = {"-33.04 -71.61", "-71.61 -33.04"})
  void theStreetsShowTheOrderInOneColumn(String cell) throws IOException {
    FileCase files = new FileCase("japan-x-north", scratch);
    writeStreet(files, "[[-71.62, -33.04], [-71.61, -33.04]]");
    Files.writeString(files.file("people.csv"), "lon,lat\n-71.62,-33.04\n");
    Files.writeString(files.file("shelters.csv"), "coordinates\n" + cell + "\n");

    files.imported("--network streets.geojson --crs-of streets.geojson=EPSG:4326" + TABLES);

    assertThat(meanSeconds(files)).isCloseTo(934, within(5.0));
  }

  @Test
  void aStrayVertexIsLeftOutWithAWarning() {
    Study study =
        new FileCase("stray-vertex", scratch)
            .imported("--crs local --network far.geojson --crs-of far.geojson=local" + TABLES);

    assertThat(study.network().bounds().east()).isEqualTo(300);
    assertThat(study.notes())
        .anyMatch(note -> note.warning() && note.text().matches("far.geojson.*100 km.*record 1.*"));
  }

  /** At 17 degrees south, 0.01 degrees of longitude are 1,065 m. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[179.995, -17], [179.999, -17], [-179.995, -17]] | lon,lat | 179.995 | 180.005",
        "[[179.995, -17], [180.005, -17]] | x,y | 179.995 | -179.995",
        "[[288.995, -17], [289.005, -17]] | lon,lat | -71.005 | 289.005",
        "[[-71.005, -17], [-71, -17], [-70.995, -17], [0, 0]] | lon,lat | -71.005 | -70.995"
      })
  void aStreetKeepsItsLengthHoweverLongitudesAreCounted(
      String street, String header, double home, double shelter) throws IOException {
    FileCase files = new FileCase("geojson-in-metres", scratch);
    writeStreet(files, street);
    Files.writeString(files.file("people.csv"), header + "\n" + home + ",-17\n");
    Files.writeString(files.file("shelters.csv"), header + "\n" + shelter + ",-17\n");

    files.imported("--network streets.geojson" + TABLES);

    assertThat(meanSeconds(files)).isCloseTo(1065, within(4.0));
  }

  @Test
  void aSafeAreaLosesASpikeThatWouldCrossTheTown() throws IOException {
    FileCase files = new FileCase("geojson-in-metres", scratch);
    writeStreet(files, "[[0, 0], [1000, 0]]");
    Files.writeString(files.file("people.csv"), "x,y\n0,0\n");
    Files.writeString(
        files.file("safe.geojson"),
        """
        {"geometry": {"type": "Polygon", "coordinates":
          [[[900, -50], [1100, -50], [1100, 50], [900, 50], [-5000000, 0], [900, -50]]]}}
        """);

    files.imported(
        "--crs local --network streets.geojson --population people.csv --safe-area safe.geojson");

    assertThat(meanSeconds(files)).isCloseTo(900, within(3.0));
  }

  /** The people start at the end of a link, and walk one more of 250 m at 1.66 m/s. */
  @ParameterizedTest
  @CsvSource({
    "matsim-plans-in-degrees, network.xml, plans-wgs84.xml",
    "matsim-zstd, output_network.xml.zst, plans-utm.xml"
  })
  void matsimFilesMayBePackedAndPlansMayHaveTheirOwnSystem(
      String name, String network, String plans) throws IOException {
    FileCase files = new FileCase(name, scratch);
    Study study = files.imported("--network " + network + " --population " + plans);

    assertThat(
            Shell.summary(files.project(), files.file("run"), "--method given")
                .path("meanSeconds")
                .asDouble())
        .isCloseTo(250 / 1.66, within(3.0));
    assertThat(FileCase.safetyWarnings(study)).isEmpty();
  }

  @Test
  void plansFarFromEveryLinkGetAWarning() throws IOException {
    FileCase files = new FileCase("matsim-plans-in-degrees", scratch);
    Path plans = files.file("plans-wgs84.xml");
    Files.writeString(plans, Files.readString(plans).replace("EPSG:4326", "Atlantis"));

    Study study = files.imported("--network network.xml --population plans-wgs84.xml");

    assertThat(FileCase.safetyWarnings(study))
        .anyMatch(note -> note.people() == 3 && note.text().contains("--crs-of"));
  }
}
