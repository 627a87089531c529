package highground.benchmark;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.optimisation.earliestarrival.FlowOverTime;
import highground.optimisation.earliestarrival.FlowProblem;
import highground.optimisation.earliestarrival.SteppedTown;
import highground.optimum.ExplicitNetwork;
import highground.results.run.Curve;
import highground.simulation.evacuation.Evacuation;
import java.util.List;

/** Measures the earliest-arrival flow, beside OR-Tools, and the signposts. */
final class OptimumBenchmark {
  private OptimumBenchmark() {}

  private static final Scenario DRY = Scenario.TODAY.with(Routing.DEFAULT.withFlood(FloodUse.NONE));

  static void flow(Study study, int stepSeconds, boolean besideOrTools) {
    long started = System.nanoTime();
    FlowProblem problem =
        SteppedTown.problemOf(Evacuation.of(study, DRY), study.network(), stepSeconds);
    FlowOverTime ours = new FlowOverTime(problem, share -> {});
    report(
        "Earliest arrival in steps of "
            + stepSeconds
            + " s, in a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB",
        ours.delivered(),
        ours.totalSteps() * stepSeconds,
        started);
    if (besideOrTools) {
      started = System.nanoTime();
      // OR-Tools is given the shortest horizon that holds the answer.
      ExplicitNetwork theirs = ExplicitNetwork.solve(problem, ours.lastStep());
      report(
          "OR-Tools on %,d arcs".formatted(theirs.arcCount()),
          theirs.delivered(),
          theirs.totalSteps() * stepSeconds,
          started);
    }
  }

  private static void report(String title, long people, long totalSeconds, long startedNanos) {
    System.out.printf(
        "%s: %,d safe in %,d s in all, mean %.1f s; solved in %.1f s%n",
        title,
        people,
        totalSeconds,
        (double) totalSeconds / people,
        (System.nanoTime() - startedNanos) / 1e9);
  }

  static void signposts(Study study) {
    for (FloodUse flood : List.of(FloodUse.NONE, FloodUse.KNOWN)) {
      long started = System.nanoTime();
      Curve curve =
          new Runner(study, Runtime.getRuntime().availableProcessors(), RunListener.NONE)
              .run(DRY.with(DRY.routing().withMethod(Method.SIGNPOSTS).withFlood(flood)))
              .curve();
      System.out.printf(
          "Signposts, flood %s: mean %.1f s, %,d not safe, in %.0f s%n",
          flood.key(),
          curve.meanSeconds().orElseThrow(),
          curve.notSafe(),
          (System.nanoTime() - started) / 1e9);
    }
  }
}
