package highground.rendering.text;

import static highground.rendering.text.Texts.text;

import highground.results.analysis.RunFigure;
import highground.results.run.EvacuationCurve;
import highground.results.run.Optimum;
import java.util.ArrayList;
import java.util.List;

/** What the best flow says about a run, in plain words. */
public final class OptimumDescriptions {
  private OptimumDescriptions() {}

  /**
   * Times are compared for equally many people, since those whom only the flow saves are its
   * slowest.
   */
  public static String gap(EvacuationCurve curve, Optimum optimum) {
    EvacuationCurve best = optimum.curve();
    int both = Math.max(1, Math.min(curve.safe(), best.safe()));
    int sooner = curve.secondsUntilSafe(both).orElse(0) - best.secondsUntilSafe(both).orElse(0);
    int saved = best.safe() - curve.safe();
    boolean gains = sooner >= optimum.stepSeconds() + Math.abs(optimum.roundingSeconds());
    return saved < 0
        ? text("optimum.worse", -saved)
            + (gains ? " " + text("optimum.sooner", Formatting.duration(sooner)) : "")
        : text(
            saved > 0
                ? (gains ? "optimum.both" : "optimum.people")
                : gains ? "optimum.time" : "optimum.nothing",
            saved,
            Formatting.duration(Math.abs(sooner)));
  }

  /** The flow's own figures, and how far to trust them. */
  public static List<String> about(Optimum optimum) {
    EvacuationCurve best = optimum.curve();
    List<String> lines =
        new ArrayList<>(
            List.of(
                text(
                    "optimum.flow",
                    best.safe(),
                    best.notSafe(),
                    Formatting.figure(RunFigure.MEAN, best.meanSeconds()),
                    Formatting.figure(RunFigure.CLEARANCE, RunFigure.CLEARANCE.of(best))),
                text(
                    "optimum.rounding",
                    optimum.stepSeconds(),
                    optimum.roundingSeconds(),
                    100 * optimum.roundingFlowShare())));
    if (optimum.sheltersFill()) {
      lines.add(text("optimum.shelters"));
    }
    if (!optimum.exact()) {
      lines.add(text("optimum.mixed"));
    }
    return lines;
  }
}
