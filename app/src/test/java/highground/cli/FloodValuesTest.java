package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.study.ImportNote;
import highground.model.study.Study;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how the values of rasters and the fields of polygons become depths and times. */
@Tag("slow")
class FloodValuesTest extends ImportTestBase {
  private static final String RASTER = HAMLET + "--flood ./max.asc --arrival 10min ";
  private static final String POLYGONS = HAMLET + "--flood ./zones.json --arrival 10min ";

  private static List<String> safetyWarnings(Study study) {
    return FileCase.safetyWarnings(study).stream().map(ImportNote::text).toList();
  }

  @Test
  void centimetresAreRefusedHoweverSmallOrLateTheyAre() {
    raster("max.asc", x -> Math.max(0, 180.5 - x));
    refuses(RASTER, "max.asc", "on the streets", "--flood-unit");

    raster("wave/300.asc", x -> 0);
    raster("wave/600.asc", x -> x < -20 ? 750 : 0);
    refuses(HAMLET + "--flood ./wave", "750", "--flood-unit");

    raster("ground.asc", x -> 11);
    raster("max.asc", x -> 12_200);
    refuses(RASTER + "--flood-kind water-level --ground ./ground.asc", "--flood-unit");
  }

  @Test
  void anAbsurdDepthInANamedUnitIsStillWater() {
    raster("max.asc", x -> x < 100 ? 1150 : x < 200 ? 700 : 0);

    Study study = imported(RASTER + "--flood-unit m");

    assertThat(floodsAt(study, 50, 150)).containsExactly(600, 600);
    assertThat(safetyWarnings(study)).anyMatch(text -> text.contains("1150.0 m deep"));
  }

  @Test
  void theDeepSeaIsWater() {
    raster("max.asc", x -> x < -20 ? 2500.5 : Math.max(0, 2 - x / 100));

    assertThat(imported(RASTER).floodDepths().arrivalTimes().secondsAt(at(-40, 0))).isEqualTo(600);
  }

  @ParameterizedTest
  @CsvSource({
    "9999, 9500, mm, true",
    "9999, 1500, mm, false",
    "999, 1.5, m, false",
    "255, 1.5, m, false",
    "255, 240, cm, true",
    "255, 0, m, true"
  })
  void aRoundValueIsNoDataOnlyIfItStandsFarFromTheRest(
      int value, double rest, String unit, boolean isDepth) {
    raster("max.asc", x -> x < 100 ? value : x < 200 ? rest : 0);

    assertThat(floodsAt(imported(RASTER + "--flood-unit " + unit), 50))
        .containsExactly(isDepth ? 600 : NEVER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'depth_cm':120 | 'depth_cm':20",
        "'A40_003':'1m以上2m未満' | 'A40_003':'0.3m以上0.5m未満'",
        "'ht_min':0.4,'ht_max':null | 'ht_min':0,'ht_max':0.4",
        "'status':'Inundado' | 'status':'No inundado'",
        "'dry':false | 'dry':true",
        "'wet':'no','depth':1.5 | 'wet':'no','depth':null"
      })
  void aPolygonsFieldsSayWhereStreetsClose(String closes, String staysOpen) {
    // The second polygon lies over the first, and does not dry it.
    geoJson("zones.json", strip(closes, -50, 100), strip(staysOpen, -50, 900));

    assertThat(floodsAt(imported(POLYGONS), 50, 200)).containsExactly(600, NEVER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'depth':null | 'depth':0.2 | gives no depth",
        "'depth':-9999 | 'depth':0.2 | gives no depth",
        "'flooded':'?' | 'flooded':'no' | neither wet nor dry",
        "'affected':0 | 'affected':35 | affected",
        "'kena':0 | 'kena':1 | --wet-field",
        "'depth_100y':0.1 | 'depth_100y':2 | --depth-field"
      })
  void aPolygonInDoubtFloodsAndIsNamed(String doubtful, String other, String words) {
    geoJson("zones.json", strip(doubtful, -50, 100), strip(other, 100, 900));

    Study study = imported(POLYGONS);

    assertThat(floodsAt(study, 50)).containsExactly(600);
    assertThat(safetyWarnings(study)).anyMatch(text -> text.contains(words));
  }

  @Test
  void aClassFieldNeedsTheDepthOfEveryClass() {
    geoJson("zones.json", strip("'kelas':'Tinggi'", -50, 100), strip("'kelas':'Rendah'", 100, 300));

    assertThat(safetyWarnings(imported(POLYGONS)))
        .anyMatch(text -> text.contains("--flood-classes"));
    refuses(POLYGONS + "--flood-classes tinggi=3", "zones.json", "Rendah");
    assertThat(floodsAt(imported(POLYGONS + "--flood-classes tinggi=3,rendah=0,3"), 50, 200))
        .containsExactly(600, NEVER);
  }

  @Test
  void hoursThatNothingNamesAreQueriedWhereverTheClockStarts() {
    raster("when.asc", x -> x < 100 ? 0.25 : -9999);
    assertThat(
            safetyWarnings(
                imported(
                    HAMLET + "--flood ./when.asc --flood-kind arrival-time --flood-start 5min")))
        .anyMatch(text -> text.contains("--time-unit"));

    // Here "min" may mean the minimum, so the earlier reading is taken.
    raster("arrival_min.asc", x -> x < 100 ? 900 : -9999);
    Study study = imported(HAMLET + "--flood ./arrival_min.asc");
    assertThat(floodsAt(study, 50)).containsExactly(900);
    assertThat(safetyWarnings(study)).anyMatch(text -> text.contains("suggests minutes"));
  }
}
