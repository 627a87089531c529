package highground.benchmark;

import highground.building.example.ExampleJunction;
import highground.model.scenario.Scenario;
import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.calibration.Observation;
import highground.optimisation.solver.TimeLimit;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.AutomatonListener;
import highground.simulation.automaton.CellularAutomaton;
import highground.simulation.automaton.CloseUpSite;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Measures the automaton's speed on the example junction, and repeats the laboratory test of
 * section 5.8.4 of Zhang (2012) there.
 */
public final class CloseUpBenchmark {
  private static final AutomatonLayout LAYOUT =
      new AutomatonLayout(
          new CloseUpSite(ExampleJunction.study(), Scenario.TODAY, ExampleJunction.SETUP));

  /** Slower, bolder and more hesitant walkers than the calibration starts from. */
  private static final AutomatonParameters TRUTH =
      new AutomatonParameters(
          "Truth",
          Map.of(
              AutomatonParameter.WALKER_SPEED,
              1.1,
              AutomatonParameter.WALKER_AGGRESSION,
              0.7,
              AutomatonParameter.HESITATION,
              0.4,
              AutomatonParameter.VIOLATING_SIGNAL,
              0.3,
              AutomatonParameter.CROWDING,
              2.0));

  private CloseUpBenchmark() {}

  private static List<CellularAutomaton.Trip> trips(AutomatonParameters parameters, long seed) {
    return new CellularAutomaton(
            LAYOUT,
            parameters,
            ExampleJunction.SETUP.settings().obeyingShare(),
            seed,
            AutomatonListener.NONE)
        .run();
  }

  public static void speed() {
    // The first hundred runs warm up the JIT compiler.
    IntStream.range(0, 100).forEach(seed -> trips(AutomatonParameters.TABLE_5_9, seed));
    long started = System.nanoTime();
    IntStream.range(0, 100).forEach(seed -> trips(AutomatonParameters.TABLE_5_9, seed));
    System.out.printf(
        "%s on one core: %,.0f times real time, not counting the time that it takes to empty%n",
        ExampleJunction.NAME,
        100.0
            * ExampleJunction.SETUP.settings().arrivalPeriodSeconds()
            / ((System.nanoTime() - started) / 1e9));
  }

  /**
   * Calibrates on observations that were simulated with known parameters. Each seed gives 15
   * minutes of observations.
   */
  public static void laboratory(int seeds) {
    List<Observation> observed =
        LongStream.range(1000, 1000 + seeds)
            .boxed()
            .flatMap(seed -> trips(TRUTH, seed).stream())
            .map(trip -> new Observation(trip.demand(), null, trip.delaySeconds(), false))
            .toList();
    long started = System.nanoTime();
    Calibration calibration =
        Calibration.of(
            LAYOUT,
            observed,
            "Fitted",
            Calibration.GENERATIONS,
            1,
            TimeLimit.ofSeconds(3600),
            errors -> {});
    System.out.printf(
        "Calibration on %d observations, %d generations: %.0f s%n  Theil's U before %.3f, after"
            + " %.3f, held out %.3f%n",
        observed.size(),
        calibration.rmspeByGeneration().size(),
        (System.nanoTime() - started) / 1e9,
        calibration.before().theilU(),
        calibration.after().theilU(),
        calibration.heldOut().theilU());
    double[] truth = meanDelays(TRUTH, 2000, 20);
    System.out.printf(
        "  Against the true means of 20 other seeds: before %.3f, after %.3f%n  The true parameters"
            + " against the observations: %.3f%n",
        theilU(truth, meanDelays(AutomatonParameters.TABLE_5_9, 3000, 20)),
        theilU(truth, meanDelays(calibration.parameters(), 3000, 20)),
        theilU(truth, meanDelays(TRUTH, 1000, seeds)));
  }

  private static double[] meanDelays(AutomatonParameters parameters, long firstSeed, int seeds) {
    return LongStream.range(firstSeed, firstSeed + seeds)
        .boxed()
        .flatMap(seed -> trips(parameters, seed).stream())
        .collect(
            Collectors.groupingBy(
                CellularAutomaton.Trip::demand,
                TreeMap::new,
                Collectors.averagingDouble(CellularAutomaton.Trip::delaySeconds)))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static double theilU(double[] a, double[] b) {
    return norm(IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray())
        / (norm(a) + norm(b));
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
  }
}
