package highground.optimisation.calibration;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.replication.Replications;
import highground.optimisation.solver.TimeLimit;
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
 * Finds the parameters that matter (Zhang 2012, section 5.8.3). It simulates a Latin hypercube
 * sample of the parameters. An analysis of variance (ANOVA) then compares the mean delay at three
 * levels of each parameter.
 */
public final class SensitivityAnalysis {
  private static final int LEVELS = 3;

  /**
   * The main effect of one parameter.
   *
   * @param f the F statistic
   * @param p the probability of an F statistic this high if the parameter had no effect
   * @param varianceShare the share of the delay's variance that the parameter explains
   */
  public record Effect(
      @JsonProperty("parameter") AutomatonParameter parameter,
      @JsonProperty("f") double f,
      @JsonProperty("p") double p,
      @JsonProperty("varianceShare") double varianceShare) {}

  private SensitivityAnalysis() {}

  /**
   * The effects, strongest first. Empty if the time limit leaves too few samples, or if the
   * response never varies.
   */
  static List<Effect> of(
      AutomatonParameters start,
      List<AutomatonParameter> varied,
      int samples,
      ToDoubleFunction<AutomatonParameters> response,
      long seed,
      TimeLimit timeLimit) {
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
        Replications.run(
            samples,
            0,
            timeLimit,
            sample -> response.applyAsDouble(start.with(varied, i -> shares.get(i).get(sample))));
    int degreesOfFreedom = values.size() - 1 - (LEVELS - 1) * varied.size();
    double mean = values.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    double totalSumOfSquares =
        values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    if (degreesOfFreedom < varied.size() || totalSumOfSquares == 0) {
      return List.of();
    }
    double[] explainedSumsOfSquares =
        shares.stream()
            .mapToDouble(
                positions ->
                    IntStream.range(0, values.size())
                        .boxed()
                        .collect(
                            Collectors.groupingBy(
                                sample -> (int) (LEVELS * positions.get(sample)),
                                Collectors.summarizingDouble(values::get)))
                        .values()
                        .stream()
                        .mapToDouble(
                            level -> level.getCount() * Math.pow(level.getAverage() - mean, 2))
                        .sum())
            .toArray();
    double residualMeanSquare =
        Math.max(
                1e-9 * totalSumOfSquares,
                totalSumOfSquares - Arrays.stream(explainedSumsOfSquares).sum())
            / degreesOfFreedom;
    return IntStream.range(0, explainedSumsOfSquares.length)
        .mapToObj(
            i -> {
              double f = explainedSumsOfSquares[i] / (LEVELS - 1) / residualMeanSquare;
              return new Effect(
                  varied.get(i),
                  f,
                  FDistribution.of(LEVELS - 1, degreesOfFreedom).survivalProbability(f),
                  explainedSumsOfSquares[i] / totalSumOfSquares);
            })
        .sorted(Comparator.comparingDouble(Effect::f).reversed())
        .toList();
  }
}
