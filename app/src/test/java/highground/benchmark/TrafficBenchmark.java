package highground.benchmark;

import highground.building.example.ExampleDistrict;
import highground.building.example.ExampleStadium;
import highground.formats.sumo.SumoSession;
import highground.model.scenario.Scenario;
import highground.optimisation.lanes.CarSimulationSummary;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.lanes.LanePlanner;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.signals.SignalPlanner;
import highground.optimisation.solver.ObjectiveBound;
import highground.optimisation.solver.TimeLimit;
import highground.project.storage.UserFolders;
import java.util.function.Consumer;

/** Lane plans and signal plans on their examples. */
final class TrafficBenchmark {
  private TrafficBenchmark() {}

  /**
   * Prints a standing with its time: the first, the first with a bound, and each that brings the
   * gap under a whole percent.
   */
  private static Consumer<ObjectiveBound> progress() {
    long started = System.nanoTime();
    double[] lastPercent = {Double.POSITIVE_INFINITY};
    return standing -> {
      double percent = Math.ceil(100 * standing.relativeGap());
      if (percent < lastPercent[0]) {
        lastPercent[0] = percent;
        System.out.printf(
            "  %.1f s: %,.0f, bound %,.0f, gap %.2f%%%n",
            (System.nanoTime() - started) / 1e9,
            standing.objective(),
            standing.bound(),
            100 * standing.relativeGap());
      }
    };
  }

  static void district(boolean inSumo) {
    System.out.println("Lane plan of " + ExampleDistrict.NAME);
    long started = System.nanoTime();
    Consumer<ObjectiveBound> progress = progress();
    LanePlan plan =
        SumoSession.run(
                inSumo,
                UserFolders.cacheFolder(),
                1,
                other ->
                    new LanePlanner(
                            ExampleDistrict.study(),
                            ExampleDistrict.SCENARIO,
                            ExampleDistrict.SETUP,
                            soFar -> progress.accept(soFar.objectiveBound()))
                        .solve(TimeLimit.ofSeconds(inSumo ? 120 : 60), other))
            .plan();
    System.out.printf(
        "  %.1f s for %d rounds; round %d is kept%n",
        (System.nanoTime() - started) / 1e9, plan.rounds().size(), plan.chosenRound());
    print("round 0", plan.rounds().get(0).simulation());
    for (LanePlan.Evaluation judgement : plan.evaluations()) {
      print("the plan", judgement.plan());
      print("blocks held back", judgement.staged());
      print("nearest exit", judgement.nearestExit());
    }
  }

  private static void print(String title, CarSimulationSummary trial) {
    System.out.printf(
        "  %s, %s: clear after %d s, spread %d s, mean %.0f s, %d not out, %d forced%n",
        trial.simulator(),
        title,
        trial.clearanceSeconds(),
        trial.spreadSeconds(),
        trial.meanSeconds(),
        trial.carsNotOut(),
        trial.forcedMoves());
  }

  static void stadium(boolean compares) {
    System.out.println("Signal plan of " + ExampleStadium.NAME);
    long started = System.nanoTime();
    Consumer<ObjectiveBound> progress = progress();
    SignalPlan plan =
        new SignalPlanner(ExampleStadium.study(), Scenario.TODAY, ExampleStadium.SETUP)
            .solve(
                TimeLimit.ofSeconds(compares ? 240 : 150),
                compares,
                soFar -> progress.accept(soFar.objectiveBound()));
    System.out.printf(
        "  %.1f s in all, gap %.2f%%%n",
        (System.nanoTime() - started) / 1e9, 100 * plan.objectiveBound().relativeGap());
    plan.variants()
        .forEach(
            each ->
                System.out.printf(
                    "  %s: %,.0f people in %,.0f vehicles; %,.0f of them in %,.0f buses%n",
                    each.kind(),
                    each.people(),
                    each.vehicles(),
                    each.peopleInBuses(),
                    each.buses()));
  }
}
