package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.study.ImportNote;
import highground.model.study.Study;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports and runs small towns whose tables are kept as offices keep them. */
class TableCasesTest {
  @TempDir Path scratch;

  /** The warnings about the people and the shelters, except that of a guessed encoding. */
  private static List<ImportNote> doubts(Study study) {
    return study.notes().stream()
        .filter(note -> note.warning() && !note.text().contains("UTF-8"))
        .filter(note -> note.text().matches("(census|\\w+\\.(csv|xlsx)).*"))
        .toList();
  }

  // 42 people meet shelters of 20 and 10 places, or of 20, 5 and 5. The merged header's shelters
  // have 1,850 places. The rows above the footnote and the total hold 5 and 7 people.
  @ParameterizedTest
  @CsvSource({
    "capacity-by-another-name, people.csv, id.csv, safe, 30",
    "capacity-in-square-metres, people.csv, s.csv, safe, 30",
    "capacity-not-available, people.csv, s.csv --capacity 5, safe, 30",
    "header-of-two-rows, people.csv, a.csv, safe, 30",
    "header-of-merged-cells, people.csv, c.xlsx, safe, 42",
    "footnote, foot.csv, shelters.csv, people, 12",
    "row-of-totals, blank.csv, shelters.csv, people, 12"
  })
  void aClearTableNeedsNoWarning(
      String name, String people, String shelters, String figure, int expected) {
    FileCase files = new FileCase(name, scratch);
    Study study =
        files.imported(
            "--crs local --network streets.shp --population " + people + " --shelters " + shelters);

    assertThat(doubts(study)).isEmpty();
    assertThat(files.run("").path(figure).asInt()).isEqualTo(expected);
  }

  // Tracts of 300 and 100 people. 200 people meet 250 places for individuals, one school of 100
  // places, or 150 places that are rated for a tsunami. 30 people meet 30 places on one point.
  // The Strict workbook's capacity is the formula 2*3.
  @ParameterizedTest
  @CsvSource({
    "census-parts-twice, census.geojson, shelters.csv, people, 400, repeated",
    "families-as-people, people.csv, shelters.csv, safe, 200,",
    "shelter-rows-twice, people.csv, shelters.csv, safe, 100, repeated",
    "shelter-not-for-tsunami, people.csv, shelters.csv --shelter-filter 災害種別_津波=1, safe, 150,",
    "shelter-not-for-tsunami, people.csv, shelters.csv, safe, 200, 500 places is not rated",
    "shelters-on-one-point, people.csv, shelters.csv, safe, 30, 3 shelters have the same",
    "strict-xlsx, people.csv, strict.xlsx, safe, 6,"
  })
  void doubtIsSettledOrWarnedOf(
      String name, String people, String shelters, String figure, int expected, String warning) {
    FileCase files = new FileCase(name, scratch);
    Study study =
        files.imported(
            "--network streets.geojson --population " + people + " --shelters " + shelters);

    assertThat(doubts(study))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(note -> note.text().contains(warning));
    assertThat(files.run("").path(figure).asInt()).isEqualTo(expected);
  }
}
