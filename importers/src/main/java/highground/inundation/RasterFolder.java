package highground.inundation;

import highground.coordinates.CoordinateSystem;
import highground.coordinates.Reprojection;
import highground.geometry.Bounds;
import highground.geometry.Grid;
import highground.input.Ranges;
import highground.population.DepartureDelay;
import highground.raster.Raster;
import highground.source.Notes;
import highground.source.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder of depth rasters, each named by its seconds after the warning. */
public final class RasterFolder implements DepthSeries {
  /**
   * No flood is this deep on land. Larger values are a no-data mark that the file does not declare.
   */
  private static final double DEEPEST_METRES = 600;

  private static final Pattern TIME_IN_NAME =
      Pattern.compile(
          "\\D*(\\d{1,8})(?:\\.0+)?[ _-]?(s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?)?(?:["
              + " _-]\\D*)?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern UNIT_BEFORE_TIME =
      Pattern.compile("(?i)(?<![a-z])(mins?|minutes?|hrs?|hours?)[ _-]?\\d+$");

  private final Path folder;
  private final List<Integer> seconds;
  private final List<Path> files;
  private final double metresPerUnit;
  private final Grid fileGrid;
  private final Warp warp;
  private final @Nullable CoordinateSystem namedSystem;
  private final Notes notes;
  private boolean warnedOfMarks;

  /**
   * Opens the folder and its first raster.
   *
   * @param assumed gives the system of rasters that name none
   * @param area the part of the study's system that matters
   */
  public RasterFolder(
      Path folder,
      double metresPerUnit,
      Function<Path, CoordinateSystem> assumed,
      CoordinateSystem target,
      Bounds area,
      Notes notes) {
    this.folder = folder;
    this.metresPerUnit = metresPerUnit;
    this.notes = notes;
    SortedMap<Integer, Path> frames = frames(folder, notes);
    seconds = List.copyOf(frames.keySet());
    files = List.copyOf(frames.values());
    Raster first = Raster.read(files.get(0));
    fileGrid = first.grid();
    namedSystem =
        first.system() != null
            ? first.system()
            : files.stream()
                .map(CoordinateSystem::beside)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
    CoordinateSystem system = namedSystem != null ? namedSystem : assumed.apply(files.get(0));
    warp =
        Warp.of(
                fileGrid,
                Reprojection.of(files.get(0), system, target, fileGrid.bounds().centre(), notes),
                area)
            .orElseThrow(
                () ->
                    SourceFiles.bad(
                        folder,
                        "does not overlap the streets. Check that it is for this town, and that it"
                            + " is really in "
                            + system
                            + "."));
  }

  private static SortedMap<Integer, Path> frames(Path folder, Notes notes) {
    SourceFiles.requireExisting(folder);
    if (!Files.isDirectory(folder)) {
      throw SourceFiles.bad(
          folder,
          "is a single file, which does not say when the water comes. Give a folder of depth"
              + " rasters named by their seconds after the warning, such as 600.asc.");
    }
    TreeMap<Integer, Path> frames = new TreeMap<>();
    List<Path> strays = new ArrayList<>();
    for (Path file : SourceFiles.filesIn(folder).stream().filter(Raster::isNamedLikeOne).toList()) {
      Matcher time = TIME_IN_NAME.matcher(SourceFiles.stem(file));
      if (!time.matches()) {
        strays.add(file.getFileName());
        continue;
      }
      if (UNIT_BEFORE_TIME.matcher(SourceFiles.stem(file)).find()) {
        throw SourceFiles.bad(
            file,
            "may count its time in minutes or hours. Put the unit after the number, as in"
                + " 10min.asc, or name it by its seconds.");
      }
      String unit = String.valueOf(time.group(2)).toLowerCase(Locale.ROOT);
      long at =
          Long.parseLong(time.group(1))
              * (unit.startsWith("h") ? 3600 : unit.startsWith("m") ? 60 : 1);
      if (at > DepartureDelay.LONGEST_SECONDS * 2) {
        throw SourceFiles.bad(
            file,
            "would lie more than two weeks after the warning. Name each raster by its seconds after"
                + " the warning, such as 600.asc.");
      }
      Path twin = frames.put((int) at, file);
      if (twin != null) {
        throw SourceFiles.bad(
            file,
            "is for second "
                + at
                + ", and so is "
                + twin.getFileName()
                + ". Keep one raster per time in the folder.");
      }
    }
    if (frames.isEmpty()) {
      throw SourceFiles.bad(
          folder,
          "holds no depth raster that is named by a time. Name each .asc or .tif file by its"
              + " seconds after the warning, such as 600.asc.");
    }
    if (!strays.isEmpty()) {
      notes.warn(
          folder.getFileName()
              + ": left out "
              + Notes.some(strays)
              + ", since the name gives no single time in seconds.");
    }
    return frames;
  }

  @Override
  public String source() {
    return SourceFiles.stem(folder);
  }

  @Override
  public Grid grid() {
    return warp.grid();
  }

  @Override
  public List<Integer> frameSeconds() {
    return seconds;
  }

  @Override
  public IntToDoubleFunction frame(int frame) {
    Path file = files.get(frame);
    Raster raster = Raster.read(file);
    if (!liesAlike(raster)) {
      throw SourceFiles.bad(
          file,
          "has another size, place or coordinate system than "
              + files.get(0).getFileName()
              + ". Export all frames on one grid.");
    }
    return cell -> {
      double value = raster.value(warp.sourceCell(cell));
      if (value * metresPerUnit > DEEPEST_METRES) {
        if (!warnedOfMarks) {
          notes.warn(
              file.getFileName()
                  + ": has cells of "
                  + Ranges.plain(Math.min(value, 1e12))
                  + " or more, which is no depth. They are taken as unknown and dry. If the unit is"
                  + " not metres, give --flood-unit.");
          warnedOfMarks = true;
        }
        return Double.NaN;
      }
      return value * metresPerUnit;
    };
  }

  private boolean liesAlike(Raster raster) {
    Grid other = raster.grid();
    CoordinateSystem system = raster.system();
    boolean sameCells =
        other.columns() == fileGrid.columns()
            && other.rows() == fileGrid.rows()
            && Stream.of(0, other.cellCount() - 1)
                .allMatch(
                    cell ->
                        other.centreOf(cell).distanceMetres(fileGrid.centreOf(cell))
                            < fileGrid.cellWidth() / 100);
    return sameCells
        && (system == null
            || namedSystem == null
            || Reprojection.of(folder, system, namedSystem, other.centreOf(0), new Notes())
                .changesNothing());
  }
}
