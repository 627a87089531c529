package highground.optimisation.calibration;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;
import highground.optimisation.replication.Seeds;
import highground.optimisation.solver.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * Section 5.8.3: a Latin hypercube over the parameters, and an analysis of variance of the mean
 * delay at three levels of each.
 */
public final class Sensitivity {
  private static final int LEVELS = 3;

  /**
   * One parameter's main effect.
   *
   * @param varianceShare of the delay's, which it explains
   */
  public record Effect(
      @JsonProperty("parameter") Parameter parameter,
      @JsonProperty("f") double f,
      @JsonProperty("p") double p,
      @JsonProperty("varianceShare") double varianceShare) {}

  private Sensitivity() {}

  /** The strongest first. Empty if the budget ends too early to tell. */
  static List<Effect> of(
      Parameters start,
      List<Parameter> varied,
      int samples,
      ToDoubleFunction<Parameters> response,
      long seed,
      Budget budget) {
    Random random = new Random(seed);
    List<List<Double>> shares =
        varied.stream()
            .map(
                parameter -> {
                  List<Double> strata =
                      IntStream.range(0, samples)
                          .mapToObj(i -> (i + random.nextDouble()) / samples)
                          .collect(Collectors.toCollection(ArrayList::new));
                  Collections.shuffle(strata, random);
                  return strata;
                })
            .toList();
    List<Double> values =
        Seeds.map(
            samples,
            0,
            budget,
            sample -> response.applyAsDouble(start.with(varied, i -> shares.get(i).get(sample))));
    int freedom = values.size() - 1 - (LEVELS - 1) * varied.size();
    double mean = values.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    double total = values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    if (freedom < varied.size() || total == 0) {
      return List.of();
    }
    double[] explained =
        shares.stream()
            .mapToDouble(
                own ->
                    IntStream.range(0, values.size())
                        .boxed()
                        .collect(
                            Collectors.groupingBy(
                                sample -> (int) (LEVELS * own.get(sample)),
                                Collectors.summarizingDouble(values::get)))
                        .values()
                        .stream()
                        .mapToDouble(
                            level -> level.getCount() * Math.pow(level.getAverage() - mean, 2))
                        .sum())
            .toArray();
    double residual = Math.max(1e-9 * total, total - Arrays.stream(explained).sum()) / freedom;
    return IntStream.range(0, explained.length)
        .mapToObj(
            i -> {
              double f = explained[i] / (LEVELS - 1) / residual;
              return new Effect(
                  varied.get(i),
                  f,
                  FDistribution.of(LEVELS - 1, freedom).survivalProbability(f),
                  explained[i] / total);
            })
        .sorted(Comparator.comparingDouble(Effect::f).reversed())
        .toList();
  }
}
