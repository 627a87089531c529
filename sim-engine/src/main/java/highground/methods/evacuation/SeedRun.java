package highground.methods.evacuation;

import highground.model.scenario.Edit;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.optimisation.earliestarrival.EarliestArrivalPlan;
import highground.optimisation.shelters.ShelterSizing;
import highground.results.run.EvacuationCurve;
import highground.results.run.Guidance;
import highground.results.run.Iteration;
import highground.results.run.JourneyRecorder;
import highground.results.run.Journeys;
import highground.results.run.Run;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Sinks;
import highground.simulation.queue.Outcomes;
import highground.simulation.queue.QueueObserver;
import highground.simulation.queue.QueueSimulation;
import highground.simulation.routing.Routes;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The run of a scenario with one of its seeds. It holds what all methods share: the problem, the
 * route store, the random numbers and the reporting.
 */
final class SeedRun {
  private final Study edited;
  private final Study study;
  private final Scenario scenario;
  private final Scenario seeded;
  private final int seed;
  private final RunListener listener;

  /**
   * True if people meet a flood or a closure that they did not expect. Planning then uses a problem
   * without those events, so that people cannot learn about them.
   */
  private final boolean hasUnexpectedEvents;

  private final EvacuationProblem planned;
  private final EvacuationProblem actual;
  private final Routes routes;
  private final SplittableRandom random;

  /** Seeds count from 1. */
  SeedRun(Study edited, Scenario scenario, int seed, RunListener listener) {
    this.edited = edited;
    this.scenario = scenario;
    this.seed = seed;
    this.listener = listener;
    Routing routing = scenario.routing();
    study =
        routing.shelters().sizesShelters() ? ShelterSizing.withCapacitiesLifted(edited) : edited;
    seeded = scenario.with(scenario.sampling().withSeed(scenario.sampling().seed() + seed - 1));
    Scenario expected =
        seeded
            .with(
                seeded
                    .situation()
                    .without(edit -> edit instanceof Edit.Close closure && !closure.announced()))
            .with(
                routing.flood() == FloodUse.UNAWARE && study.flood() != null
                    ? routing.withFlood(FloodUse.NONE)
                    : routing);
    hasUnexpectedEvents =
        routing.method() != Method.SHORTEST
            && routing.method() != Method.GIVEN
            && !expected.equals(seeded);
    actual = EvacuationProblem.of(study, seeded);
    planned = hasUnexpectedEvents ? EvacuationProblem.of(study, expected) : actual;
    routes = new Routes(planned.links().count());
    // This stream is independent of the stream that drew the travellers.
    random = new SplittableRandom(~seeded.sampling().seed());
  }

  Run run(WorkerThread worker) {
    return switch (routing().method()) {
      case SHORTEST ->
          simulateRoutes(InitialRoutes.shortest(planned, routes, planned.sinks()::admitsAt));
      case GIVEN -> simulateRoutes(InitialRoutes.given(planned, study.population(), routes));
      case NASH, SYSTEM_OPTIMUM -> new LearningRun(this, routing()).run(worker);
      case EARLIEST_ARRIVAL -> simulateEarliestArrivalFlow();
      case SIGNPOSTS -> new SignpostRun(this).run(worker);
    };
  }

  private Run simulateRoutes(int[] route) {
    return simulateRoutes(actual, route, random.nextLong());
  }

  private Run simulateRoutes(EvacuationProblem evacuation, int[] route, long simulationSeed) {
    long started = System.nanoTime();
    JourneyRecorder recorder = new JourneyRecorder(evacuation);
    Outcomes outcomes =
        new QueueSimulation(evacuation, routes).run(i -> route[i], simulationSeed, recorder);
    Iteration only = iteration(1, outcomes, curve(outcomes), null, started);
    report(only, 1);
    return result(recorder, outcomes, List.of(only), new BitSet());
  }

  EarliestArrivalPlan earliestArrivalPlan() {
    return new EarliestArrivalPlan(
        planned,
        study.network(),
        routing().earliestArrival().stepSeconds(),
        routes,
        listener::solving);
  }

  private Run simulateEarliestArrivalFlow() {
    EarliestArrivalPlan plan = earliestArrivalPlan();
    int[] route = InitialRoutes.ofEarliestArrivalFlow(planned, routes, plan);
    EvacuationProblem inOrder = EvacuationProblem.of(study, seeded, plan::waitSeconds);
    boolean keepOrder = routing().earliestArrival().keepOrder();
    long simulationSeed = random.nextLong();
    EvacuationCurve other =
        curve(
            new QueueSimulation(keepOrder ? actual : inOrder, routes)
                .run(i -> route[i], simulationSeed, QueueObserver.NONE));
    return simulateRoutes(keepOrder ? inOrder : actual, route, simulationSeed)
        .with(new Guidance(plan.optimum(), other, List.of()));
  }

  Routing routing() {
    return scenario.routing();
  }

  /** A destination's capacity before any sizing. */
  int givenCapacity(int destination) {
    return edited.destinations().get(destination).capacity();
  }

  int junctionCount() {
    return study.network().junctions().size();
  }

  boolean hasUnexpectedEvents() {
    return hasUnexpectedEvents;
  }

  /** The problem that people expect, and plan for. */
  EvacuationProblem planned() {
    return planned;
  }

  /** The problem that people really meet. */
  EvacuationProblem actual() {
    return actual;
  }

  Routes routes() {
    return routes;
  }

  SplittableRandom random() {
    return random;
  }

  boolean wantsPreview() {
    return seed == 1 && listener.wantsPreview();
  }

  void preview(JourneyRecorder recorder, Outcomes outcomes, List<Iteration> iterations) {
    listener.preview(result(recorder, outcomes, iterations, null));
  }

  void report(Iteration iteration, int expectedIterations) {
    listener.progressed(
        new RunListener.Progress(
            iteration, seed, scenario.sampling().seedCount(), expectedIterations));
  }

  /** Builds the run. If {@code needy} is null, the use of the shelters is not counted. */
  Run result(
      JourneyRecorder recorder,
      Outcomes outcomes,
      List<Iteration> iterations,
      @Nullable BitSet needy) {
    Journeys journeys = recorder.journeys(outcomes);
    Run run =
        new Run(
            study,
            scenario,
            journeys,
            iterations,
            List.of(),
            outcomes.squeezes(),
            actual.travellers().driversOnFoot(),
            needy == null
                ? List.of()
                : ShelterUseCounter.of(actual, outcomes, journeys.legs(), needy),
            Guidance.NONE);
    return routing().shelters().sizesShelters()
        ? run.with(ShelterSizing.withCapacitiesFound(study, run.admitted()))
        : run;
  }

  Iteration iteration(
      int number,
      Outcomes outcomes,
      EvacuationCurve curve,
      @Nullable Double gapSeconds,
      long startedNanos) {
    Sinks sinks = planned.sinks();
    Integer sheltered =
        !sinks.anyHasLimitedPlaces()
            ? null
            : Integer.valueOf(
                IntStream.range(0, planned.travellers().count())
                    .filter(
                        i ->
                            outcomes.destination(i) != Sinks.NONE
                                && sinks.hasLimitedPlaces(outcomes.destination(i)))
                    .map(planned.travellers()::persons)
                    .sum());
    return Iteration.of(
        number, curve, gapSeconds, sheltered, (System.nanoTime() - startedNanos) / 1e9);
  }

  EvacuationCurve curve(Outcomes outcomes) {
    return EvacuationCurve.of(
        planned.travellers().count(),
        i -> outcomes.reason(i).fate(),
        outcomes::endSeconds,
        planned.travellers()::persons);
  }
}
