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
  private final SeedRun seedRun;
  private final Routing routing;
  private final Evacuation planned;
  private final Routes routes;
  private final QueueSimulation simulation;
  private final Learner learner;
  private final Schedule schedule;
  private Guidance guidance = Guidance.NONE;
  private long simulationSeed;

  LearningRun(SeedRun seedRun, Routing routing) {
    this.seedRun = seedRun;
    this.routing = routing;
    planned = seedRun.planned();
    routes = seedRun.routes();
    simulation = new QueueSimulation(planned, routes);
    schedule = new Schedule(routing);
    FirstPlaces places = planned.exits().anyHasPlaces() ? new FirstPlaces(planned, routes) : null;
    int[] first = initialRoutes(places);
    simulationSeed = seedRun.random().nextLong();
    learner =
        new Learner(
            planned, routing, routes, first, places, binSeconds(first), seedRun.random().split());
  }

  private int[] initialRoutes(@Nullable FirstPlaces places) {
    BestPlan plan = routing.optimising().startsLearning() ? seedRun.earliestArrivalPlan() : null;
    guidance = plan == null ? guidance : new Guidance(plan.optimum(), null, List.of());
    if (places == null) {
      return plan == null
          ? InitialRoutes.shortest(planned, routes, planned.exits()::admitsAt)
          : InitialRoutes.ofEarliestArrivalFlow(planned, routes, plan);
    }
    if (plan != null) {
      places.asRouted(plan::routeOf, routes);
    } else if (routing.sheltering().randomStart()) {
      places.byLot(seedRun::givenCapacity, seedRun.random().split());
    } else {
      places.byLeastCost(routing.sheltering().sized());
    }
    return places.routes();
  }

  Run run(SecondCore worker) {
    QueueSimulation actualSimulation =
        seedRun.hasUnexpectedEvents() ? new QueueSimulation(seedRun.actual(), routes) : simulation;
    while (true) {
      long started = System.nanoTime();
      boolean last = schedule.isLast(schedule.history().size() + 1);
      JourneyRecorder recorder =
          last || seedRun.wantsPreview() ? new JourneyRecorder(seedRun.actual()) : null;
      Outcomes outcomes = simulate(seedRun.hasUnexpectedEvents() ? null : recorder);
      Outcomes shown =
          recorder != null && seedRun.hasUnexpectedEvents()
              ? actualSimulation.run(learner::routeOf, simulationSeed, recorder)
              : outcomes;
      seedRun.report(learnFrom(outcomes, started, worker), schedule.expectedIterations());
      if (recorder != null && last) {
        return seedRun.result(recorder, shown, schedule.history(), learner.inNeed()).with(guidance);
      } else if (recorder != null) {
        seedRun.preview(recorder, shown, schedule.history());
      }
    }
  }

  Outcomes simulate(@Nullable QueueObserver extraObserver) {
    return simulation.run(
        learner::routeOf,
        simulationSeed,
        extraObserver == null ? learner.observer() : learner.observer().and(extraObserver));
  }

  Iteration learnFrom(Outcomes outcomes, long startedNanos, SecondCore worker) {
    int number = schedule.history().size() + 1;
    boolean last = schedule.isLast(number);
    Future<Congestion> measured = worker.start(() -> learner.measureCongestion(outcomes));
    GapMeter.Sample sample = learner.score(outcomes);
    Future<Double> gap = worker.start(() -> sample.gapSeconds(Cancellation.await(measured)));
    Future<Curve> curve = worker.start(() -> seedRun.curve(outcomes));
    if (!last) {
      learner.replan(schedule.makesNewRoutesFor(number + 1), () -> Cancellation.await(measured));
    }
    Iteration iteration =
        seedRun.iteration(
            number, outcomes, Cancellation.await(curve), Cancellation.await(gap), startedNanos);
    schedule.add(iteration);
    boolean sized = routing.sheltering().sized();
    if (sized && !last) {
      schedule.prolongWhileSaving();
    }
    // When shelters are sized, the closing iterations keep one simulation seed. The final
    // capacities then come from a simulation that learning has seen.
    simulationSeed =
        sized && !schedule.makesNewRoutesFor(number + 1)
            ? simulationSeed
            : seedRun.random().nextLong();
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
