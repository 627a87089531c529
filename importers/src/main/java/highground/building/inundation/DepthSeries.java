package highground.building.inundation;

import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Water depths over time, on one grid in the study's coordinate system. Every flood format except
 * change events is read into this form. A frame holds the depths at one time, and frames are read
 * one at a time.
 */
public interface DepthSeries {
  /** The name to use in messages. */
  String title();

  Grid grid();

  /** The time of each frame since the warning, in rising order. */
  List<Integer> frameSeconds();

  /** The depth in metres of each cell; NaN where it is unknown. */
  IntToDoubleFunction depthsMetres(int frame);

  /** False for a cell that the files do not reach. */
  default boolean covers(int cell) {
    return true;
  }

  /**
   * True for a cell that the files hide: by a mask, by never writing it, or by a value that is no
   * depth. Such a cell is never taken for dry land. Ask only after the frames have been read.
   */
  default boolean isMasked(int cell) {
    return false;
  }

  default FloodDepths.Detail detail() {
    return FloodDepths.Detail.OVER_TIME;
  }

  /** The time at which a frame's depth reaches a cell. */
  default int arrivalSeconds(int frame, int cell) {
    return frameSeconds().get(frame);
  }

  /**
   * The assumptions that were made about the depths. The import checks whether they are plausible.
   */
  default Set<Assumption> assumptions() {
    return Set.of();
  }

  /**
   * An assumption made because a file is silent: that values are metres, or that they are depths
   * and not levels.
   */
  enum Assumption {
    IN_METRES,
    ABOVE_GROUND
  }
}
