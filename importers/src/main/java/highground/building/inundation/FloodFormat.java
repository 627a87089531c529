package highground.building.inundation;

import highground.formats.mesh.MeshFormats;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.raster.Raster;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.formats.vector.LayerFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/** The families of flood files. Each family is read in its own way, and has its own options. */
public enum FloodFormat {
  /** A raster, a folder of them, or a NetCDF grid. */
  RASTERS,
  /** A GIS layer of flooded areas. */
  POLYGONS,
  /** Results on a mesh: ANUGA, or any other format that {@link MeshFormats} lists. */
  MESH,
  /** MATSim's network change events. */
  MATSIM;

  public static FloodFormat of(Path path) {
    SourceFiles.requireExisting(path);
    if (XmlFile.hasXmlExtension(path)) {
      return MATSIM;
    }
    if (MeshFormats.isMesh(path)) {
      return MESH;
    }
    if (NetCdfFile.isNetCdf(path)) {
      return RASTERS;
    }
    boolean holdsRasters =
        Files.isDirectory(path)
            && SourceFiles.filesIn(path).stream().anyMatch(Raster::hasRasterExtension);
    return !holdsRasters && LayerFiles.holdsLayers(path) && !LayerFiles.isTable(path)
        ? POLYGONS
        : RASTERS;
  }
}
