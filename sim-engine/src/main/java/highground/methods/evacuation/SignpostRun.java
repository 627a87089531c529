package highground.methods.evacuation;

import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.optimisation.signposts.SignpostCosts;
import highground.optimisation.signposts.SignpostTree;
import highground.results.run.Guidance;
import highground.results.run.Iteration;
import highground.results.run.JourneyRecorder;
import highground.results.run.Run;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.queue.Outcomes;
import highground.simulation.queue.QueueSimulation;
import highground.simulation.routing.Routes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Finds one arrow for each junction. It starts from the flows of a short Nash run. Each trial then
 * simulates the arrows, updates the link prices, and derives new arrows from those prices. The best
 * simulated arrows are kept.
 */
final class SignpostRun {
  private static final int LEARNING_ITERATIONS = 12;
  private static final int DEFAULT_TRIALS = 50;

  /** The weight of a trial in the link prices, at the start. */
  private static final double INITIAL_WEIGHT = 0.05;

  /** The number of trials after which that weight has halved. */
  private static final double HALVING_TRIALS = 20;

  private final SeedRun seedRun;
  private final EvacuationProblem planned;
  private final SignpostCosts prices;
  private final int trials;
  private final List<Iteration> history = new ArrayList<>();

  SignpostRun(SeedRun seedRun) {
    this.seedRun = seedRun;
    planned = seedRun.planned();
    prices = new SignpostCosts(planned);
    trials =
        seedRun.routing().iterations() == Routing.UNTIL_SETTLED
            ? DEFAULT_TRIALS
            : seedRun.routing().iterations() - 1;
  }

  Run run(WorkerThread worker) {
    Outcomes learned = learn(worker);
    SignpostTree arrows = prices.mostUsedTree();
    prices.update(learned, 1);
    Routes routes = new Routes(planned.links().count());
    QueueSimulation simulation = new QueueSimulation(planned, routes);
    // All trials use the same simulation seed, so that chance does not decide which arrows win.
    long simulationSeed = seedRun.random().nextLong();
    SignpostTree best = arrows;
    Comparator<Iteration> order =
        Comparator.comparingInt(Iteration::notSafe)
            .thenComparingDouble(each -> Objects.requireNonNullElse(each.meanSeconds(), 0.0));
    for (int trial = 1; trial <= trials; trial++) {
      long started = System.nanoTime();
      routes.keepOnly(new int[0]);
      int[] route = arrows.routes(routes);
      Outcomes outcomes = simulation.run(i -> route[i], simulationSeed, prices);
      Iteration iteration = add(outcomes, started);
      best = Collections.min(history, order).equals(iteration) ? arrows : best;
      prices.update(outcomes, trial == 1 ? 0 : INITIAL_WEIGHT / (1 + trial / HALVING_TRIALS));
      arrows = prices.leastCostTree();
    }
    long started = System.nanoTime();
    int[] route = best.routes(routes);
    JourneyRecorder recorder = new JourneyRecorder(seedRun.actual());
    Outcomes outcomes =
        new QueueSimulation(seedRun.actual(), routes).run(i -> route[i], simulationSeed, recorder);
    add(outcomes, started);
    return seedRun
        .result(recorder, outcomes, history, new BitSet())
        .with(
            new Guidance(
                null,
                null,
                IntStream.range(0, seedRun.junctionCount()).mapToObj(best::linkFrom).toList()));
  }

  /** Runs a short Nash assignment. The link prices observe its last iteration. */
  private Outcomes learn(WorkerThread worker) {
    LearningRun nash =
        new LearningRun(
            seedRun,
            seedRun.routing().withMethod(Method.NASH).withIterations(Routing.MAX_ITERATIONS));
    for (int i = 1; i < LEARNING_ITERATIONS; i++) {
      nash.learnFrom(nash.simulate(null), System.nanoTime(), worker);
    }
    return nash.simulate(prices);
  }

  private Iteration add(Outcomes outcomes, long startedNanos) {
    Iteration iteration =
        seedRun.iteration(
            history.size() + 1, outcomes, seedRun.curve(outcomes), null, startedNanos);
    history.add(iteration);
    seedRun.report(iteration, trials + 1);
    return iteration;
  }
}
