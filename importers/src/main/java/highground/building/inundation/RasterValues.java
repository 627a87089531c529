package highground.building.inundation;

import highground.formats.raster.Bands;
import highground.formats.raster.Raster;
import highground.formats.raster.Warp;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;

/**
 * Turns the values of a flood's rasters into metres, by their unit or their classes. It keeps track
 * of the cells that hold no measurement.
 */
final class RasterValues {
  private final String title;
  private final FloodSource flood;
  private final DepthClasses classes;
  private final Warp warp;
  private final Notes notes;
  private final boolean hasUnit;
  private final double metresPerUnit;
  private final BitSet masked = new BitSet();
  private final SortedSet<Float> marksSeen = new TreeSet<>();
  private final DepthSurvey survey = new DepthSurvey();

  RasterValues(String title, FloodSource flood, Bands first, Warp warp, Notes notes) {
    this.title = title;
    this.flood = flood;
    this.warp = warp;
    this.notes = notes;
    classes = flood.coding().depthClasses();
    Optional<LengthUnit> unit =
        classes.isEmpty()
            ? Optional.ofNullable(flood.unit()).or(() -> first.lengthUnit("--flood-unit"))
            : Optional.empty();
    hasUnit = unit.isPresent() || !classes.isEmpty();
    metresPerUnit = unit.orElse(LengthUnit.M).metres();
    if (!hasUnit) {
      warnOfUnitInName();
    }
  }

  private void warnOfUnitInName() {
    Optional<LengthUnit> inName =
        LengthUnit.inName(SourceFiles.stem(flood.source().file()))
            .filter(unit -> unit != LengthUnit.M);
    if (inName.isPresent()) {
      notes.warnOfSafety(
          title
              + ": has \""
              + inName.get().key()
              + "\" in its name, but is read as metres. Say which unit it has (--flood-unit).",
          List.of(),
          DepthDoubts.unitRemedy(inName.get()),
          DepthDoubts.unitRemedy(LengthUnit.M));
    }
  }

  /** False if the values are merely taken to be metres. */
  boolean hasUnit() {
    return hasUnit;
  }

  boolean isMasked(int cell) {
    return masked.get(cell);
  }

  /** The metres in each cell of one frame; NaN where there is no measurement. */
  IntToDoubleFunction metres(Raster raster) {
    NoDataMarks marks = NoDataMarks.amongLengths(raster, warp, metresPerUnit);
    if (!classes.isEmpty()) {
      return metresOfClasses(raster, marks);
    }
    for (int cell = 0; cell < warp.grid().cellCount(); cell++) {
      int sourceCell = warp.sourceCell(cell);
      float value = raster.value(sourceCell);
      if (marks.contains(value)) {
        maskMark(cell, value);
      } else if (raster.isMasked(sourceCell)) {
        masked.set(cell);
      } else {
        survey.add(value);
      }
    }
    return cell -> {
      float value = raster.value(warp.sourceCell(cell));
      return marks.contains(value) || (value < 0 && Raster.isNoDataMark(value))
          ? Double.NaN
          : value * metresPerUnit;
    };
  }

  private void maskMark(int cell, float value) {
    masked.set(cell);
    if (marksSeen.size() < 10) {
      marksSeen.add(Math.min(value, 1e12f));
    }
  }

  private IntToDoubleFunction metresOfClasses(Raster raster, NoDataMarks marks) {
    Map<Float, Optional<DepthRange>> depthOfValue = new HashMap<>();
    SortedSet<Float> unlisted = new TreeSet<>();
    float[] metres = new float[warp.grid().cellCount()];
    for (int cell = 0; cell < metres.length && unlisted.size() < 100; cell++) {
      int sourceCell = warp.sourceCell(cell);
      float value = raster.value(sourceCell);
      Optional<DepthRange> depth =
          depthOfValue.computeIfAbsent(value, each -> classes.depthOf(each.toString()));
      metres[cell] =
          depth.isPresent() ? (float) depth.get().metres(flood.closingDepthMetres()) : Float.NaN;
      if (raster.isMasked(sourceCell)) {
        masked.set(cell);
      } else if (depth.isEmpty() && marks.contains(value)) {
        maskMark(cell, value);
      } else if (depth.isEmpty()
          && !Float.isNaN(value)
          && !(value < 0 && Raster.isNoDataMark(value))) {
        unlisted.add(value);
      }
    }
    if (!unlisted.isEmpty()) {
      throw new BadInputException(
          title
              + ": has classes without a depth. "
              + DepthClasses.request(unlisted.stream().map(Ranges::plain).toList()));
    }
    return cell -> metres[cell];
  }

  /** Names the no-data marks that the frames held. */
  void reportMarks() {
    if (!marksSeen.isEmpty()) {
      notes.warn(
          title
              + ": has cells of "
              + Notes.firstFew(marksSeen.stream().map(Ranges::plain).toList())
              + ", far from all other values. They are read as no data, so they stop nobody and"
              + " are no safe ground.");
    }
  }

  /** Checks that the frames held depths. Returns false if they may have held classes. */
  boolean checkDepths() {
    if (!hasUnit) {
      DepthDoubts.checkUnnamedUnit(title, survey, notes);
    }
    return !flood.coding().classes().isEmpty()
        ? classes.isEmpty()
        : !DepthDoubts.warnOfClasses(title + ":", survey, metresPerUnit, notes);
  }
}
