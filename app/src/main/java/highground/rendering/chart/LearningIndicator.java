package highground.rendering.chart;

import highground.rendering.map.scene.Palette;
import highground.results.run.Iteration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quantity that is charted over the iterations, to show whether learning has converged. */
public enum LearningIndicator {
  MEAN("mean"),
  NOT_SAFE("not-safe"),
  SHELTERED("sheltered"),
  GAP("gap");

  private final String name;

  LearningIndicator(String name) {
    this.name = name;
  }

  /** The name of the exported chart. */
  public String key() {
    return "learning-" + name;
  }

  /** True if the iterations have values of this indicator. False for a run without learning. */
  public boolean isAvailableIn(List<Iteration> iterations) {
    return (iterations.size() > 1
            || (!iterations.isEmpty() && iterations.get(0).gapSeconds() != null))
        && iterations.stream().anyMatch(each -> valueIn(each) != null);
  }

  @Nullable Number valueIn(Iteration iteration) {
    return switch (this) {
      case MEAN ->
          iteration.meanSeconds() == null ? null : Double.valueOf(iteration.meanSeconds() / 60);
      case NOT_SAFE -> Integer.valueOf(iteration.notSafe());
      case SHELTERED -> iteration.sheltered();
      case GAP -> iteration.gapSeconds();
    };
  }

  int colourIn(Palette palette) {
    return switch (this) {
      case MEAN -> palette.safe();
      case NOT_SAFE -> palette.caught();
      case SHELTERED -> palette.slowedStreet();
      case GAP -> palette.queue();
    };
  }
}
