package highground.formats.source;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The unit of a file's depths, heights or widths. */
public enum LengthUnit {
  @JsonProperty("M")
  M(1, "m|met(er|re)s?"),
  @JsonProperty("CM")
  CM(0.01, "cm|centimet(er|re)s?"),
  @JsonProperty("MM")
  MM(0.001, "mm|millimet(er|re)s?"),
  @JsonProperty("FT")
  FT(0.3048, "(us[ _-]?)?(survey[ _]?)?(ft|foot|feet)");

  private final double metres;
  private final String spellings;

  LengthUnit(double metres, String spellings) {
    this.metres = metres;
    this.spellings = spellings;
  }

  /** The unit that a file declares in these words. */
  public static Optional<LengthUnit> named(String text) {
    return Stream.of(values())
        .filter(unit -> text.strip().matches("(?i)" + unit.spellings))
        .findFirst();
  }

  public double metres() {
    return metres;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
