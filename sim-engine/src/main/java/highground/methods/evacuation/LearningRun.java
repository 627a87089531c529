package highground.methods.evacuation;

import highground.model.scenario.Routing;
import highground.model.validation.Cancellation;
import highground.optimisation.earliestarrival.EarliestArrivalPlan;
import highground.optimisation.learning.EquilibriumGapEstimator;
import highground.optimisation.learning.IterationSchedule;
import highground.optimisation.learning.RouteLearner;
import highground.optimisation.shelters.InitialShelterAllocation;
import highground.results.run.EvacuationCurve;
import highground.results.run.Guidance;
import highground.results.run.Iteration;
import highground.results.run.JourneyRecorder;
import highground.results.run.Run;
import highground.simulation.evacuation.EvacuationProblem;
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
  private final EvacuationProblem planned;
  private final Routes routes;
  private final QueueSimulation simulation;
  private final RouteLearner learner;
  private final IterationSchedule schedule;
  private Guidance guidance = Guidance.NONE;
  private long simulationSeed;

  LearningRun(SeedRun seedRun, Routing routing) {
    this.seedRun = seedRun;
    this.routing = routing;
    planned = seedRun.planned();
    routes = seedRun.routes();
    simulation = new QueueSimulation(planned, routes);
    schedule = new IterationSchedule(routing);
    InitialShelterAllocation places =
        planned.sinks().anyHasLimitedPlaces()
            ? new InitialShelterAllocation(planned, routes)
            : null;
    int[] first = initialRoutes(places);
    simulationSeed = seedRun.random().nextLong();
    learner =
        new RouteLearner(
            planned, routing, routes, first, places, binSeconds(first), seedRun.random().split());
  }

  private int[] initialRoutes(@Nullable InitialShelterAllocation places) {
    EarliestArrivalPlan plan =
        routing.earliestArrival().startsLearning() ? seedRun.earliestArrivalPlan() : null;
    guidance = plan == null ? guidance : new Guidance(plan.optimum(), null, List.of());
    if (places == null) {
      return plan == null
          ? InitialRoutes.shortest(planned, routes, planned.sinks()::admitsAt)
          : InitialRoutes.ofEarliestArrivalFlow(planned, routes, plan);
    }
    if (plan != null) {
      places.allocateByRoutes(plan::routeOf, routes);
    } else if (routing.shelters().randomStart()) {
      places.allocateAtRandom(seedRun::givenCapacity, seedRun.random().split());
    } else {
      places.allocateAtLeastCost(routing.shelters().sizesShelters());
    }
    return places.routes();
  }

  Run run(WorkerThread worker) {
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

  Iteration learnFrom(Outcomes outcomes, long startedNanos, WorkerThread worker) {
    int number = schedule.history().size() + 1;
    boolean last = schedule.isLast(number);
    Future<Congestion> measured = worker.start(() -> learner.measureCongestion(outcomes));
    EquilibriumGapEstimator.Sample sample = learner.score(outcomes);
    Future<Double> gap = worker.start(() -> sample.gapSeconds(Cancellation.await(measured)));
    Future<EvacuationCurve> curve = worker.start(() -> seedRun.curve(outcomes));
    if (!last) {
      learner.replan(schedule.makesNewRoutesFor(number + 1), () -> Cancellation.await(measured));
    }
    Iteration iteration =
        seedRun.iteration(
            number, outcomes, Cancellation.await(curve), Cancellation.await(gap), startedNanos);
    schedule.add(iteration);
    boolean sized = routing.shelters().sizesShelters();
    if (sized && !last) {
      schedule.extendWhileFatesChange();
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
                        .mapToDouble(planned.links()::standardSeconds)
                        .sum())
            .average()
            .orElse(0);
    return (int) Math.max(5, Math.min(60, meanSeconds / 12));
  }
}
