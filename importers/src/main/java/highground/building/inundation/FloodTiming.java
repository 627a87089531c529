package highground.building.inundation;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.TimeUnits;
import highground.model.study.Remedy;
import highground.model.validation.Ranges;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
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

  /** If a flood ends before this time, its times are probably minutes or hours. */
  static final int SUSPICIOUSLY_FAST_SECONDS = 240;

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

  /** True if the user has given one arrival time, or a raster of them. */
  public boolean hasArrival() {
    return arrivalSeconds != null || arrivalRaster != null;
  }

  double secondsPerBareUnit() {
    return unitSeconds == null ? 1 : unitSeconds;
  }

  /**
   * Converts a time in the files to seconds since the warning. Times before the warning become 0.
   */
  int secondsSinceWarning(double seconds) {
    return (int) Math.max(0, Math.round(seconds + startSeconds));
  }

  /** The seconds in one unit of a column, whose name may end in "min" or "(h)". */
  double secondsPerUnitOf(String column) {
    return unitInName(column).orElse(secondsPerBareUnit());
  }

  static OptionalDouble unitInName(String column) {
    // A shapefile cuts names short, as in arrival_mi.
    return column.toLowerCase(Locale.ROOT).matches(".*(min(s|utes?)?|_mi|minu|minut|menit|分)\\W*")
        ? OptionalDouble.of(60)
        : TimeUnits.secondsPerUnitInName(column.replaceFirst("(?i)_hou?$", "_h"));
  }

  /**
   * Warns if times without a unit were read as seconds, and are then too early for a real flood.
   *
   * @param latest the latest time, as the files give it
   */
  void warnIfTooFast(String title, double latest, Notes notes) {
    if (unitSeconds == null && latest > 0 && latest < SUSPICIOUSLY_FAST_SECONDS) {
      notes.warnOfSafety(
          title
              + ": its times are read as seconds, and the latest is "
              + Ranges.plain(Math.round(latest * 1000) / 1000.0)
              + ". If they count minutes, hours or frames, say so (--time-unit).",
          List.of(),
          Remedy.of("time-unit", "min"),
          Remedy.of("time-unit", "h"));
    }
  }

  /** Like {@link #warnIfTooFast}, and also warns of frames that are all one second apart. */
  void warnIfFramesTooFast(String title, List<Double> seconds, Notes notes) {
    double latest = Collections.max(seconds);
    if (latest < SUSPICIOUSLY_FAST_SECONDS) {
      warnIfTooFast(title, latest, notes);
    } else if (unitSeconds == null
        && seconds.size() > 2
        && latest - Collections.min(seconds) == seconds.size() - 1) {
      notes.warnOfSafety(
          title
              + ": its times are read as seconds. If they only count the frames, say how far apart"
              + " those are (--time-unit).",
          List.of(),
          Remedy.of("time-unit", "min"),
          Remedy.of("time-unit", "s"));
    }
  }
}
