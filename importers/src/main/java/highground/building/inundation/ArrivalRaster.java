package highground.building.inundation;

import highground.formats.raster.Bands;
import highground.formats.raster.Raster;
import highground.formats.raster.Warp;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.formats.source.TimeUnits;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import highground.model.network.ChangeEvents;
import highground.model.study.Remedy;
import java.util.Arrays;
import java.util.BitSet;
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
  private final BitSet masked = new BitSet();
  private final BitSet zeros = new BitSet();
  private final Notes notes;
  private boolean hasEmptyCells;

  ArrivalRaster(Bands bands, Warp warp, FloodTiming timing, Notes notes) {
    this.warp = warp;
    this.notes = notes;
    source = bands.title();
    Raster raster = bands.readOnlyBand();
    NoDataMarks marks = NoDataMarks.amongTimes(raster, warp);
    seconds = new int[warp.grid().cellCount()];
    double latest =
        IntStream.range(0, seconds.length)
            .mapToDouble(cell -> raster.value(warp.sourceCell(cell)))
            .filter(value -> value > 0 && !marks.contains((float) value))
            .max()
            .orElse(0);
    double secondsPerUnit = secondsPerUnit(bands, timing, latest);
    BitSet tooLate = new BitSet();
    Arrays.fill(seconds, ChangeEvents.NEVER);
    for (int cell = 0; cell < seconds.length; cell++) {
      int sourceCell = warp.sourceCell(cell);
      float value = raster.value(sourceCell);
      if (raster.isMasked(sourceCell) || marks.contains(value)) {
        masked.set(cell);
      } else if (value * secondsPerUnit > FloodTiming.LATEST_SECONDS) {
        tooLate.set(cell);
      } else if (value > 0) {
        seconds[cell] = timing.secondsSinceWarning(value * secondsPerUnit);
      } else if (value == 0) {
        zeros.set(cell);
      } else {
        hasEmptyCells |= sourceCell != Grid.OUTSIDE;
      }
    }
    if (Arrays.stream(seconds).allMatch(time -> time == ChangeEvents.NEVER)) {
      throw SourceFiles.badInput(
          bands.file(),
          "holds no arrival time near the streets. Check that it is for this town, and holds times"
              + " above 0 and within two weeks.");
    }
    if (!tooLate.isEmpty()) {
      masked.or(tooLate);
      notes.warnOfSafety(
          source
              + ": has times more than two weeks after the warning, which are read as no data."
              + " Check what its times count (--time-unit).",
          CellPlaces.of(warp.grid(), tooLate));
    }
  }

  /** The unit that the user gives, or else the file, or else the file's name. */
  private double secondsPerUnit(Bands bands, FloodTiming timing, double latest) {
    if (timing.unitSeconds() != null) {
      return timing.secondsPerBareUnit();
    }
    OptionalDouble declared = TimeUnits.secondsPerUnit(bands.unit());
    if (declared.isPresent()) {
      return declared.getAsDouble();
    }
    String name = SourceFiles.stem(bands.file());
    OptionalDouble inName = TimeUnits.secondsPerUnitInName(name);
    if (inName.isEmpty()) {
      timing.warnIfTooFast(source, latest, notes);
    }
    double unit = inName.orElse(1);
    if (unit == 1) {
      return unit;
    }
    String word = unit == 60 ? "minutes" : unit == 3600 ? "hours" : "days";
    // A longer unit delays the water. So a "min" or "h", which may mean something else, is believed
    // only if seconds make no sense.
    boolean isClear = name.matches("(?i).*(minut|menit|分|\\(min\\)|hour|hrs|hora|heure).*");
    if ((isClear || latest < FloodTiming.SUSPICIOUSLY_FAST_SECONDS)
        && latest * unit <= FloodTiming.LATEST_SECONDS) {
      notes.info(source + ": its times are read as " + word + ", as its name says (--time-unit).");
      return unit;
    }
    notes.warnOfSafety(
        source
            + ": its name suggests "
            + word
            + ", but its times reach "
            + Notes.number(Math.round(latest))
            + " and are read as seconds. Say what they count (--time-unit).",
        List.of(),
        Remedy.of("time-unit", unit == 60 ? "min" : unit == 3600 ? "h" : "d"),
        Remedy.of("time-unit", "s"));
    return 1;
  }

  /** The flood for the case that only arrival times are known, and no depths. */
  SingleFrameFlood withoutDepths() {
    String zerosStayDry = source + ": cells of 0 are read as ground that the water never reaches";
    if (!zeros.isEmpty() && hasEmptyCells) {
      notes.warnOfSafety(
          zerosStayDry
              + ". It has empty cells too, so 0 may mean that water stands there from the start. If"
              + " so, give those cells 1 s.",
          CellPlaces.of(warp.grid(), zeros));
    } else if (!zeros.isEmpty()) {
      notes.warn(zerosStayDry + ". If water stands there from the start, give them 1 s.");
    }
    return new SingleFrameFlood(
        source,
        warp.grid(),
        cell ->
            masked.get(cell)
                ? Double.NaN
                : seconds[cell] == ChangeEvents.NEVER ? 0 : SingleFrameFlood.UNKNOWN_DEPTH_METRES,
        cell -> seconds[cell],
        cell -> warp.sourceCell(cell) != Grid.OUTSIDE,
        masked::get,
        FloodDepths.Detail.NONE,
        Set.of());
  }

  /**
   * The arrival time of each cell. A wet cell without a time takes the time of the nearest cell
   * that has one.
   */
  IntUnaryOperator arrivalSeconds(IntPredicate isWet) {
    Grid grid = warp.grid();
    BitSet untimed = new BitSet();
    IntStream.range(0, seconds.length)
        .filter(cell -> seconds[cell] == ChangeEvents.NEVER && isWet.test(cell))
        .forEach(untimed::set);
    if (!untimed.isEmpty()) {
      notes.warnOfSafety(
          source
              + ": has no time for some flooded cells, which take that of the nearest cell that has"
              + " one."
              + (untimed.intersects(zeros) ? " A time of 0 counts as no time." : ""),
          CellPlaces.of(warp.grid(), untimed));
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
