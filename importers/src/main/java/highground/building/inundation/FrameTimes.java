package highground.building.inundation;

import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.table.TableFiles;
import highground.model.validation.Durations;
import highground.model.validation.Ranges;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Converts the times of a flood's frames to seconds since the warning, and reads tables of frame
 * times.
 */
final class FrameTimes {
  /**
   * If the first frame is later than this, the times count from a calendar date and not from the
   * event.
   */
  static final double LATEST_START_SECONDS = 86_400;

  private FrameTimes() {}

  /**
   * The index of each frame, keyed by its seconds since the warning. Of the frames at or before the
   * warning, only the last is kept.
   */
  static SortedMap<Integer, Integer> framesBySeconds(
      Path source,
      List<Double> seconds,
      IntFunction<String> frameName,
      FloodTiming timing,
      boolean mayBeDates,
      Notes notes) {
    if (seconds.isEmpty()
        || seconds.size() > InputLimits.MAX_FRAMES
        || !seconds.stream().allMatch(Double::isFinite)) {
      throw SourceFiles.badInput(
          source,
          "needs from 1 to "
              + Notes.count(InputLimits.MAX_FRAMES, "frame")
              + ", each with a time. Export it again with such frames.");
    }
    double first = Collections.min(seconds);
    double span = Collections.max(seconds) - first;
    if (span > 0 && span < 1) {
      throw SourceFiles.badInput(
          source,
          "has all its frames within one second. If their times are in days, as a spreadsheet keeps"
              + " clock times, write them as minutes or seconds, or say what they count"
              + " (--time-unit).");
    }
    double originSeconds = mayBeDates && Math.abs(first) > LATEST_START_SECONDS ? first : 0;
    if (originSeconds != 0 && timing.startSeconds() == 0) {
      notes.warnOfSafety(
          source.getFileName()
              + ": its times are dates, so its first frame is taken to be at the warning. If not,"
              + " say when its clock starts (--flood-start).",
          List.of());
    }
    SortedMap<Integer, Integer> frames = new TreeMap<>();
    for (int frame :
        IntStream.range(0, seconds.size())
            .boxed()
            .sorted(Comparator.comparing(seconds::get))
            .toList()) {
      if (seconds.get(frame) - originSeconds > FloodTiming.LATEST_SECONDS) {
        throw SourceFiles.badInput(
            source,
            frameName.apply(frame)
                + " would lie more than two weeks after the warning. Name each raster by its"
                + " seconds after the warning, such as 600.asc, or list the times in a table"
                + " (--flood-times).");
      }
      Integer sameSecondFrame =
          frames.put(timing.secondsSinceWarning(seconds.get(frame) - originSeconds), frame);
      if (sameSecondFrame != null && seconds.get(sameSecondFrame).equals(seconds.get(frame))) {
        throw SourceFiles.badInput(
            source,
            frameName.apply(frame)
                + " is for second "
                + Ranges.plain(seconds.get(frame))
                + ", and so is "
                + frameName.apply(sameSecondFrame)
                + ". Keep one raster per time.");
      }
    }
    return frames;
  }

  /** Reads a table of times. Returns the seconds of each file or band that the table lists. */
  static Map<String, Double> readTable(
      Source table, List<String> frames, FloodTiming timing, Notes notes) {
    Predicate<List<String>> isHeader =
        header ->
            FieldNames.FRAME.findIn(header) != Layer.NO_FIELD
                && FieldNames.TIME.findIn(header) != Layer.NO_FIELD;
    Layer rows = TableFiles.read(table, isHeader, notes);
    if (!isHeader.test(rows.fieldNames())) {
      throw SourceFiles.badInput(
          table.file(),
          "is no table of times. Give it a header row with file or band, and seconds or minutes.");
    }
    if (rows.features().isEmpty()) {
      throw SourceFiles.badInput(table.file(), "lists no time. Add a row for each raster.");
    }
    int time = rows.field(FieldNames.TIME);
    NumberColumn times = NumberColumn.ofCounts(rows, time);
    double unit = timing.secondsPerUnitOf(rows.fieldNames().get(time));
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Feature row : rows.features()) {
      String named = row.value(rows.field(FieldNames.FRAME)).replaceFirst(".*[/\\\\]", "");
      String frame =
          frames.stream()
              .filter(
                  each ->
                      each.equalsIgnoreCase(named)
                          || each.replaceFirst("\\.\\w+$", "").equalsIgnoreCase(named))
              .findFirst()
              .orElseThrow(
                  () ->
                      rows.badInput(
                          row,
                          "the flood has no raster \""
                              + named
                              + "\". Name one of: "
                              + Notes.firstFew(frames)
                              + "."));
      double frameSeconds =
          Durations.secondsWithUnit(row.value(time))
              .orElseGet(
                  () ->
                      unit
                          * times
                              .read(row)
                              .orElseThrow(
                                  () -> rows.badInput(row, "the time is blank. Fill it in.")));
      if (seconds.put(frame, frameSeconds) != null) {
        throw rows.badInput(row, named + " is listed twice. Keep one row for it.");
      }
    }
    return seconds;
  }
}
