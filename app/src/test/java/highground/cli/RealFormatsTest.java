package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import highground.building.inundation.DepthSeries;
import highground.building.inundation.FloodFiles;
import highground.building.inundation.FloodSource;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.raster.Placement;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other tools' files. Expected values are from GDAL and the netCDF4 library. */
@Tag("slow")
class RealFormatsTest extends ImportTestBase {
  private static String data(String name) {
    return Shell.data(name).toAbsolutePath().normalize().toString();
  }

  @Test
  void kochiImportsWithEveryoneAndItsTsunamiRefuges() {
    Study study =
        imported(
            "--network %1$s/streets.gpkg --population %1$s/people.csv --crs EPSG:32653 --shelters %1$s/refuges.json --shelter-filter 津波=1 --capacity 700"
                .formatted(data("kochi")));

    assertThat(study.population().size()).isEqualTo(148_810);
    assertThat(study.destinations())
        .hasSizeBetween(266, 359)
        .allMatch(refuge -> refuge.capacity() == 700);
    assertThat(warnings(study)).isEmpty();
  }

  @Test
  void helsinkiRaisesNoFalseAlarm() {
    write("p.csv", "lon,lat,people\n24.94,60.166,80\n24.945,60.168,120\n");
    write("s.csv", "name,lon,lat\nPark,24.950,60.177\n");

    assertThat(
            warnings(
                imported(
                    "--population ./p.csv --shelters ./s.csv --network "
                        + data("formats/osm")
                        + "/Helsinki.osm.pbf")))
        .isEmpty();
  }

  @Test
  void maumeresGridInDegreesGivesGdalsDepths() {
    write("p.csv", "lon,lat\n122.215,-8.617\n");
    Study study =
        imported(
            "--network %1$s/roads_Maumere.shp --population ./p.csv --safe-dry 50 --arrival 300 --flood %1$s/maumere_aos_depth_20m_land_wgs84.asc"
                .formatted(data("formats/maumere")));

    assertThat(study.coordinateSystem()).isEqualTo("EPSG:32751");
    // Neighbouring cells, 1.22 m and 0.32 m deep
    assertThat(study.floodDepths().arrivalTimes().secondsAt(new Point(425561.2, 9046343.1)))
        .isEqualTo(300);
    assertThat(study.floodDepths().arrivalTimes().secondsAt(new Point(425581.0, 9046343.1)))
        .isEqualTo(NEVER);
  }

  @ParameterizedTest
  @CsvSource({
    "Small_catchment_testcase.sww, 502791.45, 1593068.34, 6, 9.241",
    "cairns.sww, 369632.72, 8129493.50, 50, 6.622"
  })
  void anugaFilesGiveTheDepthAtATrianglesMiddle(
      String name, double x, double y, int frame, double metres) {
    Source source = Source.of(Path.of(data("formats/anuga"), name));
    Placement placement =
        new Placement(
            file -> CoordinateSystem.LOCAL,
            CoordinateSystem.LOCAL,
            Bounds.EMPTY.including(new Point(x, y)).grownBy(500),
            new Notes());

    DepthSeries series = FloodFiles.open(FloodSource.of(source), placement, null);

    assertThat(series.depthsMetres(frame).applyAsDouble(series.grid().cellAt(x, y)))
        .isCloseTo(metres, withinPercentage(3));
  }

  @Test
  void nanaosCapacitiesAreTheIndoorOnes() {
    write(
        "roads.json",
        "{\"features\":[{\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[136.96136,37.04826],[136.95849,37.03803]]}}]}");
    write("p.csv", "経度,緯度\n136.96,37.043\n");

    Study study =
        imported(
            "--network ./roads.json --population ./p.csv --shelter-filter 災害種別_津波=1"
                + " --capacity-from-text --shelters "
                + data("formats/shelter-lists")
                + "/nanao.csv");

    assertThat(study.destinations())
        .extracting(Destination::name, Destination::capacity)
        .contains(tuple("御祓地区コミュニティセンター", 191), tuple("七尾中学校", 1371));
  }
}
