package highground.building.inundation;

import highground.model.flood.Water;
import highground.model.geometry.Grid;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Depths over time on one grid in the study's system. Frames are made one at a time, as asked for.
 */
public interface DepthSeries {
  /** What to call it in messages. */
  String source();

  Grid grid();

  /** In rising order. */
  List<Integer> frameSeconds();

  /** The depth in metres of each cell; NaN where it is unknown. */
  IntToDoubleFunction frame(int frame);

  /** False for a cell that the files do not reach. */
  default boolean covers(int cell) {
    return true;
  }

  default Water.Detail detail() {
    return Water.Detail.OVER_TIME;
  }

  /** When a frame's depth comes to a cell. */
  default int seconds(int frame, int cell) {
    return frameSeconds().get(frame);
  }

  /** What about its depths rests on a guess, and so needs a second look. */
  default Set<Guess> guesses() {
    return Set.of();
  }

  /** Something that a file does not say. */
  enum Guess {
    IN_METRES,
    ABOVE_GROUND
  }
}
