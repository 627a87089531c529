package highground.benchmark;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.optimisation.earliestarrival.DiscretisedNetwork;
import highground.optimisation.earliestarrival.EarliestArrivalFlow;
import highground.optimisation.earliestarrival.FlowOverTimeProblem;
import highground.optimum.ExplicitTimeExpandedNetwork;
import highground.results.run.EvacuationCurve;
import highground.simulation.evacuation.EvacuationProblem;
import java.util.List;

/** Measures the earliest-arrival flow, beside OR-Tools, and the signposts. */
final class OptimumBenchmark {
  private OptimumBenchmark() {}

  private static final Scenario DRY = Scenario.TODAY.with(Routing.DEFAULT.withFlood(FloodUse.NONE));

  static void flow(Study study, int stepSeconds, boolean besideOrTools) {
    long started = System.nanoTime();
    FlowOverTimeProblem problem =
        DiscretisedNetwork.problemOf(
            EvacuationProblem.of(study, DRY), study.network(), stepSeconds);
    EarliestArrivalFlow ours = new EarliestArrivalFlow(problem, share -> {});
    report(
        "Earliest arrival in steps of "
            + stepSeconds
            + " s, in a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB",
        ours.delivered(),
        ours.totalArrivalSteps() * stepSeconds,
        started);
    if (besideOrTools) {
      started = System.nanoTime();
      // OR-Tools is given the shortest horizon that holds the answer.
      ExplicitTimeExpandedNetwork theirs =
          ExplicitTimeExpandedNetwork.solve(problem, ours.lastStep());
      report(
          "OR-Tools on %,d arcs".formatted(theirs.arcCount()),
          theirs.delivered(),
          theirs.totalArrivalSteps() * stepSeconds,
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
      EvacuationCurve curve =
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
