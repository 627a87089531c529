package highground.building.inundation;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.formats.source.Source;
import highground.model.validation.Ranges;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * When a flood's water comes.
 *
 * @param table lists each raster's or band's time
 * @param unitSeconds how long one unit is where a file counts time without naming it; null for
 *     seconds
 * @param startSeconds how long after the warning the files' time 0 is
 * @param arrivalSeconds for a flood that has no times itself: one time for all of it
 * @param arrivalRaster or else a time per cell
 * @param arrivalField or else a time per polygon; empty for the field with a usual name
 */
public record Timing(
    @JsonProperty("table") @Nullable Source table,
    @JsonProperty("unitSeconds") @Nullable Double unitSeconds,
    @JsonProperty("startSeconds") int startSeconds,
    @JsonProperty("arrivalSeconds") @Nullable Double arrivalSeconds,
    @JsonProperty("arrivalRaster") @Nullable Source arrivalRaster,
    @JsonProperty("arrivalField") String arrivalField) {
  public static final Timing OWN = new Timing(null, null, 0, null, null, "");
  static final double LATEST_SECONDS = 14 * 86_400;

  public Timing {
    Ranges.require(
        "The start of the flood's clock", startSeconds, -LATEST_SECONDS, LATEST_SECONDS, " s");
    if (unitSeconds != null) {
      Ranges.require("The unit of time", unitSeconds, 0.001, 86_400, " s");
    }
    if (arrivalSeconds != null) {
      Ranges.require("The arrival time", arrivalSeconds, 0, LATEST_SECONDS, " s");
    }
  }

  double secondsPerBareUnit() {
    return unitSeconds == null ? 1 : unitSeconds;
  }

  boolean hasArrival() {
    return arrivalSeconds != null || arrivalRaster != null;
  }

  /** A time in the files, on the warning's clock. Water from before the warning is there at 0. */
  int sinceWarning(double seconds) {
    return (int) Math.max(0, Math.round(seconds + startSeconds));
  }

  /** The seconds in one unit of a column, whose name may end in "min" or "(h)". */
  double secondsPerUnitOf(String column) {
    String name = column.toLowerCase(Locale.ROOT);
    return // A shapefile cuts names short, as in arrival_mi.
    name.matches(".*(min(s|utes?)?|_mi|minu|minut|menit|分)\\W*")
        ? 60
        : name.matches("(.*[\\W_])?(h|hrs?|hours?)\\W*")
            ? 3600
            : name.matches("(.*[\\W_])?(s|secs?|seconds?)\\W*") ? 1 : secondsPerBareUnit();
  }
}
