package highground.method;

import highground.assignment.FirstPlaces;
import highground.assignment.Sizing;
import highground.evacuation.Evacuation;
import highground.evacuation.Exits;
import highground.input.Cancellation;
import highground.learning.GapMeter;
import highground.learning.Learner;
import highground.learning.Schedule;
import highground.queue.Outcomes;
import highground.queue.QueueSimulation;
import highground.routing.Congestion;
import highground.routing.Routes;
import highground.run.Curve;
import highground.run.Iteration;
import highground.run.JourneyRecorder;
import highground.run.Run;
import highground.scenario.Edit;
import highground.scenario.FloodUse;
import highground.scenario.Method;
import highground.scenario.Routing;
import highground.scenario.Scenario;
import highground.scenario.Sheltering;
import highground.study.Study;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario with one of its seeds: first routes, then as many simulations as its method needs. */
final class SeedRun {
  private final Study study;
  private final Scenario scenario;
  private final int seed;
  private final SecondCore core;
  private final RunListener listener;

  /** Those who plan without the flood or a closure must not learn of it by meeting it. */
  private final boolean surprised;

  private final Evacuation planned;
  private final Evacuation faced;
  private final Routes routes;
  private final int[] firstRoutes;
  private final @Nullable FirstPlaces firstPlaces;
  private final QueueSimulation simulation;
  private final SplittableRandom random;

  /** Seeds count from 1. */
  SeedRun(Study edited, Scenario scenario, int seed, SecondCore core, RunListener listener) {
    Sheltering sheltering = scenario.routing().sheltering();
    study = sheltering.sized() ? Sizing.opened(edited) : edited;
    this.scenario = scenario;
    this.seed = seed;
    this.core = core;
    this.listener = listener;
    Scenario seeded =
        scenario.with(scenario.sampling().withSeed(scenario.sampling().seed() + seed - 1));
    Routing routing = scenario.routing();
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
    surprised = routing.method().learns() && !expected.equals(seeded);
    faced = Evacuation.of(study, seeded);
    planned = surprised ? Evacuation.of(study, expected) : faced;
    routes = new Routes(planned.links().count());
    simulation = new QueueSimulation(planned, routes);
    // A stream apart from the one that drew the people.
    random = new SplittableRandom(~seeded.sampling().seed());
    firstPlaces =
        routing.method().learns() && planned.exits().anyHasPlaces()
            ? new FirstPlaces(planned, routes)
            : null;
    if (firstPlaces == null) {
      firstRoutes =
          routing.method() == Method.GIVEN
              ? FirstRoutes.given(planned, study.population(), routes)
              : FirstRoutes.shortest(planned, routes);
    } else {
      if (sheltering.randomStart()) {
        firstPlaces.byLot(shelter -> edited.destinations().get(shelter).capacity(), random.split());
      } else {
        firstPlaces.byLeastCost(sheltering.sized());
      }
      firstRoutes = firstPlaces.routes();
    }
  }

  Run run() {
    if (scenario.routing().method().learns()) {
      return learn();
    }
    long started = System.nanoTime();
    JourneyRecorder recorder = new JourneyRecorder(faced);
    Outcomes outcomes = simulation.run(i -> firstRoutes[i], random.nextLong(), recorder);
    Iteration only =
        Iteration.of(1, curve(outcomes), null, sheltered(outcomes), secondsSince(started));
    listener.progressed(new RunListener.Progress(only, seed, scenario.sampling().seedCount(), 1));
    return result(recorder, outcomes, List.of(only), new BitSet());
  }

  private Run learn() {
    long draws = random.nextLong();
    Learner learner =
        new Learner(
            planned,
            scenario.routing(),
            routes,
            firstRoutes,
            firstPlaces,
            binSeconds(),
            random.split());
    Schedule schedule = new Schedule(scenario.routing().iterations());
    QueueSimulation facing = surprised ? new QueueSimulation(faced, routes) : simulation;
    boolean sized = scenario.routing().sheltering().sized();
    for (int number = 1; ; number++) {
      long started = System.nanoTime();
      boolean last = schedule.isLast(number);
      JourneyRecorder recorder =
          last || (seed == 1 && listener.wantsPreview()) ? new JourneyRecorder(faced) : null;
      Outcomes outcomes =
          simulation.run(
              learner::routeOf,
              draws,
              recorder == null || surprised
                  ? learner.observer()
                  : learner.observer().and(recorder));
      Outcomes shown =
          recorder != null && surprised ? facing.run(learner::routeOf, draws, recorder) : outcomes;
      Future<Congestion> measured = core.start(() -> learner.measureCongestion(outcomes));
      GapMeter.Sample sample = learner.score(outcomes);
      Future<Double> gap = core.start(() -> sample.gapSeconds(Cancellation.await(measured)));
      Future<Curve> curve = core.start(() -> curve(outcomes));
      if (!last) {
        learner.replan(schedule.makesNewRoutesFor(number + 1), () -> Cancellation.await(measured));
      }
      Iteration iteration =
          Iteration.of(
              number,
              Cancellation.await(curve),
              Cancellation.await(gap),
              sheltered(outcomes),
              secondsSince(started));
      schedule.add(iteration);
      if (sized && !last) {
        schedule.prolongWhileSaving();
      }
      // Sizing ends on one set of draws, so that its capacities are those of a simulation that it
      // has seen.
      draws = sized && !schedule.makesNewRoutesFor(number + 1) ? draws : random.nextLong();
      listener.progressed(
          new RunListener.Progress(
              iteration, seed, scenario.sampling().seedCount(), schedule.expectedIterations()));
      if (recorder != null) {
        Run run = result(recorder, shown, schedule.history(), last ? learner.inNeed() : null);
        if (last) {
          return run;
        }
        listener.preview(run);
      }
    }
  }

  /** Without {@code needy} it is a preview, and the shelters' use is not counted. */
  private Run result(
      JourneyRecorder recorder,
      Outcomes outcomes,
      List<Iteration> iterations,
      @Nullable BitSet needy) {
    Run run =
        new Run(
            study,
            scenario,
            recorder.journeys(outcomes),
            iterations,
            List.of(),
            outcomes.squeezes(),
            faced.travellers().driversOnFoot(),
            needy == null ? List.of() : ShelterCount.of(faced, outcomes, needy));
    return scenario.routing().sheltering().sized()
        ? run.with(Sizing.closed(study, run.admitted()))
        : run;
  }

  private @Nullable Integer sheltered(Outcomes outcomes) {
    Exits exits = planned.exits();
    return !exits.anyHasPlaces()
        ? null
        : Integer.valueOf(
            IntStream.range(0, firstRoutes.length)
                .filter(
                    i ->
                        outcomes.destination(i) != Exits.NONE
                            && exits.hasPlaces(outcomes.destination(i)))
                .map(planned.travellers()::persons)
                .sum());
  }

  /** A minute for a city, and less where whole journeys take only a few minutes. */
  private int binSeconds() {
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

  private Curve curve(Outcomes outcomes) {
    return Curve.of(
        planned.travellers().count(),
        i -> outcomes.ending(i).fate(),
        outcomes::endSeconds,
        planned.travellers()::persons);
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
