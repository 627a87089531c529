package highground.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In unplaced.tif, each of the 20 by 18 cells holds a quarter of its number. */
class PlacementTest {
  private static final CoordinateSystem ZONE_10 = CoordinateSystem.ofEpsgCode(32610);

  @TempDir Path folder;

  private Source placedBy(String geoTransform, String system) throws IOException {
    Path file =
        Files.copy(Path.of("src/test/resources/rasters/unplaced.tif"), folder.resolve("a.tif"));
    Hamlet.write(
        folder.resolve("a.tif.aux.xml"),
        "<PAMDataset><SRS>"
            + system
            + "</SRS><GeoTransform>"
            + geoTransform
            + "</GeoTransform></PAMDataset>");
    return Source.of(file);
  }

  private static List<Float> valuesAt(Source source, CoordinateSystem target, Point... places) {
    Bands bands = Bands.open(source, Bands.Role.ANY);
    Bounds area = Bounds.EMPTY.including(places[0]).grownBy(1000);
    Warp warp = new Placement(file -> target, target, area, new Notes()).warp(source, bands);
    Raster raster = bands.read(0);
    return Arrays.stream(places)
        .map(place -> raster.value(warp.sourceCell(warp.grid().cellAt(place.x(), place.y()))))
        .toList();
  }

  /** Column 10 of row 3 is cell 70. Its middle is 10.5 (8, 6) + 3.5 (6, -8) from the origin. */
  @Test
  void aRotatedRasterLiesAlongItsOwnAxes() throws IOException {
    Source source = placedBy("500000, 8, 6, 5000000, 6, -8", "EPSG:32610");

    assertThat(
            valuesAt(source, ZONE_10, new Point(500_105, 5_000_035), new Point(500_010, 5_000_100)))
        .containsExactly(17.5f, Float.NaN);
  }

  /** Zone 10 has its middle at 123 W, which is 237 E. The row of latitudes 0 to 10 is the ninth. */
  @Tag("slow")
  @Test
  void aTownOnTheSeamOfAGlobalRasterGetsBothEdges() throws IOException {
    Source source = placedBy("237, 18, 0, 90, 0, -10", "EPSG:4326");
    Bands bands = Bands.open(source, Bands.Role.ANY);
    Placement placement =
        new Placement(
            file -> ZONE_10, ZONE_10, new Bounds(499_000, 1000, 501_000, 2000), new Notes());

    Warp warp = placement.warp(source, bands, new Grid(499_000, 2000, 1000, 1000, 2, 1));

    assertThat(List.of(warp.sourceCell(0), warp.sourceCell(1))).containsExactly(179, 160);
    assertThat(placement.projection(source, bands).partsUnder(placement.area())).hasSize(2);
  }

  /**
   * By gdaltransform, the place is at x = -20,037,358 and y = -1,897,561, just east of 180 degrees.
   */
  @Tag("slow")
  @Test
  void webMercatorMayRunOnPastTheAntimeridian() throws IOException {
    Source source = placedBy("20037108.34, 100, 0, -1897511, 0, -100", "EPSG:3857");

    assertThat(valuesAt(source, CoordinateSystem.ofEpsgCode(32760), new Point(819_933, 8_140_142)))
        .containsExactly(1.25f);
  }

  @Test
  void theUsersSystemOverrulesAnUnreadableOne() throws IOException {
    Source source = placedBy("500000, 10, 0, 5000000, 0, -10", "PROJCS[garbled");
    Point place = new Point(500_045, 4_999_995);

    assertThatThrownBy(() -> valuesAt(source, ZONE_10, place))
        .hasMessageContainingAll("a.tif.aux.xml", "--crs-of");
    assertThat(valuesAt(source.withCoordinateSystem("EPSG:32610"), ZONE_10, place))
        .containsExactly(1f);
  }
}
