package highground.optimisation.calibration;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;
import highground.model.validation.Ranges;
import highground.optimisation.replication.Mean;
import highground.optimisation.replication.Seeds;
import highground.optimisation.solver.Budget;
import highground.simulation.automaton.Automaton;
import highground.simulation.automaton.Lattices;
import highground.simulation.automaton.Watcher;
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
 * Parameters fitted to observations (section 5.8). Both fits are judged with other seeds than the
 * search used.
 *
 * @param errors the least RMSPE after each generation
 * @param before the fit of the parameters that it started from
 * @param heldOut that of the observations that the search never saw; without rows if there were too
 *     few
 */
public record Calibration(
    @JsonProperty("parameters") Parameters parameters,
    @JsonProperty("effects") List<Sensitivity.Effect> effects,
    @JsonProperty("errors") List<Double> errors,
    @JsonProperty("before") Fit before,
    @JsonProperty("after") Fit after,
    @JsonProperty("heldOut") Fit heldOut) {
  public static final int GENERATIONS = 150;

  private static final int SAMPLES = 200;
  private static final int SEARCH_SEEDS = 2;
  private static final int LUCK_SEEDS = 40;
  private static final int JUDGING_SEEDS = 20;
  private static final double HELD_OUT_SHARE = 0.25;

  /** {@code progress} gets the errors so far. When the budget ends, the best so far counts. */
  public static Calibration of(
      Lattices lattices,
      List<Observation> observations,
      String name,
      int generations,
      long seed,
      Budget budget,
      Consumer<List<Double>> progress) {
    Ranges.require("The number of generations", generations, 1, 10_000, "");
    Parameters start = new Parameters(name, lattices.site().setup().parameters().values());
    Map<Boolean, List<Observation>> parts = parted(observations);
    List<Observation> seen = parts.getOrDefault(false, List.of());
    List<Parameter> free = List.of(Parameter.values());
    List<Sensitivity.Effect> effects =
        Sensitivity.of(
            start,
            free,
            SAMPLES,
            parameters ->
                passages(lattices, parameters, seed).stream()
                    .mapToDouble(Automaton.Passage::delaySeconds)
                    .average()
                    .orElse(0),
            seed,
            budget.part(0.2));
    List<Observation> aim = withLuckOfSearchSeeds(lattices, seen, start, seed, budget);
    List<Double> errors = new ArrayList<>();
    Parameters best =
        new Evolution(
                start,
                free,
                parameters -> fit(lattices, aim, searched(lattices, parameters, seed)).rmspe())
            .run(
                generations,
                seed,
                budget.part(0.95),
                error -> {
                  errors.add(error);
                  progress.accept(List.copyOf(errors));
                });
    Function<Parameters, List<List<Automaton.Passage>>> judged =
        parameters ->
            Seeds.map(
                JUDGING_SEEDS,
                JUDGING_SEEDS,
                budget,
                i -> passages(lattices, parameters, seed + SEARCH_SEEDS + i));
    List<List<Automaton.Passage>> fitted = judged.apply(best);
    return new Calibration(
        best,
        effects,
        errors,
        fit(lattices, seen, judged.apply(start)),
        fit(lattices, seen, fitted),
        fit(lattices, parts.getOrDefault(true, List.of()), fitted));
  }

  private static List<List<Automaton.Passage>> searched(
      Lattices lattices, Parameters parameters, long seed) {
    return IntStream.range(0, SEARCH_SEEDS)
        .mapToObj(i -> passages(lattices, parameters, seed + i))
        .toList();
  }

  /**
   * The search's few seeds bring the same people under all parameters, and so the same luck. Added
   * to the observations, it cancels, and the search does not fit it.
   */
  private static List<Observation> withLuckOfSearchSeeds(
      Lattices lattices,
      List<Observation> observations,
      Parameters start,
      long seed,
      Budget budget) {
    Map<Integer, Double> few = meanDelays(searched(lattices, start, seed));
    Map<Integer, Double> many =
        meanDelays(
            Seeds.map(
                LUCK_SEEDS,
                SEARCH_SEEDS,
                budget.part(0.1),
                i -> passages(lattices, start, seed - 1 - i)));
    return observations.stream()
        .map(
            each -> {
              double usual = many.getOrDefault(each.demand(), few.getOrDefault(each.demand(), 0.0));
              return new Observation(
                  each.demand(),
                  each.startSeconds(),
                  each.seconds() + few.getOrDefault(each.demand(), usual) - usual,
                  each.isTravelTime());
            })
        .toList();
  }

  private static Map<Integer, Double> meanDelays(List<List<Automaton.Passage>> seeds) {
    return seeds.stream()
        .flatMap(List::stream)
        .collect(
            Collectors.groupingBy(
                Automaton.Passage::stream,
                Collectors.averagingDouble(Automaton.Passage::delaySeconds)));
  }

  /** Of each movement, the last quarter is held out: by time, or else by the order of the rows. */
  private static Map<Boolean, List<Observation>> parted(List<Observation> observations) {
    Map<Boolean, List<Observation>> parts = new HashMap<>();
    observations.stream()
        .sorted(
            Comparator.comparingDouble(
                each -> Objects.requireNonNullElse(each.startSeconds(), 0.0)))
        .collect(Collectors.groupingBy(Observation::demand, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            own ->
                IntStream.range(0, own.size())
                    .forEach(
                        i ->
                            parts
                                .computeIfAbsent(
                                    own.size() - i <= HELD_OUT_SHARE * own.size(),
                                    unused -> new ArrayList<>())
                                .add(own.get(i))));
    return parts;
  }

  private static List<Automaton.Passage> passages(
      Lattices lattices, Parameters parameters, long seed) {
    return new Automaton(
            lattices,
            parameters,
            lattices.site().setup().settings().obeyingShare(),
            seed,
            Watcher.NOBODY)
        .run();
  }

  private static Fit fit(
      Lattices lattices, List<Observation> observations, List<List<Automaton.Passage>> seeds) {
    Map<Integer, List<Automaton.Passage>> simulated =
        seeds.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Automaton.Passage::stream));
    return Fit.of(
        observations.stream()
            .collect(Collectors.groupingBy(Observation::demand, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                movement -> {
                  List<Automaton.Passage> own =
                      simulated.getOrDefault(movement.getKey(), List.of());
                  double free =
                      own.stream()
                          .mapToDouble(passage -> passage.travelSeconds() - passage.delaySeconds())
                          .average()
                          .orElse(0);
                  return new Fit.Row(
                      lattices
                          .site()
                          .nameOf(lattices.site().setup().demands().get(movement.getKey())),
                      Mean.of(
                          movement.getValue().stream()
                              .mapToDouble(
                                  each -> each.seconds() - (each.isTravelTime() ? free : 0))
                              .toArray()),
                      Mean.of(own.stream().mapToDouble(Automaton.Passage::delaySeconds).toArray()),
                      free);
                })
            .toList());
  }
}
