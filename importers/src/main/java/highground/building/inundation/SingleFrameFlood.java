package highground.building.inundation;

import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * A flood that arrives once and then stays. It has one frame, which reaches each cell at that
 * cell's own time.
 *
 * @param cellArrivalSeconds the arrival time of a cell; defined only for wet cells
 */
record SingleFrameFlood(
    String title,
    Grid grid,
    IntToDoubleFunction cellDepthMetres,
    IntUnaryOperator cellArrivalSeconds,
    IntPredicate covered,
    IntPredicate masked,
    FloodDepths.Detail detail,
    Set<Assumption> assumptions)
    implements DepthSeries {
  /** The stand-in for an unknown depth. It is deep enough to stop walkers and cars. */
  static final double UNKNOWN_DEPTH_METRES = 65;

  @Override
  public List<Integer> frameSeconds() {
    return List.of(0);
  }

  @Override
  public IntToDoubleFunction depthsMetres(int frame) {
    return cellDepthMetres;
  }

  @Override
  public boolean covers(int cell) {
    return covered.test(cell);
  }

  @Override
  public boolean isMasked(int cell) {
    return masked.test(cell);
  }

  @Override
  public int arrivalSeconds(int frame, int cell) {
    return cellArrivalSeconds.applyAsInt(cell);
  }
}
