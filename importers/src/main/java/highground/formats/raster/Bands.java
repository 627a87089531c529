package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rasters of one file, which all share a grid. Each raster format implements this interface.
 * Bands are read one at a time, when they are needed.
 */
public interface Bands {
  /** The {@link #attribute} that names a NetCDF variable. GDAL keeps it under this key. */
  String VARIABLE_NAME = "netcdf_varname";

  Path file();

  GeoTransform geoTransform();

  /** The grid of the cells. A {@link Placement} says where it lies in the study. */
  default Grid grid() {
    return geoTransform().grid();
  }

  /** The coordinate system that the file names, or null. An unreadable one is refused. */
  @Nullable CoordinateSystem coordinateSystem();

  int bandCount();

  /** Reads one band. Bands are numbered from 0. */
  Raster read(int band);

  /** The unit of the values, in the file's words; empty if it does not say. */
  String unit();

  /**
   * The unit of length that the file names, or empty if it names none. Any other unit is refused,
   * so ask only if the user has not given one.
   *
   * @param flag the option that gives the unit, such as "--flood-unit"
   */
  default Optional<LengthUnit> lengthUnit(String flag) {
    Optional<LengthUnit> named = LengthUnit.named(unit());
    if (named.isEmpty() && !LengthUnit.isUnstated(unit())) {
      throw SourceFiles.badInput(
          file(),
          "gives its values in \""
              + unit()
              + "\", which is no known unit of length. Check that it is the right raster, and say"
              + " which unit it has ("
              + flag
              + ").");
    }
    return named;
  }

  /**
   * The time of each band, or an empty list if the file gives no times. A time without a unit is
   * multiplied by {@code secondsPerBareUnit}.
   */
  List<Double> bandSeconds(double secondsPerBareUnit);

  /**
   * A CF attribute of the values, such as "positive" or "standard_name"; empty if there is none.
   */
  String attribute(String key);

  /** Notes what had to be assumed to read the file. */
  void noteAssumptions(Notes notes);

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
    UnreadRasterFormats.refuse(file);
    if (Files.isDirectory(file)) {
      throw SourceFiles.badInput(file, "is a folder. Give one raster file here.");
    }
    if (NetCdfFile.isNetCdf(file)) {
      return NetCdfGrid.open(source, role);
    }
    return TiffTags.isTiff(file) ? GeoTiff.open(file) : AsciiGrid.read(file);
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
