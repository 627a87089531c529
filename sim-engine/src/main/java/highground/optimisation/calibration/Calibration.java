package highground.optimisation.calibration;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import highground.model.validation.Ranges;
import highground.optimisation.replication.Replications;
import highground.optimisation.replication.SampleMean;
import highground.optimisation.solver.TimeLimit;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.AutomatonListener;
import highground.simulation.automaton.CellularAutomaton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The automaton's parameters, fitted to observed delays (Zhang 2012, section 5.8). All three fits
 * are measured with seeds that the search did not use.
 *
 * @param effects the sensitivity of the mean delay to each parameter
 * @param rmspeByGeneration the lowest RMSPE after each generation
 * @param before the fit of the starting parameters
 * @param after the fit of the calibrated parameters
 * @param heldOut the fit of the calibrated parameters to the observations that the search did not
 *     see. It has no rows if there were too few observations
 */
public record Calibration(
    @JsonProperty("parameters") AutomatonParameters parameters,
    @JsonProperty("effects") List<SensitivityAnalysis.Effect> effects,
    @JsonProperty("errors") List<Double> rmspeByGeneration,
    @JsonProperty("before") GoodnessOfFit before,
    @JsonProperty("after") GoodnessOfFit after,
    @JsonProperty("heldOut") GoodnessOfFit heldOut) {
  public static final int GENERATIONS = 150;

  private static final int SENSITIVITY_SAMPLES = 200;
  private static final int SEARCH_SEEDS = 2;
  private static final int REFERENCE_SEEDS = 40;
  private static final int VALIDATION_SEEDS = 20;
  private static final double HELD_OUT_SHARE = 0.25;

  /**
   * Runs the sensitivity analysis and the genetic algorithm. When the time limit ends, the best
   * parameters so far are used. {@code progress} receives the errors of the generations so far.
   */
  public static Calibration of(
      AutomatonLayout layout,
      List<Observation> observations,
      String name,
      int generations,
      long seed,
      TimeLimit timeLimit,
      Consumer<List<Double>> progress) {
    Ranges.require("The number of generations", generations, 1, 10_000, "");
    AutomatonParameters start =
        new AutomatonParameters(name, layout.site().setup().parameters().values());
    Map<Boolean, List<Observation>> split = splitOffHeldOut(observations);
    List<Observation> training = split.getOrDefault(false, List.of());
    List<AutomatonParameter> calibrated = List.of(AutomatonParameter.values());
    List<SensitivityAnalysis.Effect> effects =
        SensitivityAnalysis.of(
            start,
            calibrated,
            SENSITIVITY_SAMPLES,
            parameters ->
                simulate(layout, parameters, seed).stream()
                    .mapToDouble(CellularAutomaton.Trip::delaySeconds)
                    .average()
                    .orElse(0),
            seed,
            timeLimit.part(0.2));
    List<Observation> targets =
        withSamplingErrorOfSearchSeeds(layout, training, start, seed, timeLimit);
    List<Double> errors = new ArrayList<>();
    AutomatonParameters best =
        new GeneticAlgorithm(
                start,
                calibrated,
                parameters ->
                    fit(layout, targets, simulateSearchSeeds(layout, parameters, seed)).rmspe())
            .minimise(
                generations,
                seed,
                timeLimit.part(0.95),
                error -> {
                  errors.add(error);
                  progress.accept(List.copyOf(errors));
                });
    Function<AutomatonParameters, List<List<CellularAutomaton.Trip>>> validationRuns =
        parameters ->
            Replications.run(
                VALIDATION_SEEDS,
                VALIDATION_SEEDS,
                timeLimit,
                i -> simulate(layout, parameters, seed + SEARCH_SEEDS + i));
    List<List<CellularAutomaton.Trip>> fittedRuns = validationRuns.apply(best);
    return new Calibration(
        best,
        effects,
        errors,
        fit(layout, training, validationRuns.apply(start)),
        fit(layout, training, fittedRuns),
        fit(layout, split.getOrDefault(true, List.of()), fittedRuns));
  }

  private static List<List<CellularAutomaton.Trip>> simulateSearchSeeds(
      AutomatonLayout layout, AutomatonParameters parameters, long seed) {
    return IntStream.range(0, SEARCH_SEEDS)
        .mapToObj(i -> simulate(layout, parameters, seed + i))
        .toList();
  }

  /**
   * Corrects the observations for the sampling error of the search's seeds.
   *
   * <p>The search simulates only a few seeds. They bring the same arrivals under all parameters, so
   * their mean delays always have about the same error. That error is estimated from many other
   * seeds and added to the observations. It then cancels, and the search does not fit it.
   */
  private static List<Observation> withSamplingErrorOfSearchSeeds(
      AutomatonLayout layout,
      List<Observation> observations,
      AutomatonParameters start,
      long seed,
      TimeLimit timeLimit) {
    Map<Integer, Double> searchMeans = meanDelays(simulateSearchSeeds(layout, start, seed));
    Map<Integer, Double> referenceMeans =
        meanDelays(
            Replications.run(
                REFERENCE_SEEDS,
                SEARCH_SEEDS,
                timeLimit.part(0.1),
                i -> simulate(layout, start, seed - 1 - i)));
    return observations.stream()
        .map(
            each -> {
              double reference =
                  referenceMeans.getOrDefault(
                      each.demand(), searchMeans.getOrDefault(each.demand(), 0.0));
              return new Observation(
                  each.demand(),
                  each.startSeconds(),
                  each.seconds() + searchMeans.getOrDefault(each.demand(), reference) - reference,
                  each.isTravelTime());
            })
        .toList();
  }

  private static Map<Integer, Double> meanDelays(List<List<CellularAutomaton.Trip>> replications) {
    return replications.stream()
        .flatMap(List::stream)
        .collect(
            Collectors.groupingBy(
                CellularAutomaton.Trip::demand,
                Collectors.averagingDouble(CellularAutomaton.Trip::delaySeconds)));
  }

  /**
   * Splits the observations; the key is true for those that are held out. The last quarter of each
   * movement is held out: by start time if there is one, or else by the order of the rows.
   */
  private static Map<Boolean, List<Observation>> splitOffHeldOut(List<Observation> observations) {
    Map<Boolean, List<Observation>> parts = new HashMap<>();
    observations.stream()
        .sorted(
            Comparator.comparingDouble(
                each -> Objects.requireNonNullElse(each.startSeconds(), 0.0)))
        .collect(Collectors.groupingBy(Observation::demand, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            ofMovement ->
                IntStream.range(0, ofMovement.size())
                    .forEach(
                        i ->
                            parts
                                .computeIfAbsent(
                                    ofMovement.size() - i <= HELD_OUT_SHARE * ofMovement.size(),
                                    unused -> new ArrayList<>())
                                .add(ofMovement.get(i))));
    return parts;
  }

  private static List<CellularAutomaton.Trip> simulate(
      AutomatonLayout layout, AutomatonParameters parameters, long seed) {
    return new CellularAutomaton(
            layout,
            parameters,
            layout.site().setup().settings().obeyingShare(),
            seed,
            AutomatonListener.NONE)
        .run();
  }

  private static GoodnessOfFit fit(
      AutomatonLayout layout,
      List<Observation> observations,
      List<List<CellularAutomaton.Trip>> replications) {
    Map<Integer, List<CellularAutomaton.Trip>> simulated =
        replications.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(CellularAutomaton.Trip::demand));
    return GoodnessOfFit.of(
        observations.stream()
            .collect(Collectors.groupingBy(Observation::demand, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                movement -> {
                  List<CellularAutomaton.Trip> trips =
                      simulated.getOrDefault(movement.getKey(), List.of());
                  double freeFlowSeconds =
                      trips.stream()
                          .mapToDouble(trip -> trip.travelSeconds() - trip.delaySeconds())
                          .average()
                          .orElse(0);
                  return new GoodnessOfFit.MovementFit(
                      layout.site().nameOf(layout.site().setup().demands().get(movement.getKey())),
                      SampleMean.of(
                          movement.getValue().stream()
                              .mapToDouble(
                                  each ->
                                      each.seconds() - (each.isTravelTime() ? freeFlowSeconds : 0))
                              .toArray()),
                      SampleMean.of(
                          trips.stream()
                              .mapToDouble(CellularAutomaton.Trip::delaySeconds)
                              .toArray()),
                      freeFlowSeconds);
                })
            .toList());
  }
}
