package highground.building.inundation;

import highground.formats.raster.Raster;
import highground.formats.raster.Warp;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * The large values with which a raster marks missing data without declaring so. A mark is a round
 * value that stands far from the rest. Within a spread of values it is a measurement, as 9999 is
 * among depths in millimetres.
 */
final class NoDataMarks {
  private static final float LEAST_MARK = 255;

  /** No depth or time is this large, in any unit. */
  private static final float ALWAYS_A_MARK = 999_999;

  private static final double DEEPEST_ON_LAND_METRES = 100;
  private static final double ORDINARY_METRES = 20;

  private final double[] marks;

  private NoDataMarks(double[] marks) {
    this.marks = marks;
  }

  /** The marks among times. Only the best-known marks count, since round times are common. */
  static NoDataMarks amongTimes(Raster raster, Warp warp) {
    return amongLengths(raster, warp, 0);
  }

  /** The marks among depths or water levels. */
  static NoDataMarks amongLengths(Raster raster, Warp warp, double metresPerUnit) {
    SortedMap<Float, int[]> cellsOfRoundValue = new TreeMap<>();
    float rest = 0;
    for (int cell = 0; cell < warp.grid().cellCount(); cell++) {
      float value = raster.value(warp.sourceCell(cell));
      if (value > rest && value < ALWAYS_A_MARK) {
        if (value >= LEAST_MARK && isRound(value)) {
          cellsOfRoundValue.computeIfAbsent(value, unused -> new int[1])[0]++;
        } else {
          rest = value;
        }
      }
    }
    DoubleStream.Builder marks = DoubleStream.builder();
    for (Map.Entry<Float, int[]> round : cellsOfRoundValue.entrySet()) {
      if (isMark(round.getKey(), round.getValue()[0], rest, metresPerUnit)) {
        marks.add(round.getKey());
      } else {
        rest = Math.max(rest, round.getKey());
      }
    }
    return new NoDataMarks(marks.build().toArray());
  }

  private static boolean isRound(float value) {
    return Raster.isNoDataMark(value)
        || isNines(value)
        || value % 1000 == 0
        || value == 255
        || value == 8888
        || value == 9998
        || value == 32_766
        || value == 65_534;
  }

  private static boolean isNines(float value) {
    return (value >= 999 && value < 1000) || (value >= 9999 && value < 10_000);
  }

  /** {@code rest} is the greatest value that is known to be a measurement. */
  private static boolean isMark(float value, int cells, float rest, double metresPerUnit) {
    boolean isTooDeep = value * metresPerUnit > DEEPEST_ON_LAND_METRES;
    if (Raster.isNoDataMark(value)) {
      return value > (isTooDeep ? 1.25 : 2) * rest;
    }
    // If 255 is the only value above 0, it shows where the water is.
    boolean standsBesideDepths = cells > 1 && rest > 0 && rest * metresPerUnit <= ORDINARY_METRES;
    return isTooDeep && value > 10 * rest && (isNines(value) || standsBesideDepths);
  }

  boolean contains(float value) {
    return value >= LEAST_MARK
        && (value >= ALWAYS_A_MARK || Arrays.binarySearch(marks, value) >= 0);
  }
}
