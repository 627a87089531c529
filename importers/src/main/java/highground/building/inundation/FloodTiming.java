package highground.building.inundation;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.formats.source.Source;
import highground.model.validation.Ranges;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The user's options for when a flood's water arrives. A flood without times of its own needs one
 * of the three arrival options.
 *
 * @param table a table with the time of each raster or band
 * @param unitSeconds the length of the time unit where a file names none; null for seconds
 * @param startSeconds the time after the warning at which the files' clock reads 0
 * @param arrivalSeconds one arrival time for the whole flood
 * @param arrivalRaster a raster with an arrival time for each cell
 * @param arrivalField the field with each polygon's arrival time; empty for a field with a usual
 *     name
 */
public record FloodTiming(
    @JsonProperty("table") @Nullable Source table,
    @JsonProperty("unitSeconds") @Nullable Double unitSeconds,
    @JsonProperty("startSeconds") int startSeconds,
    @JsonProperty("arrivalSeconds") @Nullable Double arrivalSeconds,
    @JsonProperty("arrivalRaster") @Nullable Source arrivalRaster,
    @JsonProperty("arrivalField") String arrivalField) {
  public static final FloodTiming FROM_FILES = new FloodTiming(null, null, 0, null, null, "");
  static final double LATEST_SECONDS = 14 * 86_400;

  public FloodTiming {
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

  /**
   * Converts a time in the files to seconds since the warning. Times before the warning become 0.
   */
  int secondsSinceWarning(double seconds) {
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
