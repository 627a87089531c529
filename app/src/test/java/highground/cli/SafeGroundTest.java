package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What counts as safe ground. Unless a test says otherwise, ten people stand 100 m east of the
 * origin on a street that runs from 50 m west to 940 m east of it, and they walk at 1 m/s.
 */
class SafeGroundTest extends ImportTestBase {
  private static final String TOWN =
      "--network ./street.json --population ./people.csv --crs EPSG:32610 ";
  private static final String FLOOD =
      TOWN + "--flood ./depth.asc --flood-unit m --arrival 3000 --safe-dry 10 ";

  @BeforeEach
  void town() {
    geoJson("street.json", line("", -50, 0, 940, 0));
    write("people.csv", "x,y,count\n500100,5000000,10\n");
  }

  /** Water from the shore at 0 m to 400 m inland. It runs out evenly from this depth. */
  private void wave(double shoreMetres, double sea, double inland) {
    raster("depth.asc", x -> x < 0 ? sea : x < 400 ? shoreMetres * (400 - x) / 400 : inland);
  }

  private double meanSeconds() throws IOException {
    return summary("--speed 1").path("meanSeconds").asDouble();
  }

  @ParameterizedTest
  @CsvSource({"12, -9999, -9999", "12, 0, 0", "12, -1, -1", "1.5, -9999, -9999", "12, -9999, 0"})
  void theSeaIsNotDryGround(double shoreMetres, double sea, double inland) throws IOException {
    wave(shoreMetres, sea, inland);

    imported(FLOOD);

    // Inland is 400 + 10 - 100 m away. The street's seaward end would be 110 m away.
    assertThat(meanSeconds()).isCloseTo(310, within(2.0));
  }

