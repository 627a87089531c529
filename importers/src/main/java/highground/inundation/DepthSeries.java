package highground.inundation;

import highground.geometry.Grid;
import java.util.List;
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
}
