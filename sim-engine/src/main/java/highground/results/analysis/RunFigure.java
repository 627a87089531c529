package highground.results.analysis;

import highground.results.run.EvacuationCurve;
import java.util.OptionalDouble;

/** The key figures of a run, in the order in which they are reported. */
public enum RunFigure {
  SAFE("safe"),
  CAUGHT("caught"),
  STRANDED("stranded"),
  MEAN("meanSeconds"),
  P90("p90Seconds"),
  CLEARANCE("clearanceSeconds");

  private final String key;

  RunFigure(String key) {
    this.key = key;
  }

  /** The name in summary.json. */
  public String key() {
    return key;
  }

  public boolean isTime() {
    return key.endsWith("Seconds");
  }

  /** This figure's value for a curve. It is empty for a time that is never reached. */
  public OptionalDouble of(EvacuationCurve curve) {
    return switch (this) {
      case SAFE -> OptionalDouble.of(curve.safe());
      case CAUGHT -> OptionalDouble.of(curve.caught());
      case STRANDED -> OptionalDouble.of(curve.stranded());
      case MEAN -> curve.meanSeconds();
      case P90 -> curve.percentileSeconds(90).stream().asDoubleStream().findFirst();
      case CLEARANCE -> curve.clearanceSeconds().stream().asDoubleStream().findFirst();
    };
  }
}
