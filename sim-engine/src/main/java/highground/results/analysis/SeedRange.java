package highground.results.analysis;

import highground.results.run.EvacuationCurve;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** The range of a run's results over several seeds. It holds one curve for each seed. */
public record SeedRange(List<EvacuationCurve> curves) {
  public OptionalDouble min(RunFigure figure) {
    return curves.stream().flatMapToDouble(curve -> figure.of(curve).stream()).min();
  }

  /**
   * The highest value. It is empty if any seed never reaches the figure, because never is later
   * than any time.
   */
  public OptionalDouble max(RunFigure figure) {
    boolean always = curves.stream().allMatch(curve -> figure.of(curve).isPresent());
    return always
        ? curves.stream().flatMapToDouble(curve -> figure.of(curve).stream()).max()
        : OptionalDouble.empty();
  }

  public int endSeconds() {
    return curves.stream().mapToInt(EvacuationCurve::endSeconds).max().orElse(0);
  }

  public IntSummaryStatistics safeBy(int seconds) {
    return curves.stream().mapToInt(curve -> curve.safeBy(seconds)).summaryStatistics();
  }

  public IntSummaryStatistics caughtBy(int seconds) {
    return curves.stream().mapToInt(curve -> curve.caughtBy(seconds)).summaryStatistics();
  }
}
