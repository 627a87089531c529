package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.model.study.Study;
import java.io.IOException;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Ground that the depth beside it does not settle. The shore is at 0 m east, and the flood ends at
 * 400 m. Ten people stand at 100 m and walk at 1 m/s. They keep 10 m from the water, so the inland
 * is 310 s away and the sea 110 s.
 */
class ShoreOrHillsideTest extends ImportTestBase {
  private static final double EMPTY = -9999;
  private static final String TOWN =
      "--network ./street.json --population ./people.csv --crs EPSG:32610 ";
  private static final String FLOOD =
      TOWN + "--flood ./map.asc --flood-unit m --arrival 3000 --safe-dry 10 ";

  @BeforeEach
  void town() {
    geoJson("street.json", line("", -60, 0, 940, 0));
    write("people.csv", "x,y,count\n500100,5000000,10\n");
  }

  /** Cells of 10 m, from 600 m west to 1,000 m east, and 300 m to the north and south. */
  private void map(DoubleBinaryOperator valueAtEastAndNorth) {
    StringBuilder text =
        new StringBuilder(
            """
            ncols 160
            nrows 60
            xllcorner 499400
            yllcorner 4999700
            cellsize 10
            NODATA_value -9999
            """);
    for (int north = 295; north > -300; north -= 10) {
      for (int east = -595; east < 1000; east += 10) {
        text.append(valueAtEastAndNorth.applyAsDouble(east, north)).append(' ');
      }
      text.append('\n');
    }
    write("map.asc", text.toString());
  }

  /** Water that runs out evenly from 12 m at the shore. */
  private static double wave(double east, double elsewhere) {
    return east < 0 || east > 400 ? elsewhere : 12 * (400 - east) / 400;
  }

  private void assertWalks(double seconds) throws IOException {
    assertThat(summary("--speed 1").path("meanSeconds").asDouble()).isCloseTo(seconds, within(3.0));
  }

  @ParameterizedTest
  @CsvSource({"0, 60", "-9999, 60", "0, 580"})
  void aShoreThatResamplingMadeShallowIsNoLand(double elsewhere, double pierMetres)
      throws IOException {
    geoJson("street.json", line("", -pierMetres, 0, 940, 0));
    map((x, y) -> x > -10 && x < 0 ? 0.4 : wave(x, elsewhere));

    assertThat(imported(FLOOD).safetyWarnings())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.text()).contains("may be the shore");
              assertThat(note.people()).isEqualTo(10);
            });
    assertWalks(310);
  }

  @Test
  void theSeaBesideOneClassOfDepthIsNoLand() throws IOException {
    map((x, y) -> x < 0 || x > 400 ? 0 : x < 380 ? 2 : 1);

    imported(FLOOD + "--flood-classes 1=0.3,2=3+");

    assertWalks(310);
  }

  @Test
  void aSteepHillWithStreetsIsLand() throws IOException {
    // The ground rises by 2.5 m in each of the last cells.
    map((x, y) -> x < 0 || x > 400 ? EMPTY : Math.min(10, (405 - x) / 4));

    imported(FLOOD);

    assertWalks(310);
  }

  @Test
  void aNarrowFloodRunsOutOppositeItsShore() throws IOException {
    write("people.csv", "x,y,count\n500010,5000000,10\n");
    map((x, y) -> x < 0 || x > 50 ? EMPTY : 8 * (50 - x) / 50);

    imported(FLOOD);

    // The inland is 50 + 10 - 10 m away, and the sea 20 m.
    assertWalks(50);
  }

  @Test
  void aStreetMayEndJustBeyondTheFlood() throws IOException {
    geoJson("street.json", line("", -300, 0, 440, 0));
    map((x, y) -> x < 0 || x > 400 ? EMPTY : wave(x, EMPTY) + 1);

    imported(FLOOD);

    assertWalks(310);
  }

  @Test
  void aRiverThatTheFilesLeaveOutIsNoLand() throws IOException {
    // The river runs across the street, from 160 to 220 m east.
    map((x, y) -> x > 400 || (x > 160 && x < 220) ? EMPTY : x > 380 ? 0.2 : 1.1);

    assertThat(warnings(imported(FLOOD))).anyMatch(text -> text.contains("narrow strip"));
    assertWalks(310);
  }

  @Test
  void aDipInTheEndOfAModelOpensNoGap() {
    map((x, y) -> x > 400 ? EMPTY : Math.abs(y) < 100 ? 1.8 : 2.6);

    refuses(FLOOD, "no way to safety", "beside deep water");
  }

  @Test
  void zerosBeyondDeepWaterAreSafeWithAWarning() throws IOException {
    map((x, y) -> x > 400 ? 0 : 3.1);

    assertThat(imported(FLOOD).safetyWarnings())
        .anyMatch(note -> note.text().contains("ends abruptly") && note.people() == 10);
    assertWalks(310);
  }

  @Test
  void zerosAreLandWhereTheFilesShowTheSea() throws IOException {
    // A headland lies north of 100 m. A short lane climbs it, and the main street leads far inland.
    geoJson("street.json", line("", 0, 0, 100, 0, 940, 0), line("", 100, 0, 100, 280));
    map(
        (x, y) ->
            x > 400 || (x > -100 && x < 300 && y > 200)
                ? 0
                : x > -110 && x < 310 && y > 190 ? 1 : Math.min(8, wave(Math.max(0, x), 0)));

    imported(FLOOD);

    assertWalks(210);
  }

  @Test
  void aShoreThatTheWaveReachesLateIsNoLand() throws IOException {
    // The wave runs along the coast from the south, and reaches the pier 150 s after its start.
    map((x, y) -> x < 0 || x > 400 ? EMPTY : 3000 + x + (y + 300) / 2);

    imported(TOWN + "--flood ./map.asc --flood-kind arrival-time --safe-dry 10");

    assertWalks(310);
  }

  @Test
  void aBeachBetweenTheCoastlineAndTheFloodIsNoSafety() throws IOException {
    geoJson(
        "flood.json",
        strip("", 0, 400).replace("4999950.0", "4990000.0").replace("5000250.0", "5010000.0"));
    geoJson("coast.json", line("", -50, -2000, -50, 2000));

    imported(TOWN + "--flood ./flood.json --arrival 3000 --safe-dry 10 --coastline ./coast.json");

    assertWalks(310);
  }

  @ParameterizedTest
  @ValueSource(doubles = {255, 999})
  void aMarkForTheSeaIsNoHill(double mark) throws IOException {
    map((x, y) -> x < 0 ? mark : x < 800 ? 3 : 15);

    Study study = imported(TOWN + "--ground ./map.asc --safe-above 10");

    assertThat(warnings(study)).anyMatch(text -> text.contains("far above all other ground"));
    assertWalks(700);
  }

  @Test
  void groundInCentimetresIsQueried() throws IOException {
    raster("ground.asc", x -> x < 800 ? 300 : 1500);
    raster("ground_cm.asc", x -> x < 200 ? 5 : 1500);

    assertThat(imported(TOWN + "--ground ./ground.asc --safe-above 10").safetyWarnings())
        .anyMatch(note -> note.text().contains("--ground-unit") && note.people() == 10);
    assertThat(imported(TOWN + "--ground ./ground_cm.asc --safe-above 10").safetyWarnings())
        .anyMatch(note -> note.text().contains("\"cm\" in its name"));
    assertThat(warnings(imported(TOWN + "--ground ./ground.asc --safe-above 10 --ground-unit cm")))
        .noneMatch(text -> text.contains("--ground-unit"));
    assertWalks(700);
  }
}
