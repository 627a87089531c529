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

/** Measures the lane planner and the signal planner on their examples. */
final class TrafficBenchmark {
  private TrafficBenchmark() {}

  /**
   * Prints the objective, the bound and the elapsed time whenever the gap falls below another whole
   * percent.
   */
  private static Consumer<ObjectiveBound> progress() {
    long started = System.nanoTime();
    double[] lastPercent = {Double.POSITIVE_INFINITY};
    return objectiveBound -> {
      double percent = Math.ceil(100 * objectiveBound.relativeGap());
      if (percent < lastPercent[0]) {
        lastPercent[0] = percent;
        System.out.printf(
            "  %.1f s: %,.0f, bound %,.0f, gap %.2f%%%n",
            (System.nanoTime() - started) / 1e9,
            objectiveBound.objective(),
            objectiveBound.bound(),
            100 * objectiveBound.relativeGap());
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
                sumo ->
                    new LanePlanner(
                            ExampleDistrict.study(),
                            ExampleDistrict.SCENARIO,
                            ExampleDistrict.SETUP,
                            soFar -> progress.accept(soFar.objectiveBound()))
                        .solve(TimeLimit.ofSeconds(inSumo ? 120 : 60), sumo))
            .plan();
    System.out.printf(
        "  %.1f s for %d rounds; round %d is kept%n",
        (System.nanoTime() - started) / 1e9, plan.rounds().size(), plan.chosenRound());
    print("round 0", plan.rounds().get(0).simulation());
    for (LanePlan.Evaluation evaluation : plan.evaluations()) {
      print("the plan", evaluation.plan());
      print("blocks held back", evaluation.staged());
      print("nearest exit", evaluation.nearestExit());
    }
  }

  private static void print(String title, CarSimulationSummary simulation) {
    System.out.printf(
        "  %s, %s: clear after %d s, spread %d s, mean %.0f s, %d not out, %d forced%n",
        simulation.simulator(),
        title,
        simulation.clearanceSeconds(),
        simulation.spreadSeconds(),
        simulation.meanSeconds(),
        simulation.carsNotOut(),
        simulation.forcedMoves());
  }

  static void stadium(boolean withComparisons) {
    System.out.println("Signal plan of " + ExampleStadium.NAME);
    long started = System.nanoTime();
    Consumer<ObjectiveBound> progress = progress();
    SignalPlan plan =
        new SignalPlanner(ExampleStadium.study(), Scenario.TODAY, ExampleStadium.SETUP)
            .solve(
                TimeLimit.ofSeconds(withComparisons ? 240 : 150),
                withComparisons,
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
