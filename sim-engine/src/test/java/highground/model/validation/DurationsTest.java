package highground.model.validation;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.scenario.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "90, 90",
    "90s, 90",
    "20min, 1200",
    "20 MIN, 1200",
    "20m, 1200",
    "1.5h, 5400",
    "1.1h, 3960",
    "1h30min, 5400",
    "1h 30m 5s, 5405",
    "-3min, -180",
    "2 jam, 7200",
    "２０分, 1200"
  })
  void aTimeIsReadInItsUnits(String text, double seconds) {
    assertThat(Durations.seconds(text)).hasValue(seconds);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", "min", "1h30", "30min1h", "5min5min", "20km", "1,5h", "10min.tif"})
  void anythingElseIsNoTime(String text) {
    assertThat(Durations.seconds(text)).isEmpty();
  }

  @Test
  void aSweepOfDelaysTakesTimes() {
    assertThat(Sweep.parse(Sweep.SweptSetting.DELAY, "0:10min:5min").values())
        .containsExactly("0", "300", "600");
    assertThat(Sweep.parse(Sweep.SweptSetting.DELAY, "30,1h").values())
        .containsExactly("30", "3600");
  }
}
