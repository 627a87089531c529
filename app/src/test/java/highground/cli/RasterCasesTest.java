package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole imports of rasters as GDAL and flood models write them. Each has one street of 1 km. */
@Tag("slow")
class RasterCasesTest {
  private static final String TOWN = "--network streets.geojson --population people.csv ";
  private static final String WITH_SHELTER = TOWN + "--shelters shelters.csv ";

  @TempDir Path scratch;

  private JsonNode summary(String name, String importFlags, String runFlags) {
    FileCase files = new FileCase(name, scratch);
    files.imported(importFlags);
    return files.run(runFlags);
  }

  /**
   * At 250 s, half a metre of water reaches to x = 350. Ten people have then walked from x = 50 to
   * 300, and ten from x = 550 to 800.
   */
  @ParameterizedTest
  @ValueSource(strings = {"antimeridian", "longitude-0-360", "mask-band", "south-up"})
  void theWaterCatchesTheWesternGroupOnly(String name) {
    JsonNode summary =
        summary(
            name,
            WITH_SHELTER + "--flood depth.tif --flood-kind max-depth --flood-unit m --arrival 250",
            "");

    assertThat(summary.path("caught").asInt()).isEqualTo(10);
    assertThat(summary.path("safe").asInt()).isEqualTo(10);
  }

  /** At 300 s, 2 m of water covers x = 200 to 400, and all ten are at x = 310. */
  @ParameterizedTest
  @CsvSource({"esri-system-in-geotiff, stateplane.tif", "world-file, depth.tif"})
  void theWaterLiesWhereGdalPutsIt(String name, String raster) {
    JsonNode summary =
        summary(
            name,
            WITH_SHELTER + "--flood " + raster + " --flood-kind max-depth --arrival 300",
            "--flood-unaware");

    assertThat(summary.path("caught").asInt()).isEqualTo(10);
  }

  @Test
  void anUnreadableSystemIsRefusedByNameUntilTheUserOverrulesIt() throws IOException {
    FileCase files = new FileCase("world-file", scratch);
    Files.writeString(
        files.file("depth.tif.aux.xml"), "<PAMDataset><SRS>PROJCS[x</SRS></PAMDataset>");
    String flags =
        WITH_SHELTER + "--flood depth.tif --flood-kind max-depth --flood-unit m --arrival 300";

    assertThat(files.tryNew(flags).err()).contains("depth.tif.aux.xml", "--crs-of");
    files.imported(flags + " --crs-of depth.tif=EPSG:32610");
    assertThat(files.run("--flood-unaware").path("caught").asInt()).isEqualTo(10);
  }

  /** The water is 2 dm deep, or stands at 2.2 m over a street at 2 m. That stops nobody. */
  @ParameterizedTest
  @CsvSource({
    "decimetres, dm.nc",
    "hysea-axes, wave.nc --flood-kind water-level --ground wave.nc#deformed_bathy",
    "hysea-sign, wave.nc --flood-kind water-level --ground wave.nc#deformed_bathy",
    "hysea-axes, wave.nc"
  })
  void shallowWaterStaysShallow(String name, String flood) {
    assertThat(summary(name, WITH_SHELTER + "--flood " + flood, "").path("safe").asInt())
        .isEqualTo(10);
  }

  /** The byte means 200 cm, and would be -56 with a sign. */
  @Test
  void anUnsignedByteIsDeepWater() {
    JsonNode summary =
        summary(
            "unsigned-netcdf",
            WITH_SHELTER + "--flood nc4c.nc --flood-kind max-depth --flood-unit cm --arrival 60",
            "");

    assertThat(summary.path("safe").asInt(-1)).isZero();
  }

  /** The people start at x = 10, and the ground passes 10 m at x = 900. */
  @ParameterizedTest
  @ValueSource(strings = {"scale-in-aux-xml", "signed-bytes"})
  void highGroundStartsAtTheHillAlsoInTheProjectsOwnCopy(String name) {
    FileCase files = new FileCase(name, scratch);
    files.imported(TOWN + "--ground ground.tif --safe-above 10");

    assertThat(files.call("import", "--safe-above 11").exit()).isZero();
    assertThat(files.run("").path("meanSeconds").asDouble()).isBetween(870.0, 910.0);
  }

  /** One cell of 100 m, at x = 500, holds 100 people. */
  @Test
  void aMollweideRasterKeepsItsPeople() {
    JsonNode summary =
        summary(
            "ghsl-mollweide",
            "--network streets.geojson --population pop.tif --shelters shelters.csv",
            "");

    assertThat(summary.path("people").asInt()).isEqualTo(100);
    assertThat(summary.path("meanSeconds").asDouble()).isBetween(430.0, 570.0);
  }
}
