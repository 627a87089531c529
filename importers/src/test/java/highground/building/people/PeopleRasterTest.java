package highground.building.people;

import static org.assertj.core.api.Assertions.assertThat;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.raster.Placement;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.model.geometry.Bounds;
import highground.model.study.ImportNote;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeopleRasterTest {
  @TempDir Path folder;

  private final Notes notes = new Notes();

  private List<Double> people(Path file) {
    Placement placement =
        new Placement(
            unnamed -> CoordinateSystem.LOCAL,
            CoordinateSystem.LOCAL,
            new Bounds(-500, -500, 500, 500),
            notes);
    return PeopleRaster.layer(Source.of(file), placement).features().stream()
        .map(cell -> Double.valueOf(cell.value(0)))
        .toList();
  }

  /** Two cells of one hectare each. */
  private Path raster(String name) {
    return Hamlet.write(
        folder.resolve(name), "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 100\n200 3000");
  }

  @ParameterizedTest
  @CsvSource({
    "Persons per square kilometer, 2, 30",
    "people/km2, 2, 30",
    "jiwa/ha, 200, 3000",
    "persons, 200, 3000"
  })
  void aDensityIsMultipliedByTheCellsArea(String unit, double first, double second) {
    Hamlet.write(
        folder.resolve("a.asc.aux.xml"),
        "<PAMDataset><PAMRasterBand band='1'><UnitType>"
            + unit
            + "</UnitType></PAMRasterBand></PAMDataset>");

    assertThat(people(raster("a.asc"))).containsExactly(first, second);
  }

  @Test
  void aNameThatSuggestsADensityIsWarnedOf() {
    assertThat(people(raster("idn_pd_2020.asc"))).containsExactly(200.0, 3000.0);
    assertThat(notes.all()).extracting(ImportNote::rank).containsExactly(ImportNote.Rank.SAFETY);
  }

  @Test
  void aRotatedRasterKeepsItsTotal() throws IOException {
    Path file =
        Files.copy(Path.of("src/test/resources/rasters/unplaced.tif"), folder.resolve("a.tif"));
    Hamlet.write(folder.resolve("a.tfw"), "8 6 6 -8 0 0");

    // The cells hold a quarter of 0 to 359, but for the diagonal's 0, 21, ... 357.
    assertThat(people(file).stream().mapToDouble(count -> count).sum())
        .isEqualTo((359 * 360 / 2 - 21 * 17 * 18 / 2) / 4.0);
  }
}
