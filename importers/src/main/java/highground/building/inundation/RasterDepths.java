package highground.building.inundation;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.raster.ElevationRaster;
import highground.formats.raster.Placement;
import highground.formats.raster.Raster;
import highground.formats.raster.Warp;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.model.geometry.Grid;
import highground.model.validation.Ranges;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  /**
   * No flood is this deep on land. A larger value is a no-data mark that the file does not declare.
   */
  private static final double DEEPEST_METRES = 600;

  private final String source;
  private final RasterFrames frames;
  private final List<Integer> seconds;
  private final List<Integer> rasterIndices;
  private final double metresPerUnit;
  private final Set<Assumption> guesses = EnumSet.noneOf(Assumption.class);
  private final Warp warp;
  private final Notes notes;

  /** The ground elevation of each cell, or null if the rasters hold depths. */
  private final float @Nullable [] groundMetres;

  private boolean warnedOfMarks;

  RasterDepths(
      FloodSource flood,
      RasterFrames frames,
      @Nullable ElevationRaster ground,
      Placement placement) {
    this.frames = frames;
    source = frames.title();
    notes = placement.notes();
    SortedMap<Integer, Integer> timetable =
        frames.hasTimes() ? frames.framesBySeconds(flood.timing()) : new TreeMap<>(Map.of(0, 0));
    seconds = List.copyOf(timetable.keySet());
    rasterIndices = List.copyOf(timetable.values());
    CoordinateSystem system = placement.systemOf(flood.source(), frames.system());
    Source placed = flood.source().withCoordinateSystem(system.definition());
    Optional<LengthUnit> unit =
        Optional.ofNullable(flood.unit()).or(() -> LengthUnit.named(frames.first().unit()));
    metresPerUnit = unit.orElse(LengthUnit.M).metres();
    if (unit.isEmpty()) {
      guesses.add(Assumption.IN_METRES);
      if (system.isInFeet()) {
        notes.warn(
            source
                + ": its coordinates are in feet, but its depths are read as metres. Say which unit"
                + " they have (--flood-unit).");
      }
    }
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
  public IntToDoubleFunction depthsMetres(int frame) {
    Raster raster = frames.read(rasterIndices.get(frame));
    float[] ground = groundMetres;
    if (ground != null) {
      // A negative depth would mark the cell as sea.
      return cell ->
          Math.max(
              0,
              (float)
                      ElevationRaster.heightMetres(
                          raster.value(warp.sourceCell(cell)), metresPerUnit)
                  - ground[cell]);
    }
    return cell -> {
      float value = raster.value(warp.sourceCell(cell));
      if (value > 0 && (value * metresPerUnit > DEEPEST_METRES || Raster.isNoDataMark(value))) {
        warnOfNoDataMarks(value);
        return Double.NaN;
      }
      return value < 0 && Raster.isNoDataMark(value) ? Double.NaN : value * metresPerUnit;
    };
  }

  private void warnOfNoDataMarks(float value) {
    if (!warnedOfMarks) {
      notes.warn(
          source
              + ": has cells of "
              + Ranges.plain(Math.min(value, 1e12))
              + ", which is no depth. All such cells are taken as unknown and dry. If the unit is"
              + " not metres, say which it is (--flood-unit).");
      warnedOfMarks = true;
    }
  }
}
