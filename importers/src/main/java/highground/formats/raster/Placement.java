package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Places rasters and meshes in the study's coordinate system, and crops them to the area that
 * matters.
 *
 * @param assumedSystem gives the coordinate system of a file that names none
 * @param target the study's coordinate system
 * @param area the area to keep, in the study's coordinates
 */
public record Placement(
    Function<Path, CoordinateSystem> assumedSystem,
    CoordinateSystem target,
    Bounds area,
    Notes notes) {
  public CoordinateSystem systemOf(Source source, @Nullable CoordinateSystem named) {
    return !source.coordinateSystem().isEmpty()
        ? CoordinateSystem.of(source.coordinateSystem())
        : named != null ? named : assumedSystem.apply(source.file());
  }

  public Reprojection reprojection(Source source, Bands bands) {
    return Reprojection.of(
        source.file(),
        systemOf(source, bands.coordinateSystem()),
        target,
        bands.grid().bounds().centre(),
        notes);
  }

  /**
   * Warps a raster onto a grid that is at least as fine as the file's own, within the limit on
   * cells.
   */
  public Warp warp(Source source, Bands bands) {
    return Warp.of(bands.grid(), reprojection(source, bands), area)
        .orElseThrow(() -> noOverlapError(source, systemOf(source, bands.coordinateSystem())));
  }

  /** Warps a raster onto the grid of another raster. */
  public Warp warp(Source source, Bands bands, Grid grid) {
    return Warp.onto(grid, bands.grid(), reprojection(source, bands).inverse());
  }

  public BadInputException noOverlapError(Source source, CoordinateSystem system) {
    return SourceFiles.badInput(
        source.file(),
        "does not overlap the streets. Check that it is for this town, and that it is really in "
            + system
            + ".");
  }
}
