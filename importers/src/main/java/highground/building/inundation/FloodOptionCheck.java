package highground.building.inundation;

import highground.formats.raster.Raster;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Refuses options that do not fit a flood's files. */
public final class FloodOptionCheck {
  private FloodOptionCheck() {}

  /**
   * Makes the checks that need only the names of the files. The others come when a file is opened.
   */
  public static void require(FloodSource flood) {
    Path path = flood.source().file();
    boolean isFolderOfRasters =
        Files.isDirectory(path)
            && SourceFiles.filesIn(path).stream().anyMatch(Raster::hasRasterExtension);
    if (!isFolderOfRasters && !Raster.hasRasterExtension(path)) {
      return;
    }
    FloodKind kind = flood.kind();
    if (kind == FloodKind.WATER_LEVEL && flood.ground() == null) {
      throw groundMissing(path);
    }
    if (isFolderOfRasters) {
      requireFitForSeries(flood, kind);
    } else if (kind == FloodKind.ARRIVAL_TIME) {
      refuseArrival(flood);
    } else if (kind == FloodKind.MAX_DEPTH && !flood.timing().hasArrival()) {
      throw arrivalMissing(path);
    }
  }

  static void requireFitForSeries(FloodSource flood, @Nullable FloodKind kind) {
    if (kind == FloodKind.ARRIVAL_TIME || kind == FloodKind.MAX_DEPTH) {
      throw SourceFiles.badInput(
          flood.source().file(),
          "is a series, but a flood of arrival times or greatest depths is one raster. Give that"
              + " raster, or read this as a series of depths (--flood-kind depth-series).");
    }
    refuseArrival(flood);
  }

  static void refuseArrival(FloodSource flood) {
    if (flood.timing().hasArrival() || !flood.timing().arrivalField().isEmpty()) {
      throw SourceFiles.badInput(
          flood.source().file(),
          "has times of its own. Leave out the arrival time (--arrival), or shift its clock instead"
              + " (--flood-start).");
    }
  }

  static BadInputException arrivalMissing(Path path) {
    return SourceFiles.badInput(
        path,
        "does not say when the water comes. Give the arrival time (--arrival), or say that it holds"
            + " arrival times (--flood-kind arrival-time). Give a folder for a series of rasters"
            + " (--flood-kind depth-series).");
  }

  static BadInputException groundMissing(Path path) {
    return SourceFiles.badInput(
        path,
        "holds water levels, from which the ground must be taken. Give an elevation raster"
            + " (--ground).");
  }
}
