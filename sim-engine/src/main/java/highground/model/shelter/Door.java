package highground.model.shelter;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.validation.NullIfUnlimited;
import highground.model.validation.Ranges;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The delays between reaching a shelter and being safe in it: a queue at the entrance, and a climb.
 *
 * @param entryPerSecond how many people get in each second; infinite if nobody has to wait
 * @param climbSeconds the time from the entrance to a safe floor
 */
public record Door(
    @NullIfUnlimited @JsonProperty(value = "entryPerSecond", defaultValue = "null")
        double entryPerSecond,
    @JsonProperty(value = "climbSeconds", defaultValue = "0") int climbSeconds) {
  public static final Door INSTANT = new Door(Double.POSITIVE_INFINITY, 0);

  public Door {
    if (entryPerSecond != Double.POSITIVE_INFINITY) {
      Ranges.require("The entry rate", entryPerSecond, 0.001, 1000, " people a second");
    }
    Ranges.require("The climbing time", climbSeconds, 0, 7200, " s");
  }

  /** A null entry rate means no limit. A null climbing time means 0 s. */
  public static Door of(@Nullable Double entryPerSecond, @Nullable Double climbSeconds) {
    return new Door(
        Objects.requireNonNullElse(entryPerSecond, Double.POSITIVE_INFINITY),
        (int) Math.round(Math.min(1e9, Objects.requireNonNullElse(climbSeconds, 0.0))));
  }

  public @Nullable Double entryPerSecondOrNull() {
    return Double.isFinite(entryPerSecond) ? Double.valueOf(entryPerSecond) : null;
  }

  public boolean takesTime() {
    return climbSeconds > 0 || entryPerSecond != Double.POSITIVE_INFINITY;
  }
}
