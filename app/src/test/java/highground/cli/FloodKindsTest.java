package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.flood.Flood;
import highground.model.study.Study;
import highground.project.folder.Project;
import highground.project.results.RunFolder;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that each kind of flood file closes the right streets at the right times. */
@Tag("slow")
class FloodKindsTest extends ImportTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "by-pixel.tif",
        "by-band.tif",
        "untimed-cm.tif --flood-times ./bands.csv",
        "classic.nc",
        "offset64.nc",
        "data64.nc",
        "hdf5.nc",
        "hdf5.nc#depth --flood-kind netcdf",
        "level.nc"
      })
  void everyKindOfSeriesGivesTheFloodOfTheFolder(String file) {
    write("bands.csv", "Band;Time (min)\n3;20\n1;1,5\n2;10\n");

    Study study = imported(HAMLET + "--flood floods/" + file);

    assertThat(floodsAt(study, 25, 75, 245, 255)).containsExactly(600, 1200, 1200, NEVER);
    assertThat(study.floodDepths().linkDepths().millimetres(linkAt(study, 25, 0), 1))
        .isEqualTo((char) 1500);
    assertThat(study.floodDepths().arrivalTimes().secondsAt(at(0, 200)))
        .isEqualTo(file.contains(".nc") ? NEVER : 600);
  }

  @Test
  void eachVariableOfANetCdfFileIsPickedByWhatItIsWantedFor() throws IOException {
    assertThat(
            floodsAt(
                imported(HAMLET + "--flood floods/maxima.nc --arrival floods/maxima.nc"),
                25,
                75,
                255))
        .containsExactly(600, 1200, NEVER);
    assertThat(
            floodsAt(
                imported(HAMLET + "--flood floods/maxima.nc --flood-kind arrival-time"),
                25,
                75,
                255))
        .containsExactly(600, 1200, NEVER);
    Study levels =
        imported(HAMLET + "--flood floods/maxima.nc --flood-kind water-level --arrival 60");
    assertThat(levels.floodDepths().linkDepths().millimetres(linkAt(levels, 25, 0), 0))
        .isEqualTo((char) 1500);

    imported(STREETS + "--population hamlet/people.shp --ground floods/maxima.nc --safe-above 5");
    // From 450 m east on
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(272);
  }

  @Test
  void aGeoTiffsVerticalSystemGivesItsUnit() throws IOException {
    imported(
        STREETS
            + "--population hamlet/people.shp --ground floods/ground-feet.tif --safe-above 4.9");

    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(272);
  }

  @Test
  void timesThatLookLikeMinutesOrDaysAreQueriedInEveryKind() {
    geoJson("zones.json", strip("'arrival':15", -50, 300));
    raster("wave/5.asc", x -> 0);
    raster("wave/20.asc", x -> x < 100 ? 1.2 : 0);
    write("days.csv", "file,time\n5,0\n20,0.0104\n");

    assertThat(warnings(imported(HAMLET + "--flood ./zones.json")))
        .anyMatch(text -> text.contains("--time-unit"));
    assertThat(warnings(imported(HAMLET + "--flood ./wave")))
        .anyMatch(text -> text.contains("--time-unit"));
    refuses(HAMLET + "--flood ./wave --flood-times ./days.csv", "within one second");
  }

  @Test
  void aLaterGroundForSafetyHasItsOwnUnitAndDoesNotReplaceAFloodsGround() throws IOException {
    raster("ground.asc", x -> x / 50);
    imported(HAMLET + "--flood floods/level.nc");

    assertThat(call("import", "--ground ./ground.asc --ground-unit ft --safe-above 3").exit())
        .isZero();
    assertThat(call("import", "--ground ./ground.asc").exit()).isZero();

    assertThat(floodsAt(Project.open(project).study(), 25, 255)).containsExactly(600, NEVER);
    // From 150 m east on
    assertThat(summary("").path("clearanceSeconds").asInt()).isEqualTo(91);
  }

  @Test
  void bandsWithoutTimesAreRefusedUntilTheirStepIsGiven() {
    refuses(HAMLET + "--flood floods/untimed-cm.tif", "untimed-cm.tif", "3 bands", "--flood-times");

    assertThat(floodsAt(imported(HAMLET + "--flood floods/untimed-cm.tif --time-unit 45"), 25, 75))
        .containsExactly(45, 90);
  }

  @Test
  void aTableInTheFolderTimesItsRasters() {
    raster("wave/early.asc", x -> x < 100 ? 1.2 : 0);
    raster("wave/late.asc", x -> x < 300 ? 1.2 : 0);
    write("wave/TIMES.CSV", "File,Minutes\nlate.asc,12\nEARLY,5\n");
    assertThat(floodsAt(imported(HAMLET + "--flood ./wave"), 50, 200)).containsExactly(300, 720);

    write("wave/TIMES.CSV", "File,Minutes\nlate.asc,12\nmiddle.asc,5\n");
    refuses(HAMLET + "--flood ./wave", "TIMES.CSV, row 3", "middle.asc");
  }

  @Test
  void theFloodsClockCanStartBeforeOrAfterTheWarning() {
    assertThat(floodsAt(imported(HAMLET + "--flood hamlet/flood --flood-start 60"), 25, 75))
        .containsExactly(660, 1260);
    assertThat(floodsAt(imported(HAMLET + "--flood hamlet/flood --flood-start -700"), 25, 75))
        .containsExactly(0, 500);
  }

  @Test
  void anAnugaMeshIsReadBetweenItsCorners() {
    // The stage less the ground is 0.5 m at 50 m east, and later at 250 m. Its cells are 5 m.
    assertThat(floodsAt(imported(HAMLET + "--flood floods/slope.sww"), 44, 61, 244, 261))
        .containsExactly(600, 1200, 1200, NEVER);
  }

  @Test
  void anArrivalRasterClosesEachStretchAtItsOwnSecond() throws IOException {
    raster(
        "wave.asc", x -> x < 100 ? 613 : x < 200 ? 777 : x < 300 ? 65535 : x < 400 ? "NaN" : -9999);

    Study study = imported(HAMLET + "--flood ./wave.asc --flood-kind arrival-time");

    assertThat(floodsAt(study, 50, 150, 250, 350, 450))
        .containsExactly(613, 777, NEVER, NEVER, NEVER);
    // 100 m take 61 s on foot, and 8 s by car.
    assertThat(summary("--delay 550").path("caught").asInt()).isZero();
    assertThat(summary("--delay 555").path("caught").asInt()).isOne();
    assertThat(summary("--delay 600 --drive 1 --occupancy 1").path("caught").asInt()).isZero();
    assertThat(summary("--delay 610 --drive 1 --occupancy 1").path("caught").asInt()).isOne();
  }

  @Test
  void arrivalsThatLookLikeMinutesAreQueried() {
    raster("arrival.asc", x -> x < 100 ? 12.5 : -9999);

    assertThat(warnings(imported(HAMLET + "--flood ./arrival.asc")))
        .anyMatch(text -> text.contains("--time-unit"));
    assertThat(floodsAt(imported(HAMLET + "--flood ./arrival.asc --time-unit min"), 50))
        .containsExactly(750);
  }

  @Test
  void aGreatestDepthNeedsAnArrivalAndClosesOnlyWhatIsDeepEnough() throws IOException {
    raster("max.asc", x -> x < 100 ? 2 : x < 200 ? 0.4 : 0);
    refuses(HAMLET + "--flood ./max.asc", "max.asc", "--arrival");

    assertThat(floodsAt(imported(HAMLET + "--flood ./max.asc --arrival 900"), 50, 150))
        .containsExactly(900, NEVER);
    // At 900 s a car is 139 m on, in water that stalls it; a walker 166 m on wades through.
    assertThat(summary("--delay 890 --drive 1 --occupancy 1").path("caught").asInt()).isOne();
    assertThat(summary("--delay 800").path("caught").asInt()).isZero();
  }

  @Test
  void aDeepCellWithoutAnArrivalTakesTheNearestOne() {
    raster("max.asc", x -> x < 300 ? 1.5 : 0);
    raster("when.asc", x -> x < 100 ? 500 : x < 200 ? 700 : -9999);

    Study study = imported(HAMLET + "--flood ./max.asc --arrival ./when.asc");

    assertThat(floodsAt(study, 50, 150, 250, 350)).containsExactly(500, 700, 700, NEVER);
    assertThat(warnings(study)).anyMatch(text -> text.contains("no time for some flooded cells"));
  }

  @Test
  void polygonsFloodAtOneTimeOrEachAtItsOwn() {
    geoJson(
        "zones.json", strip("'Arrival (min)':20", -50, 300), strip("'Arrival (min)':10", -50, 100));

    assertThat(floodsAt(imported(HAMLET + "--flood ./zones.json"), 95, 115, 295, 315))
        .containsExactly(600, 1200, 1200, NEVER);
    assertThat(floodsAt(imported(HAMLET + "--flood ./zones.json --arrival 420"), 95, 295, 315))
        .containsExactly(420, 420, NEVER);
    refuses(HAMLET + "--flood hamlet/safe.shp", "safe.shp", "--arrival");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-9999", "65535", "NaN", "-32768"})
  void theGroundIsTakenFromLevelsAndNoDataInEitherIsNeverDeep(String mark) {
    raster("ground.asc", x -> x < 100 ? 11 : x < 200 ? 12 : x < 300 ? mark : 1);
    raster("levels/600.asc", x -> x < 300 ? 12.2 : mark);

    Study study =
        imported(HAMLET + "--flood ./levels --flood-kind water-level --ground ./ground.asc");

    assertThat(floodsAt(study, 50, 150, 250, 350)).containsExactly(600, NEVER, NEVER, NEVER);
    assertThat(warnings(study)).anyMatch(text -> text.contains("has no data"));
  }

  @Test
  void levelsWithoutGroundAndTimesGivenTwiceAreRefused() {
    refuses(HAMLET + "--flood hamlet/flood --flood-kind water-level", "--ground");
    refuses(HAMLET + "--flood hamlet/flood --arrival 60", "has times of its own");
    refuses(HAMLET + "--flood hamlet/flood --flood-kind arrival-time", "is a series");
  }

  @ParameterizedTest
  @CsvSource({
    "12.2, 12.2, water levels",
    "45, 5, centimetres",
    "16, 0.2, feet",
    "1, 1, only 0 and 1"
  })
  void valuesThatMayBeNoDepthsInMetresGetAWarning(double deep, double shallow, String words) {
    raster("max.asc", x -> x < 100 ? deep : x < 200 ? shallow : 0);

    assertThat(warnings(imported(HAMLET + "--flood ./max.asc --arrival 600")))
        .anyMatch(text -> text.contains(words));
  }

  @Test
  void plausibleDepthsGetNoWarning() {
    raster("max.asc", x -> Math.max(0, 4 - x / 50));

    assertThat(warnings(imported(HAMLET + "--flood ./max.asc --arrival 600"))).isEmpty();
  }

  @Test
  void aRaisedBridgeStaysDryAndATunnelDoesNot() {
    geoJson(
        "roads.json",
        line("", 0, 0, 100, 0),
        line("'bridge':'yes'", 100, 0, 200, 0),
        line("'tunnel':'yes'", 200, 0, 300, 0),
        line("", 300, 0, 830, 0));
    raster("river/0.asc", x -> x > 100 && x < 300 ? 1.5 : 0);
    String flags = HAMLET.replace(STREETS, "--network ./roads.json ") + "--flood ./river";

    assertThat(floodsAt(imported(flags), 150, 250)).containsExactly(0, 0);
    assertThat(floodsAt(imported(flags + " --raise-bridges"), 150, 250)).containsExactly(NEVER, 0);
  }

  @Test
  void aRunFacesTheFloodThatItNames() throws IOException {
    imported(HAMLET + "--flood Near=hamlet/flood --flood Slope=floods/slope.sww");
    assertThat(call("import", "--flood Late=hamlet/flood --flood-start 3600").exit()).isZero();

    assertThat(summary("--delay 700").path("caught").asInt()).isOne();
    assertThat(summary("--delay 700 --flood late").path("caught").asInt()).isZero();
    assertThat(RunFolder.read(folder.resolve("run")).study().floods())
        .extracting(Flood::name)
        .containsExactly("Late");
    assertThat(call("run", "--out ./other --flood Far").err()).contains("Near, Slope, Late");
  }
}
