package highground.building.inundation;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.raster.Bands;
import highground.formats.raster.Raster;
import highground.formats.raster.UnreadRasterFormats;
import highground.formats.source.InputLimits;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.TimeUnits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the frames of a flood and their times. The frames are the rasters in a folder, or the bands
 * of one file. Each frame is read only when it is needed.
 */
final class RasterFrames {
  private static final String DEFAULT_TIMES_FILE = "times.csv";

  private final Source source;
  private final Notes notes;
  private final List<Path> files;
  private final List<String> names;
  private final List<Double> seconds;
  private final Bands first;
  private final @Nullable CoordinateSystem system;

  /** True if the names or bands give the unit of every time. */
  private boolean timesHaveUnits;

  RasterFrames(FloodSource flood, Notes notes) {
    source = flood.source();
    FloodTiming timing = flood.timing();
    FloodKind kind = flood.kind();
    Bands.Role role =
        kind == FloodKind.WATER_LEVEL
            ? Bands.Role.LEVEL
            : kind == FloodKind.ARRIVAL_TIME
                ? Bands.Role.ARRIVAL
                : kind == FloodKind.MAX_DEPTH ? Bands.Role.DEPTH : Bands.Role.WATER;
    this.notes = notes;
    Path path = source.file();
    SourceFiles.requireExisting(path);
    Map<String, Double> times;
    if (Files.isDirectory(path)) {
      UnreadRasterFormats.refuse(path);
      times = timesInFolder(timing);
      files = times.keySet().stream().map(path::resolve).toList();
      first = Bands.open(Source.of(files.get(0)), role);
    } else {
      files = List.of();
      first = Bands.open(source, role);
      times = timesOfBands(timing);
    }
    names = times.isEmpty() ? List.of("1") : List.copyOf(times.keySet());
    seconds = List.copyOf(times.values());
    CoordinateSystem named = source.coordinateSystem().isEmpty() ? first.coordinateSystem() : null;
    system =
        named != null || !source.coordinateSystem().isEmpty()
            ? named
            : files.stream()
                .map(CoordinateSystem::fromPrjFile)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
  }

  private Map<String, Double> timesInFolder(FloodTiming timing) {
    List<Path> inside = SourceFiles.filesIn(source.file());
    List<String> rasters =
        inside.stream()
            .filter(Raster::hasRasterExtension)
            .map(file -> String.valueOf(file.getFileName()))
            .toList();
    Source table =
        timing.table() != null
            ? timing.table()
            : inside.stream()
                .filter(
                    file -> String.valueOf(file.getFileName()).equalsIgnoreCase(DEFAULT_TIMES_FILE))
                .findFirst()
                .map(Source::of)
                .orElse(null);
    Map<String, Double> times =
        table == null
            ? timesInNames(rasters, timing)
            : FrameTimes.readTable(table, rasters, timing, notes);
    if (times.isEmpty()) {
      throw SourceFiles.badInput(
          source.file(),
          "holds no depth raster that is named by a time. Name each .asc or .tif file by its"
              + " seconds after the warning, such as 600.asc, or list the times in a table"
              + " (--flood-times).");
    }
    warnOfUntimedFrames(
        rasters,
        times,
        table == null ? "the name gives no single time in seconds" : "the table gives no time");
    return times;
  }

  private void warnOfUntimedFrames(List<String> frames, Map<String, Double> times, String why) {
    List<String> untimed = frames.stream().filter(name -> !times.containsKey(name)).toList();
    String text =
        source.file().getFileName()
            + ": left out "
            + Notes.firstFew(untimed)
            + ", since "
            + why
            + ".";
    // A name with a number is probably a frame, and the water in it is then missed.
    if (untimed.stream().anyMatch(name -> name.matches(".*\\d.*"))) {
      notes.warnOfSafety(text, List.of());
    } else if (!untimed.isEmpty()) {
      notes.info(text);
    }
  }

