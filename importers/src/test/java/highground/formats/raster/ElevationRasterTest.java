package highground.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.testing.Hamlet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ElevationRasterTest {
  @TempDir Path folder;

  private Source ground(String heights, String unit) {
    Hamlet.write(
        folder.resolve("dem.asc.aux.xml"),
        "<PAMDataset><PAMRasterBand band='1'><UnitType>"
            + unit
            + "</UnitType></PAMRasterBand></PAMDataset>");
    return Source.of(
        Hamlet.write(
            folder.resolve("dem.asc"),
            "ncols 3\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + heights));
  }

  private static String noteOf(Source source, LengthUnit given) {
    Notes notes = new Notes();
    new ElevationRaster(source, given, null, notes);
    return notes.all().get(0).text();
  }

  @Test
  void anUnknownUnitIsRefusedUntilTheUserNamesOne() {
    Source source = ground("10 20 30", "fathom");

    assertThatThrownBy(() -> noteOf(source, null))
        .hasMessageContainingAll("fathom", "--ground-unit");
    assertThat(noteOf(source, LengthUnit.DM)).contains("from 1.0 to 3.0 m");
  }

  @Test
  void centimetresAreNotTakenForMountains() {
    Source source = ground("300 9500 12000", "");

    assertThatThrownBy(() -> noteOf(source, null))
        .hasMessageContainingAll("12,000", "--ground-unit");
    assertThat(noteOf(source, LengthUnit.CM)).contains("from 3.0 to 120.0 m");
    assertThat(noteOf(ground("3 20000 20000", ""), null)).contains("from 3.0 to 3.0 m");
  }
}
