package highground.method;

import highground.evacuation.Evacuation;
import highground.evacuation.Travellers;
import highground.input.BadInputException;
import highground.learning.Learner;
import highground.learning.Schedule;
import highground.queue.Outcomes;
import highground.queue.QueueSimulation;
import highground.routing.Routes;
import highground.run.Curve;
import highground.run.Iteration;
import highground.run.JourneyRecorder;
import highground.run.Journeys;
import highground.run.Run;
import highground.scenario.FloodUse;
import highground.scenario.Method;
import highground.scenario.Routing;
import highground.scenario.Scenario;
import highground.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/** Turns a study and a scenario into a run. Interrupt the thread to cancel. */
public final class Runner {
  private final Study study;
  private final int threads;
  private final RunListener listener;

  public Runner(Study study, int threads, RunListener listener) {
    this.study = study;
    this.threads = threads;
    this.listener = listener;
  }

  public Run run(Scenario scenario) {
    refuseWhatTheStudyLacks(scenario);
    ExecutorService secondCore = Executors.newSingleThreadExecutor();
    try {
      Executor beside = threads > 1 ? secondCore : Runnable::run;
      Run run = runSeed(scenario, 1, beside);
      List<Curve> others = new ArrayList<>();
      for (int seed = 2; seed <= scenario.sampling().seedCount(); seed++) {
        others.add(runSeed(scenario, seed, beside).curve());
      }
      return run.withOtherSeeds(others);
    } finally {
      secondCore.shutdownNow();
    }
  }

  private void refuseWhatTheStudyLacks(Scenario scenario) {
    boolean drives = scenario.behaviour().driving().share() > 0;
    if (scenario.routing().method() == Method.GIVEN && !study.population().hasPlans()) {
      throw new BadInputException(
          "The people of "
              + study.name()
              + " came without routes. Choose another method, or import them from a MATSim plans"
              + " file.");
    }
    if (drives
        && study.network().links().stream()
            .noneMatch(link -> link.cars().isDrivable() && !link.entrance())) {
      throw new BadInputException(
          "No street of "
              + study.name()
              + " is open to cars, or its network already says how people move. Set the share who"
              + " drive to 0.");
    }
  }

  private Run runSeed(Scenario scenario, int seed, Executor beside) {
    Scenario seeded =
        scenario.with(scenario.sampling().withSeed(scenario.sampling().seed() + seed - 1));
    Routing routing = scenario.routing();
    long started = System.nanoTime();
    Evacuation faced = Evacuation.of(study, seeded);
    boolean learns = routing.method().learns();
    // Those who plan without the flood must not learn of it by being caught.
    boolean surprised = learns && routing.flood() == FloodUse.UNAWARE && study.flood() != null;
    Evacuation planned =
        surprised ? Evacuation.of(study, seeded.with(routing.withFlood(FloodUse.NONE))) : faced;
    Routes routes = new Routes(planned.links().count());
    int[] firstRoutes =
        routing.method() == Method.GIVEN
            ? FirstRoutes.given(planned, study.population(), routes)
            : FirstRoutes.shortest(planned, routing.marginSeconds(), routes);
    QueueSimulation simulation = new QueueSimulation(planned, routes);
    // A stream apart from the one that drew the people.
    SplittableRandom random = new SplittableRandom(~seeded.sampling().seed());
    if (!learns) {
      JourneyRecorder recorder = new JourneyRecorder(faced);
      Outcomes outcomes = simulation.run(i -> firstRoutes[i], random.nextLong(), recorder);
      Journeys journeys = recorder.journeys(outcomes);
      Iteration only = Iteration.of(1, journeys.curve(), null, secondsSince(started));
      listener.progressed(new RunListener.Progress(only, seed, scenario.sampling().seedCount(), 1));
      return run(scenario, faced, journeys, outcomes, List.of(only));
    }
    QueueSimulation facing = surprised ? new QueueSimulation(faced, routes) : simulation;
    Learner learner =
        new Learner(
            planned,
            routing,
            routes,
            firstRoutes,
            binSeconds(planned, routes, firstRoutes),
            random.split());
    Schedule schedule = new Schedule(routing.iterations());
    for (int number = 1; ; number++) {
      boolean last = schedule.isLast(number);
      JourneyRecorder recorder =
          last || (seed == 1 && listener.wantsPreview()) ? new JourneyRecorder(faced) : null;
      long draws = random.nextLong();
      Outcomes outcomes =
          simulation.run(
              learner::routeOf,
              draws,
              recorder == null || surprised
                  ? learner.observer()
                  : learner.observer().and(recorder));
      Outcomes shown =
          recorder != null && surprised ? facing.run(learner::routeOf, draws, recorder) : outcomes;
      FutureTask<Double> gap = new FutureTask<>(learner.score(outcomes));
      beside.execute(gap);
      if (!last) {
        learner.replan(schedule.makesNewRoutesFor(number + 1));
      }
      Iteration iteration =
          Iteration.of(number, curve(planned, outcomes), await(gap), secondsSince(started));
      schedule.add(iteration);
      listener.progressed(
          new RunListener.Progress(
              iteration, seed, scenario.sampling().seedCount(), schedule.expectedIterations()));
      if (recorder != null) {
        Run run = run(scenario, faced, recorder.journeys(shown), shown, schedule.history());
        if (last) {
          return run;
        }
        listener.preview(run);
      }
      started = System.nanoTime();
    }
  }

  private Run run(
      Scenario scenario,
      Evacuation evacuation,
      Journeys journeys,
      Outcomes outcomes,
      List<Iteration> iterations) {
    return new Run(
        study,
        scenario,
        journeys,
        iterations,
        List.of(),
        outcomes.squeezes(),
        evacuation.travellers().driversOnFoot());
  }

  /** A minute for a city, and less where whole journeys take only a few minutes. */
  private static int binSeconds(Evacuation evacuation, Routes routes, int[] firstRoutes) {
    int stride = Math.max(1, firstRoutes.length / 1000);
    double meanSeconds =
        IntStream.iterate(0, i -> i < firstRoutes.length, i -> i + stride)
            .filter(i -> firstRoutes[i] >= 0)
            .mapToDouble(
                i ->
                    Arrays.stream(routes.links(firstRoutes[i]))
                        .mapToDouble(evacuation.links()::usualSeconds)
                        .sum())
            .average()
            .orElse(0);
    return (int) Math.max(5, Math.min(60, meanSeconds / 12));
  }

  private static Curve curve(Evacuation evacuation, Outcomes outcomes) {
    Travellers travellers = evacuation.travellers();
    return Curve.of(
        travellers.count(),
        i -> outcomes.ending(i).fate(),
        outcomes::endSeconds,
        i -> travellers.get(i).persons());
  }

  private static double await(FutureTask<Double> gap) {
    try {
      return gap.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
