package highground.formats.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthUnitTest {
  @ParameterizedTest
  @CsvSource({
    "Meters, M",
    "mètres, M",
    "m above sea level, M",
    "m+NAP, M",
    "m a.s.l., M",
    "[m], M",
    "ｍ, M",
    "metre (NAVD88), M",
    "dm, DM",
    "0.1 m, DM",
    "centímetros, CM",
    "sentimeter, CM",
    "1e-3 m, MM",
    "US survey foot, FT",
    "Foot_US, FT",
    "ftUS, FT",
    "us-ft, FT",
    "ft NAVD88, FT",
    "pies, FT",
    "inches, IN"
  })
  void aUnitIsKnownInManySpellings(String text, LengthUnit unit) {
    assertThat(LengthUnit.named(text)).contains(unit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"m/s", "m s-1", "m2", "min", "miles", "5 m", "fathom", "in seconds"})
  void otherUnitsAreNeitherKnownNorUnstated(String text) {
    assertThat(LengthUnit.named(text)).isEmpty();
    assertThat(LengthUnit.isUnstated(text)).isFalse();
  }
}
