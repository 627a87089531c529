package highground.formats.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In both tables, -1 stands for no answer. */
class TimeUnitsTest {
  @ParameterizedTest
  @CsvSource({
    "600, 600",
    "600.0, 600",
    "depth_600s, 600",
    "600_depth, 600",
    "600 max depth, 600",
    "10min, 600",
    "10_min_depth, 600",
    "10分後, 600",
    "depth_0.5h, 1800",
    "t1h30min, 5400",
    "2jam, 7200",
    "0.5, -1",
    "dem10m, -1",
    "run2_600, -1",
    "model2d, -1"
  })
  void aFramesNameGivesItsTime(String name, double seconds) {
    assertThat(TimeUnits.secondsInName(name, 1).orElse(-1)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "Arrival Time (0.1ft hrs), 3600",
    "arrival_h, 3600",
    "ArrivalHours, 3600",
    "llegada_minutos, 60",
    "arrival (min) v2, 60",
    "到達時間(分), 60",
    "arrival_s, 1",
    "到達時間, -1",
    "到達時間分布, -1",
    "min_arrival, -1",
    "arrival_24h, -1",
    "arrival 72 hr storm, -1",
    "h_arrival, -1"
  })
  void theNameOfARasterOfTimesMayGiveTheirUnit(String name, double seconds) {
    assertThat(TimeUnits.secondsPerUnitInName(name).orElse(-1)).isEqualTo(seconds);
  }
}
