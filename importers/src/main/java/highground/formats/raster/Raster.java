package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cell values of one band, on their grid. A cell without data is NaN. */
public final class Raster {
  private final Grid grid;
  private final float[] values;
  private final BitSet masked;
  private final @Nullable CoordinateSystem coordinateSystem;

  /** Keeps the array without copying it, and sets its masked cells to NaN. */
  Raster(Grid grid, float[] values, BitSet masked, @Nullable CoordinateSystem coordinateSystem) {
    this.grid = grid;
    this.values = values;
    this.masked = masked;
    this.coordinateSystem = coordinateSystem;
    masked.stream().forEach(cell -> values[cell] = Float.NaN);
  }

  /** Reads a file of one band. */
  public static Raster read(Path file) {
    Bands bands = Bands.open(Source.of(file), Bands.Role.ANY);
    Raster band = bands.readOnlyBand();
    return new Raster(bands.grid(), band.values, band.masked, bands.coordinateSystem());
  }

  /** True for the values that programs write for "no data", often without saying so. */
  public static boolean isNoDataMark(float value) {
    float size = Math.abs(value);
    return size >= 9999
        && (size == 9999
            || size == 32_767
            || size == 32_768
            || size == 65_535
            || size == 99_999
            || size >= 999_999);
  }

  public static boolean hasRasterExtension(Path file) {
    return Set.of("asc", "tif", "tiff", "geotiff").contains(SourceFiles.extension(file));
  }

  static GeoTransform requireValid(Path file, GeoTransform transform) {
    Grid grid = transform.grid();
    if (!(grid.columns() > 0
        && grid.rows() > 0
        && grid.cellWidth() > 0
        && grid.cellHeight() > 0
        && Math.abs(transform.signedCellArea()) > 0
        && Double.isFinite(grid.bounds().east() + grid.bounds().south()))) {
      throw SourceFiles.badInput(
          file, "has a size or cell size that is not above 0. Export the raster again.");
    }
    if ((long) grid.columns() * grid.rows() > InputLimits.MAX_RASTER_CELLS) {
      throw SourceFiles.badInput(
          file,
          "has "
              + grid.columns()
              + " by "
              + grid.rows()
              + " cells, and the limit is "
              + Notes.count(InputLimits.MAX_RASTER_CELLS, "cell")
              + ". Clip it to the town, or make its cells larger.");
    }
    return transform;
  }

  public Grid grid() {
    return grid;
  }

  public float value(int cell) {
    return cell == Grid.OUTSIDE ? Float.NaN : values[cell];
  }

  /**
   * True where the file says that the value is unknown: a mask hides the cell, it was never
   * written, or it is outside the valid range. Its value is NaN. An ordinary no-data cell is not
   * masked, because many flood models write no data for dry land.
   */
  public boolean isMasked(int cell) {
    return cell != Grid.OUTSIDE && masked.get(cell);
  }

  /** The coordinate system that the file names, or null. */
  public @Nullable CoordinateSystem coordinateSystem() {
    return coordinateSystem;
  }
}
