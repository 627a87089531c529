package highground.results.analysis;

import highground.results.run.Curve;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** The range of a run's results over several seeds. It holds one curve for each seed. */
public record SeedRange(List<Curve> curves) {
  public OptionalDouble least(Figure figure) {
    return curves.stream().flatMapToDouble(curve -> figure.of(curve).stream()).min();
  }

  /**
   * The highest value. It is empty if any seed never reaches the figure, because never is later
   * than any time.
   */
  public OptionalDouble most(Figure figure) {
    boolean always = curves.stream().allMatch(curve -> figure.of(curve).isPresent());
    return always
        ? curves.stream().flatMapToDouble(curve -> figure.of(curve).stream()).max()
        : OptionalDouble.empty();
  }

  public int endSeconds() {
    return curves.stream().mapToInt(Curve::endSeconds).max().orElse(0);
  }

  public IntSummaryStatistics safeBy(int seconds) {
    return curves.stream().mapToInt(curve -> curve.safeBy(seconds)).summaryStatistics();
  }

  public IntSummaryStatistics caughtBy(int seconds) {
    return curves.stream().mapToInt(curve -> curve.caughtBy(seconds)).summaryStatistics();
  }
}
