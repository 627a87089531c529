package highground.building.inundation;

import highground.formats.raster.Bands;
import highground.formats.raster.Raster;
import highground.formats.raster.Warp;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.formats.source.TimeUnits;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.network.ChangeEvents;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Reads a raster of the water's arrival times, and converts them to seconds since the warning. */
final class ArrivalRaster {

  private final String source;
  private final Warp warp;
  private final int[] seconds;
  private final Notes notes;

  ArrivalRaster(Bands bands, Warp warp, FloodTiming timing, Notes notes) {
    this.warp = warp;
    this.notes = notes;
    source = bands.title();
    Raster raster = bands.readOnlyBand();
    OptionalDouble named =
        timing.unitSeconds() != null
            ? OptionalDouble.of(timing.secondsPerBareUnit())
            : TimeUnits.secondsPerUnit(bands.unit());
    double secondsPerUnit = named.orElse(1);
    seconds = new int[warp.grid().cellCount()];
    double latest = 0;
    boolean anyZero = false;
    for (int cell = 0; cell < seconds.length; cell++) {
      float value = raster.value(warp.sourceCell(cell));
      boolean waterArrives =
          value > 0
              && !Raster.isNoDataMark(value)
              && value * secondsPerUnit <= FloodTiming.LATEST_SECONDS;
      seconds[cell] =
          waterArrives ? timing.secondsSinceWarning(value * secondsPerUnit) : ChangeEvents.NEVER;
      latest = waterArrives ? Math.max(latest, value * secondsPerUnit) : latest;
      anyZero |= value == 0;
    }
    if (latest == 0) {
      throw SourceFiles.badInput(
          bands.file(),
          "holds no arrival time near the streets. Check that it is for this town, and holds times"
              + " above 0.");
    }

    if (anyZero) {
      notes.warn(
          source
              + ": cells of 0 are read as having no arrival time, as most programs mean them. If"
              + " water stands there from the start, give them 1 s.");
    }
  }

  /** The flood for the case that only arrival times are known, and no depths. */
  SingleFrameFlood withoutDepths() {
    return new SingleFrameFlood(
        source,
        warp.grid(),
        cell -> seconds[cell] == ChangeEvents.NEVER ? 0 : SingleFrameFlood.UNKNOWN_DEPTH_METRES,
        cell -> seconds[cell],
        cell -> warp.sourceCell(cell) != Grid.OUTSIDE,
        FloodDepths.Detail.NONE,
        Set.of());
  }

  /**
   * The arrival time of each cell. A wet cell without a time takes the time of the nearest cell
   * that has one.
   */
  IntUnaryOperator arrivalSeconds(IntPredicate isWet) {
    Grid grid = warp.grid();
    List<Point> untimed =
        IntStream.range(0, seconds.length)
            .filter(cell -> seconds[cell] == ChangeEvents.NEVER && isWet.test(cell))
            .limit(1000)
            .mapToObj(grid::centreOf)
            .toList();
    if (!untimed.isEmpty()) {
      notes.warn(
          source
              + ": has no time for some flooded cells, which take that of the nearest cell that has"
              + " one.",
          untimed);
      int[] queue =
          Arrays.copyOf(
              IntStream.range(0, seconds.length)
                  .filter(cell -> seconds[cell] != ChangeEvents.NEVER)
                  .toArray(),
              seconds.length);
      int end = (int) Arrays.stream(seconds).filter(time -> time != ChangeEvents.NEVER).count();
      for (int next = 0; next < end; next++) {
        int cell = queue[next];
        int column = cell % grid.columns();
        for (int other :
            new int[] {
              column > 0 ? cell - 1 : -1,
              column + 1 < grid.columns() ? cell + 1 : -1,
              cell - grid.columns(),
              cell + grid.columns()
            }) {
          if (other >= 0 && other < seconds.length && seconds[other] == ChangeEvents.NEVER) {
            seconds[other] = seconds[cell];
            queue[end++] = other;
          }
        }
      }
    }
    return cell -> seconds[cell];
  }
}
