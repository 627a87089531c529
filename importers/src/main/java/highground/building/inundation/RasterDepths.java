package highground.building.inundation;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.raster.ElevationRaster;
import highground.formats.raster.Placement;
import highground.formats.raster.Warp;
import highground.formats.source.LengthUnit;
import highground.formats.source.Source;
import highground.model.geometry.Grid;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Converts a flood's rasters to depths in metres. If the rasters hold water levels, it subtracts
 * the ground.
 */
final class RasterDepths implements DepthSeries {

  /** A lower water level is a no-data mark. */
  private static final double LOWEST_LEVEL_METRES = -900;

  private final String source;
  private final RasterFrames frames;
  private final List<Integer> seconds;
  private final List<Integer> rasterIndices;
  private final RasterValues values;
  private final Set<Assumption> guesses = EnumSet.noneOf(Assumption.class);
  private final Warp warp;

  /** The ground elevation of each cell, or null if the rasters hold depths. */
  private final float @Nullable [] groundMetres;

  RasterDepths(
      FloodSource flood,
      RasterFrames frames,
      @Nullable ElevationRaster ground,
      Placement placement) {
    this.frames = frames;
    source = frames.title();

    SortedMap<Integer, Integer> timetable =
        frames.hasTimes() ? frames.framesBySeconds(flood.timing()) : new TreeMap<>(Map.of(0, 0));
    seconds = List.copyOf(timetable.keySet());
    rasterIndices = List.copyOf(timetable.values());
    CoordinateSystem system = placement.systemOf(flood.source(), frames.system());
    Source placed = flood.source().withCoordinateSystem(system.definition());
    Warp waterWarp = placement.warp(placed, frames.first());
    if (ground == null) {
      guesses.add(Assumption.ABOVE_GROUND);
      warp = waterWarp;
      groundMetres = null;
    } else {
      // Use the finer grid of the two, water level or ground, because the depth varies with both.
      Warp groundWarp = ground.warp(placement);
      boolean groundIsFiner = groundWarp.grid().cellWidth() < waterWarp.grid().cellWidth();
      warp = groundIsFiner ? placement.warp(placed, frames.first(), groundWarp.grid()) : waterWarp;
      Warp groundOnGrid = groundIsFiner ? groundWarp : ground.warp(placement, waterWarp.grid());
      groundMetres = new float[warp.grid().cellCount()];
      for (int cell = 0; cell < groundMetres.length; cell++) {
        groundMetres[cell] = (float) ground.elevationMetres(groundOnGrid, cell);
      }
    }
    values = new RasterValues(source, flood, frames.first(), warp, placement.notes());
    if (!values.hasUnit()) {
      guesses.add(Assumption.IN_METRES);
      if (system.isInFeet()) {
        placement
            .notes()
            .warnOfSafety(
                source
                    + ": its coordinates are in feet, but its depths are read as metres. Say which"
                    + " unit they have (--flood-unit).",
                List.of(),
                DepthDoubts.unitRemedy(LengthUnit.FT),
                DepthDoubts.unitRemedy(LengthUnit.M));
      }
    }
  }

  @Override
  public String title() {
    return source;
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
  public Set<Assumption> assumptions() {
    return guesses;
  }

  @Override
  public boolean covers(int cell) {
    return warp.sourceCell(cell) != Grid.OUTSIDE
        && (groundMetres == null || !Float.isNaN(groundMetres[cell]));
  }

  @Override
  public boolean isMasked(int cell) {
    return values.isMasked(cell);
  }

  @Override
  public IntToDoubleFunction depthsMetres(int frame) {
    IntToDoubleFunction metres = values.metres(frames.read(rasterIndices.get(frame)));
    float[] ground = groundMetres;
    if (frame == seconds.size() - 1) {
      values.reportMarks();
      if (ground == null && !values.checkDepths()) {
        // Classes are steep at the water's edge too, and are no water levels.
        guesses.remove(Assumption.ABOVE_GROUND);
      }
    }
    if (ground == null) {
      return metres;
    }
    return cell -> {
      double level = metres.applyAsDouble(cell);
      // A negative depth would mark the cell as sea.
      return level < LOWEST_LEVEL_METRES ? Double.NaN : Math.max(0, (float) level - ground[cell]);
    };
  }
}
