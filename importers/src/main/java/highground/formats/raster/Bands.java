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

/** The rasters of one file, which share a grid. They are read one at a time, as asked for. */
public interface Bands {
  Path file();

  Grid grid();

  /** Null if the file names none. */
  @Nullable CoordinateSystem system();

  int count();

  /** Bands count from 0. */
  Raster read(int band);

  /** The unit of the values, in the file's words; empty if it does not say. */
  String unit();

  /** Each band's time; none if the file does not say. */
  List<Double> seconds(double secondsPerBareUnit);

  /** What to call it in messages. */
  default String title() {
    return String.valueOf(file().getFileName());
  }

  /** What a raster is wanted for, which picks it out of a file that holds several. */
  enum Role {
    /** Depths, or else levels. */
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
      throw SourceFiles.bad(file, "is a folder. Give one raster file here.");
    }
    if (NetCdfFile.isOne(file)) {
      return NetCdfGrid.open(source, role);
    }
    return TiffTags.isOne(file) ? GeoTiff.open(file) : new OneBand(file, AsciiGrid.read(file));
  }

  /** The band of a file that must have no other. */
  default Raster only() {
    if (count() != 1) {
      throw SourceFiles.bad(
          file(),
          "has "
              + count()
              + " bands, as a coloured picture or a series does. Give a raster of one band here.");
    }
    return read(0);
  }
}