  @Test
  void aBayStaysDoubtfulWhereItJoinsTheInland() throws IOException {
    wave(12, -9999, -9999);
    // Cliffs: the northern rows stay dry from the sea to the inland.
    List<String> rows = new ArrayList<>(Files.readAllLines(folder.resolve("depth.asc")));
    IntStream.range(6, 11).forEach(row -> rows.set(row, "-9999 ".repeat(100)));
    Files.write(folder.resolve("depth.asc"), rows);

    Study study = imported(FLOOD);

    assertThat(meanSeconds()).isCloseTo(310, within(2.0));
    assertThat(study.safetyWarnings())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.text())
                  .contains("beside deep water", "--confirm-safe 499985,5000000");
              assertThat(note.people()).isEqualTo(10);
            });
  }

  @Test
  void groundBeyondADeepEdgeIsSafeOnlyOnceItIsConfirmed() throws IOException {
    raster("depth.asc", x -> x < 400 ? 4 : -9999);

    refuses(FLOOD, "no way to safety", "--confirm-safe 500415,5000000");
    assertThat(imported(FLOOD + "--confirm-safe 500415,5000000").safetyWarnings())
        .noneMatch(note -> note.text().contains("--confirm-safe"));
    assertThat(meanSeconds()).isCloseTo(310, within(2.0));

    assertThat(call("import", "--width 3").exit()).isZero();
    assertThat(meanSeconds()).isCloseTo(310, within(2.0));
    assertThat(call("import", "--remove confirm-safe").err()).contains("no way to safety");
  }

  @Test
  void emptyGroundInAFloodThatWritesZerosCanBeConfirmed() throws IOException {
    wave(12, 0, -9999);

    refuses(FLOOD, "has no data", "500415,5000000");
    imported(FLOOD + "--confirm-safe 500415,5000000");

    assertThat(meanSeconds()).isCloseTo(310, within(2.0));
  }

  @Test
  void confirmingOnePlaceLeavesTheOtherDoubtful() throws IOException {
    raster("depth.asc", x -> x < 0 || x > 400 ? -9999 : 4);

    Study study = imported(FLOOD + "--confirm-safe 500600,5000000 --confirm-safe 500200,5000000");

    assertThat(meanSeconds()).isCloseTo(310, within(2.0));
    assertThat(warnings(study))
        .anyMatch(text -> text.contains("1 confirmed place lies in no dry ground"));
  }

  @Test
  void groundAboveTheWaterNeedsNoConfirmation() throws IOException {
    raster("depth.asc", x -> x < 0 || x > 400 ? -9999 : 4);
    // The water stands at 1 + 4 m. The ground is higher from 500 m on.
    raster("ground.asc", x -> x < 0 ? 0 : x < 400 ? 1 : x < 500 ? 3 : 6);

    imported(FLOOD + "--flood-kind max-depth --ground ./ground.asc");

    assertThat(meanSeconds()).isCloseTo(400, within(2.0));
  }

  @Test
  void aFloodWithoutDepthsNeedsACoastlineOrTheGround() throws IOException {
    geoJson("flood.json", strip("", 0, 400));
    geoJson("coast.json", line("", 0, -900, 0, 900));
    geoJson("sea.json", strip("", -2000, 0));
    raster("ground.asc", x -> x < 0 ? -9999 : 1 + x / 100);
    String flags = TOWN + "--flood ./flood.json --arrival 3000 --safe-dry 10 ";

    assertThat(imported(flags).safetyWarnings())
        .anyMatch(note -> note.text().contains("--coastline") && note.people() == 10);
    for (String evidence :
        List.of("--coastline ./coast.json", "--coastline ./sea.json", "--ground ./ground.asc")) {
      imported(flags + evidence);
      assertThat(meanSeconds()).as(evidence).isCloseTo(310, within(3.0));
    }
  }

  @Test
  void whereTheWaterComesFirstIsTheSea() throws IOException {
    raster("arrival.asc", x -> x < 0 || x > 400 ? 0 : 3000 + x);

    imported(TOWN + "--flood ./arrival.asc --flood-kind arrival-time --safe-dry 10");

    assertThat(meanSeconds()).isCloseTo(310, within(2.0));
  }

  @Test
  void aPierIsNoDryGroundEvenBesideShallowWater() throws IOException {
    raster("depth.asc", x -> x < 0 || x > 400 ? -9999 : 1.1);
    geoJson(
        "street.json",
        line("'highway':'pier'", -50, 0, 20, 0),
        line("'highway':'residential'", 20, 0, 940, 0));

    assertThat(warnings(imported(FLOOD))).anyMatch(text -> text.contains("pier"));
    assertThat(meanSeconds()).isCloseTo(310, within(2.0));
  }

  @Test
  void anExitOfTheEvacuationAreaAtSeaGetsAWarning() {
    wave(12, -9999, -9999);
    geoJson("zone.json", strip("", -10, 450));

    Study study =
        imported(
            TOWN
                + "--flood ./depth.asc --flood-unit m --arrival 3000 --evacuation-area"
                + " ./zone.json");

    assertThat(study.safetyWarnings())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.text()).contains("pier");
              assertThat(note.places())
                  .singleElement()
                  .satisfies(place -> assertThat(place.distanceMetres(at(-10, 0))).isLessThan(0.1));
              assertThat(note.people()).isEqualTo(10);
            });
  }

  @Test
  void anIslandInTheFloodGetsAWarningUntilItIsConfirmed() throws IOException {
    raster("depth.asc", x -> x < 800 ? 1.1 : 0);
    List<String> rows = new ArrayList<>(Files.readAllLines(folder.resolve("depth.asc")));
    // Dry from 200 to 350 m east, and from 35 m south to 95 m north
    IntStream.range(21, 34)
        .forEach(
            row ->
                rows.set(
                    row,
                    "1.1 ".repeat(25) + "0 ".repeat(15) + "1.1 ".repeat(45) + "0 ".repeat(15)));
    Files.write(folder.resolve("depth.asc"), rows);

    assertThat(imported(FLOOD).safetyWarnings())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.text()).contains("The water surrounds");
              assertThat(note.people()).isEqualTo(10);
            });
    assertThat(meanSeconds()).isCloseTo(110, within(2.0));
    assertThat(imported(FLOOD + "--confirm-safe 500270,5000030").safetyWarnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"--ground ./ground.asc --safe-above 15", "--safe-area ./hills.json"})
  void aHillAboveATunnelIsNoSafety(String safety) throws IOException {
    geoJson(
        "street.json",
        line("'tunnel':'no'", -50, 0, 200, 0),
        line("'tunnel':'yes'", 200, 0, 400, 0),
        line("'tunnel':'no'", 400, 0, 940, 0));
    // The raster's hill reaches three cells past each mouth of the tunnel.
    raster("ground.asc", x -> x > 170 && x < 430 ? 40 : x > 800 ? 20 : 3);
    geoJson("hills.json", strip("", 210, 390), strip("", 800, 1000));

    imported(TOWN + safety);

    assertThat(meanSeconds()).isCloseTo(700, within(2.0));
  }

  @ParameterizedTest
  @CsvSource({"masked-is-not-dry, masked.tif", "unwritten-is-not-dry, f.nc"})
  void groundThatTheFilesHideIsNotSafe(String name, String flood) {
    Shell shell =
        new FileCase(name, folder)
            .tryNew(
                "--network streets.geojson --population people.csv --crs EPSG:32610 --flood-kind"
                    + " max-depth --arrival 900 --safe-dry 20 --flood "
                    + flood);

    assertThat(shell.exit()).isEqualTo(2);
    assertThat(shell.err()).contains("no way to safety", "masked or was never written");
  }

  @Test
  void aShelterInTheFloodGetsAWarningUnlessPeopleClimbThere() {
    wave(6, 6, 0);
    write("shelters.csv", "name,x,y\nHall,500320,5000000\n");
    String flags =
        TOWN + "--flood ./depth.asc --flood-unit m --arrival 3000 --shelters ./shelters.csv ";

    assertThat(imported(flags).safetyWarnings())
        .singleElement()
        .matches(note -> note.people() == 10);
    assertThat(imported(flags + "--climb 1min").notes())
        .noneMatch(ImportNote::warning)
        .anyMatch(note -> note.text().startsWith("The water reaches Hall"));
  }

  @Test
  void warningsAboutSafetyComeFirstWithTheirPeopleAndTheReportRepeatsThem() throws IOException {
    wave(12, -9999, -9999);
    // Ten people are nearest to the sea, and three to a shelter in the flood.
    write("people.csv", "x,y,count\n500020,5000000,10\n500300,5000000,3\n");
    write("shelters.csv", "name,x,y\nHall,500320,5000000\nTower,500700,5000000\n");

    Shell shell = tryNew(FLOOD + "--shelters ./shelters.csv");

    // Without the sea, all 13 go to the hall.
    assertThat(shell.err().lines().limit(2))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("warning: The water reaches Hall")
                    .endsWith("for 13 people."),
            line -> assertThat(line).contains("beside deep water").endsWith("for 10 people."));
    assertThat(call("run", "--method shortest --out ./run").err())
        .contains("warning: The water reaches Hall");
    Shell.succeed("export {} --what report --out {}", folder.resolve("run"), folder.resolve("out"));
    try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("out/report.pdf")))) {
      assertThat(new PdfTextExtractor(pdf).getTextFromPage(1).replaceAll("\\s+", " "))
          .contains("The water reaches Hall", "for 13 people");
    }
  }
}
