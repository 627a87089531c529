package highground.methods.evacuation;

import highground.model.scenario.Routing;
import highground.model.validation.Cancellation;
import highground.optimisation.earliestarrival.BestPlan;
import highground.optimisation.learning.GapMeter;
import highground.optimisation.learning.Learner;
import highground.optimisation.learning.Schedule;
import highground.optimisation.shelters.FirstPlaces;
import highground.results.run.Curve;
import highground.results.run.Guidance;
import highground.results.run.Iteration;
import highground.results.run.JourneyRecorder;
import highground.results.run.Run;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.queue.Outcomes;
import highground.simulation.queue.QueueObserver;
import highground.simulation.queue.QueueSimulation;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The loop of learning: simulate, score, replan, and repeat. It follows Algorithm 1 (Nash
 * equilibrium) and Algorithm 2 (system optimum) of Flötteröd and Lämmel.
 */
final class LearningRun {
  private final SeedRun seed;
  private final Routing routing;
  private final Evacuation planned;
  private final Routes routes;
  private final QueueSimulation simulation;
  private final Learner learner;
  private final Schedule schedule;
  private Guidance guidance = Guidance.NONE;
  private long draws;

  LearningRun(SeedRun seed, Routing routing) {
    this.seed = seed;
    this.routing = routing;
    planned = seed.planned();
    routes = seed.routes();
    simulation = new QueueSimulation(planned, routes);
    schedule = new Schedule(routing);
    FirstPlaces places = planned.exits().anyHasPlaces() ? new FirstPlaces(planned, routes) : null;
    int[] first = firstRoutes(places);
    draws = seed.random().nextLong();
    learner =
        new Learner(
            planned, routing, routes, first, places, binSeconds(first), seed.random().split());
  }

  private int[] firstRoutes(@Nullable FirstPlaces places) {
    BestPlan plan = routing.optimising().startsLearning() ? seed.bestPlan() : null;
    guidance = plan == null ? guidance : new Guidance(plan.optimum(), null, List.of());
    if (places == null) {
      return plan == null
          ? FirstRoutes.shortest(planned, routes, planned.exits()::admitsAt)
          : FirstRoutes.planned(planned, routes, plan);
    }
    if (plan != null) {
      places.asRouted(plan::routeOf, routes);
    } else if (routing.sheltering().randomStart()) {
      places.byLot(seed::givenCapacity, seed.random().split());
    } else {
      places.byLeastCost(routing.sheltering().sized());
    }
    return places.routes();
  }

  Run run(SecondCore core) {
    QueueSimulation facing =
        seed.isSurprised() ? new QueueSimulation(seed.faced(), routes) : simulation;
    while (true) {
      long started = System.nanoTime();
      boolean last = schedule.isLast(schedule.history().size() + 1);
      JourneyRecorder recorder =
          last || seed.wantsPreview() ? new JourneyRecorder(seed.faced()) : null;
      Outcomes outcomes = simulate(seed.isSurprised() ? null : recorder);
      Outcomes shown =
          recorder != null && seed.isSurprised()
              ? facing.run(learner::routeOf, draws, recorder)
              : outcomes;
      seed.report(learnFrom(outcomes, started, core), schedule.expectedIterations());
      if (recorder != null && last) {
        return seed.result(recorder, shown, schedule.history(), learner.inNeed()).with(guidance);
      } else if (recorder != null) {
        seed.preview(recorder, shown, schedule.history());
      }
    }
  }

  Outcomes simulate(@Nullable QueueObserver also) {
    return simulation.run(
        learner::routeOf, draws, also == null ? learner.observer() : learner.observer().and(also));
  }

  Iteration learnFrom(Outcomes outcomes, long startedNanos, SecondCore core) {
    int number = schedule.history().size() + 1;
    boolean last = schedule.isLast(number);
    Future<Congestion> measured = core.start(() -> learner.measureCongestion(outcomes));
    GapMeter.Sample sample = learner.score(outcomes);
    Future<Double> gap = core.start(() -> sample.gapSeconds(Cancellation.await(measured)));
    Future<Curve> curve = core.start(() -> seed.curve(outcomes));
    if (!last) {
      learner.replan(schedule.makesNewRoutesFor(number + 1), () -> Cancellation.await(measured));
    }
    Iteration iteration =
        seed.iteration(
            number, outcomes, Cancellation.await(curve), Cancellation.await(gap), startedNanos);
    schedule.add(iteration);
    boolean sized = routing.sheltering().sized();
    if (sized && !last) {
      schedule.prolongWhileSaving();
    }
    // When shelters are sized, the closing iterations keep one simulation seed. The final
    // capacities then come from a simulation that learning has seen.
    draws = sized && !schedule.makesNewRoutesFor(number + 1) ? draws : seed.random().nextLong();
    return iteration;
  }

  /**
   * The length of the time bins for waits: a twelfth of the mean free-flow trip, from 5 s to a
   * minute.
   */
  private int binSeconds(int[] firstRoutes) {
    int stride = Math.max(1, firstRoutes.length / 1000);
    double meanSeconds =
        IntStream.iterate(0, i -> i < firstRoutes.length, i -> i + stride)
            .filter(i -> firstRoutes[i] >= 0)
            .mapToDouble(
                i ->
                    Arrays.stream(routes.links(firstRoutes[i]))
                        .mapToDouble(planned.links()::usualSeconds)
                        .sum())
            .average()
            .orElse(0);
    return (int) Math.max(5, Math.min(60, meanSeconds / 12));
  }
}