  private Map<String, Double> timesInNames(List<String> rasters, FloodTiming timing) {
    Map<String, Double> times = new LinkedHashMap<>();
    for (String name : rasters) {
      Path file = source.file().resolve(name);
      TimeUnits.secondsInName(SourceFiles.stem(file), timing.secondsPerBareUnit())
          .ifPresent(time -> times.put(name, time));
      if (times.containsKey(name)
          && timing.unitSeconds() == null
          && TimeUnits.hasAmbiguousUnit(SourceFiles.stem(file))) {
        throw SourceFiles.badInput(
            file,
            "may count its time in minutes or hours. Put the unit after the number, as in"
                + " 10min.asc, or say what the numbers count (--time-unit).");
      }
    }
    timesHaveUnits =
        times.keySet().stream()
            .allMatch(name -> TimeUnits.hasTimeWithUnit(SourceFiles.stem(Path.of(name))));
    return times;
  }

  /** The time of each band, by band number. Empty for a single band that no table gives a time. */
  private Map<String, Double> timesOfBands(FloodTiming timing) {
    if (first.bandCount() < 1 || first.bandCount() > InputLimits.MAX_FRAMES) {
      throw SourceFiles.badInput(
          source.file(),
          "has "
              + first.bandCount()
              + " frames. Export from 1 to "
              + Notes.number(InputLimits.MAX_FRAMES)
              + ".");
    }
    List<String> bands =
        IntStream.rangeClosed(1, first.bandCount()).mapToObj(String::valueOf).toList();
    Source table = timing.table();
    if (table != null) {
      Map<String, Double> listed = FrameTimes.readTable(table, bands, timing, notes);
      warnOfUntimedFrames(bands, listed, "the table gives those bands no time");
      return listed;
    }
    List<Double> own = first.bandSeconds(timing.secondsPerBareUnit());
    // Times with their own unit stay the same whatever unit is assumed.
    timesHaveUnits =
        !own.isEmpty() && own.equals(first.bandSeconds(2 * timing.secondsPerBareUnit()));
    if (own.isEmpty() && first.bandCount() > 1 && timing.unitSeconds() == null) {
      throw SourceFiles.badInput(
          source.file(),
          "has "
              + first.bandCount()
              + " bands, but does not say when each is. List the times in a table (--flood-times),"
              + " or say how far apart they are (--time-unit). A coloured picture of a flood cannot"
              + " be used.");
    }
    Map<String, Double> times = new LinkedHashMap<>();
    for (int band = 0; first.bandCount() > 1 && band < first.bandCount(); band++) {
      times.put(
          bands.get(band), own.isEmpty() ? band * timing.secondsPerBareUnit() : own.get(band));
    }
    return times;
  }

  /** The first file. Its grid and unit apply to all frames. */
  Bands first() {
    return first;
  }

  /** The name to use in messages. */
  String title() {
    return files.isEmpty()
        ? first.title()
        : String.valueOf(source.file().toAbsolutePath().normalize().getFileName());
  }

  /**
   * The coordinate system that the files name. Null if they name none, or if the user has
   * overridden it.
   */
  @Nullable CoordinateSystem system() {
    return system;
  }

  boolean hasTimes() {
    return !seconds.isEmpty();
  }

  /** The index of each frame, keyed by its seconds since the warning. */
  SortedMap<Integer, Integer> framesBySeconds(FloodTiming timing) {
    if (!timesHaveUnits) {
      timing.warnIfFramesTooFast(title(), seconds, notes);
    }
    return FrameTimes.framesBySeconds(
        source.file(),
        seconds,
        frame -> (files.isEmpty() ? "band " : "") + names.get(frame),
        timing,
        files.isEmpty(),
        notes);
  }

  Raster read(int frame) {
    if (files.isEmpty()) {
      return first.read(Integer.parseInt(names.get(frame)) - 1);
    }
    Bands other = frame == 0 ? first : Bands.open(Source.of(files.get(frame)), Bands.Role.ANY);
    if (!matchesFirstFrame(other)) {
      throw SourceFiles.badInput(
          other.file(),
          "has another size, place, unit or coordinate system than "
              + names.get(0)
              + ". Export all frames on one grid.");
    }
    return other.readOnlyBand();
  }

  private boolean matchesFirstFrame(Bands bands) {

    CoordinateSystem named = system == null ? null : bands.coordinateSystem();
    return first.geoTransform().hasSameCellsAs(bands.geoTransform())
        && LengthUnit.named(bands.unit()).orElse(LengthUnit.M)
            == LengthUnit.named(first.unit()).orElse(LengthUnit.M)
        && (named == null
            || system == null
            || Reprojection.of(source.file(), named, system, bands.grid().centreOf(0), new Notes())
                .isIdentity());
  }
}
