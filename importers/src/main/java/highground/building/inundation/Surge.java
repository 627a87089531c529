package highground.building.inundation;

import highground.model.flood.Water;
import highground.model.geometry.Grid;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * A flood that comes once and stays: one frame, which reaches each cell at its own time.
 *
 * @param arrivalSeconds asked only of wet cells
 */
record Surge(
    String source,
    Grid grid,
    IntToDoubleFunction metres,
    IntUnaryOperator arrivalSeconds,
    IntPredicate covered,
    Water.Detail detail,
    Set<Guess> guesses)
    implements DepthSeries {
  /** Stands for a depth that is not known, and stops everyone. */
  static final double UNKNOWN_DEPTH_METRES = 65;

  @Override
  public List<Integer> frameSeconds() {
    return List.of(0);
  }

  @Override
  public IntToDoubleFunction frame(int frame) {
    return metres;
  }

  @Override
  public boolean covers(int cell) {
    return covered.test(cell);
  }

  @Override
  public int seconds(int frame, int cell) {
    return arrivalSeconds.applyAsInt(cell);
  }
}
