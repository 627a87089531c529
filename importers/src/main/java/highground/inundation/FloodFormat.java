package highground.inundation;

import highground.layer.LayerFiles;
import highground.netcdf.NetCdfFile;
import highground.raster.Raster;
import highground.source.SourceFiles;
import highground.source.XmlFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** The ways in which a flood can come. */
public enum FloodFormat {
  /** A raster, a folder of them, or a NetCDF grid. */
  RASTERS,
  POLYGONS,
  ANUGA,
  MATSIM;

  public static FloodFormat of(Path path) {
    SourceFiles.requireExisting(path);
    if (XmlFile.isNamedLikeOne(path)) {
      return MATSIM;
    }
    if (NetCdfFile.isOne(path)) {
      return new NetCdfFile(path).variable("volumes").isPresent() ? ANUGA : RASTERS;
    }
    boolean holdsRasters =
        Files.isDirectory(path)
            && SourceFiles.filesIn(path).stream().anyMatch(Raster::isNamedLikeOne);
    return !holdsRasters && LayerFiles.isOne(path) && !LayerFiles.isTable(path)
        ? POLYGONS
        : RASTERS;
  }
}
