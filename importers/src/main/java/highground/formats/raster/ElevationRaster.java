package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.study.Terrain;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A raster of ground elevations (a digital terrain model), in metres. It gives high ground, and
 * turns water levels into depths.
 */
public final class ElevationRaster {
  /** No land lies outside these heights. A value beyond them is a no-data mark or deep sea. */
  private static final double LOWEST_METRES = -900;

  private static final double HIGHEST_METRES = 8_900;
  private static final double MAX_DRAWN_CELLS = 500_000;

  private final Source source;
  private final Bands bands;
  private final Raster raster;
  private final double metresPerUnit;

  /**
   * Reads the raster. Its unit is the first that is known of: {@code givenUnit}, the file's own
   * unit, feet if {@code waterUnit} is feet, and metres.
   */
  public ElevationRaster(
      Source source, @Nullable LengthUnit givenUnit, @Nullable LengthUnit waterUnit, Notes notes) {
    this.source = source;
    bands = Bands.open(source, Bands.Role.GROUND);
    raster = bands.readOnlyBand();
    LengthUnit unit =
        Optional.ofNullable(givenUnit)
            .or(() -> LengthUnit.named(bands.unit()))
            .orElse(waterUnit == LengthUnit.FT ? waterUnit : LengthUnit.M);
    metresPerUnit = unit.metres();
    DoubleSummaryStatistics heights =
        IntStream.range(0, bands.grid().cellCount())
            .mapToDouble(cell -> heightMetres(raster.value(cell), metresPerUnit))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (heights.getCount() == 0) {
      throw SourceFiles.badInput(source.file(), "holds no height. Give an elevation raster.");
    }
    String text =
        String.format(
            Locale.ROOT,
            "%s: read in %s (--ground-unit), the ground lies from %.1f to %.1f m.",
            bands.title(),
            unit.key(),
            heights.getMin(),
            heights.getMax());
    CoordinateSystem system =
        givenUnit == null
                && unit == LengthUnit.M
                && bands.unit().isEmpty()
                && source.coordinateSystem().isEmpty()
            ? bands.coordinateSystem()
            : null;
    if (system != null && system.isInFeet()) {
      notes.warn(text + " Its coordinates are in feet, so its heights may be too.");
    } else if (givenUnit == null
        && bands.unit().isEmpty()
        && waterUnit != null
        && waterUnit != LengthUnit.M) {
      notes.warn(
          text + " The water is in " + waterUnit.key() + ". Check that this is the ground's unit.");
    } else {
      notes.info(text);
    }
  }

  /** A height of ground or water in metres; NaN for a no-data mark. */
  public static double heightMetres(float value, double metresPerUnit) {
    double metres = value * metresPerUnit;
    return metres < LOWEST_METRES || metres > HIGHEST_METRES || Raster.isNoDataMark(value)
        ? Double.NaN
        : metres;
  }

  public Warp warp(Placement placement) {
    return placement.warp(source, bands);
  }

  public Warp warp(Placement placement, Grid grid) {
    return placement.warp(source, bands, grid);
  }

  /** The elevation of a cell of the warped grid, or NaN if it is unknown. */
  public double elevationMetres(Warp warp, int cell) {
    return heightMetres(raster.value(warp.sourceCell(cell)), metresPerUnit);
  }

  /**
   * The terrain at a resolution that is coarse enough to draw. Unknown ground becomes flat land.
   */
  public Terrain terrain(Warp warp) {
    Grid coarse = warp.grid().coarsened(MAX_DRAWN_CELLS);
    float[] metres = new float[coarse.cellCount()];
    for (int cell = 0; cell < metres.length; cell++) {
      Point middle = coarse.centreOf(cell);
      int fine = warp.grid().cellAt(middle.x(), middle.y());
      double height = fine == Grid.OUTSIDE ? Double.NaN : elevationMetres(warp, fine);
      metres[cell] = Double.isNaN(height) ? 2 : (float) height;
    }
    return new Terrain(coarse, metres);
  }
}
