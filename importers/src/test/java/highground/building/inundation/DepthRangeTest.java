package highground.building.inundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DepthRangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5-1.0 m | 1",
        "0,5 – 1,5 m | 1.5",
        "50-100 cm | 1",
        "30 cm - 2 m | 2",
        "1 a 2 metros | 2",
        "de 1 à 2 m | 2",
        "1 s/d 3 meter | 3",
        "0.3m以上1m未満 | 0.999",
        "０．３ｍ未満 | 0.299",
        "0.01m以上 ～ 0.3m未満 | 0.299",
        "~0.5m | 0.5",
        "< 0.5 | 0.499",
        "H < 0,5 m | 0.499",
        "<=0.5 | 0.5",
        "moins de 50 cm | 0.499",
        "Low (0-0.3 m) | 0.3",
        "2 ft | 0.6096",
        "5m以上 | 5",
        "> 3 m | 3",
        "más de 2 m | 2",
        ">0.1 | 1",
        "0.3+ | 1",
        "0.2m～ | 1"
      })
  void aRangeCountsAsItsUpperEndAndAnOpenOneStopsEveryone(String text, double metres) {
    assertThat(DepthRange.parse(text, 1).orElseThrow().metres(0.5)).isCloseTo(metres, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "high",
        "Zone 3",
        "exceeding 0.1 m",
        "2-1",
        "-0.2",
        "1,200 mm",
        "0.2 m/s",
        "0-0.2 m/s"
      })
  void otherTextIsNoDepth(String text) {
    assertThat(DepthRange.parse(text, 1)).isEmpty();
  }

  private static DepthFields fieldNamed(String name) {
    return new DepthFields(
        new Layer(
            Path.of("flood"),
            null,
            false,
            List.of(new Field(name, true)),
            List.of(new Feature(1, null, List.of("0.2")))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "depth",
        "Depth (cm)",
        "MAX_DEPTH",
        "flood_dept",
        "flow_depth",
        "hmax",
        "kedalaman_",
        "tinggi_air",
        "最大浸水深",
        "A40_003",
        "PROFUNDIDA",
        "calado",
        "lâmina d'água",
        "hauteur d'eau",
        "profondeur"
      })
  void usualNamesGiveTheDepth(String name) {
    assertThat(fieldNamed(name).depths()).containsExactly(0);
    assertThat(fieldNamed(name).isLowerEnd(0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "depth_min",
        "MinDepth",
        "depth_from",
        "ht_min",
        "浸水深下限",
        "min_depth_m",
        "prof_min_m"
      })
  void aLowerEndIsKnownByItsName(String name) {
    assertThat(fieldNamed(name).depths()).containsExactly(0);
    assertThat(fieldNamed(name).isLowerEnd(0)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fault_depth", "depth_class", "浸水深ランク", "depth_100y", "tinggi", "area"})
  void otherNamesDoNot(String name) {
    assertThat(fieldNamed(name).depths()).isEmpty();
  }
}
