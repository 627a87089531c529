package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rasters of one file, which all share a grid. Each raster format implements this interface.
 * Bands are read one at a time, when they are needed.
 */
public interface Bands {
  Path file();

  Grid grid();

  /** The coordinate system that the file names, or null. */
  @Nullable CoordinateSystem coordinateSystem();

  int bandCount();

  /** Reads one band. Bands are numbered from 0. */
  Raster read(int band);

  /** The unit of the values, in the file's words; empty if it does not say. */
  String unit();

  /**
   * The time of each band, or an empty list if the file gives no times. A time without a unit is
   * multiplied by {@code secondsPerBareUnit}.
   */
  List<Double> bandSeconds(double secondsPerBareUnit);

  /** The name to use in messages. */
  default String title() {
    return String.valueOf(file().getFileName());
  }

  /** What a raster is needed for. The role selects one variable of a file that holds several. */
  enum Role {
    /** Water depths if the file has them, and otherwise water levels. */
    WATER,
    DEPTH,
    LEVEL,
    ARRIVAL,
    GROUND,
    ANY
  }

  /** Opens a file by its content, whatever its name says. */
  static Bands open(Source source, Role role) {
    Path file = source.file();
    SourceFiles.requireExisting(file);
    if (Files.isDirectory(file)) {
      throw SourceFiles.badInput(file, "is a folder. Give one raster file here.");
    }
    if (NetCdfFile.isNetCdf(file)) {
      return NetCdfGrid.open(source, role);
    }
    return TiffTags.isTiff(file) ? GeoTiff.open(file) : new SingleBand(file, AsciiGrid.read(file));
  }

  /** Reads the only band. A file with several bands is refused. */
  default Raster readOnlyBand() {
    if (bandCount() != 1) {
      throw SourceFiles.badInput(
          file(),
          "has "
              + bandCount()
              + " bands, as a coloured picture or a series does. Give a raster of one band here.");
    }
    return read(0);
  }
}
