package highground.optimisation.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.replication.SampleMean;
import highground.optimisation.solver.TimeLimit;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Tests the parts of the calibration on functions whose answers are known. */
class CalibrationTest {
  @Test
  void theMeasuresOfFitMatchAWorkedExample() {
    GoodnessOfFit fit =
        GoodnessOfFit.of(
            List.of(
                new GoodnessOfFit.MovementFit(
                    "a", new SampleMean(9, 3, 0.3), new SampleMean(9, 4, 0.4), 7),
                new GoodnessOfFit.MovementFit(
                    "b", new SampleMean(9, 4, 3), new SampleMean(9, 3, 4), 1)));

    assertThat(fit.rmseSeconds()).isEqualTo(1);
    // The errors are a tenth and a fifth of the travel times.
    assertThat(fit.rmspe()).isCloseTo(Math.sqrt((0.01 + 0.04) / 2), within(1e-9));
    assertThat(fit.theilU()).isCloseTo(1 / (2 * Math.sqrt(12.5)), within(1e-9));
    assertThat(fit.rows())
        .extracting(GoodnessOfFit.MovementFit::bandSeconds, GoodnessOfFit.MovementFit::isWithinBand)
        .containsExactly(tuple(0.5, false), tuple(5.0, true));
    // Student's t for two degrees of freedom is 4.303.
    assertThat(SampleMean.of(new double[] {1, 2, 3}).margin())
        .isCloseTo(4.303 / Math.sqrt(3), within(1e-3));
  }

  @Test
  void theAnalysisOfVarianceFindsTheParametersThatMatter() {
    List<SensitivityAnalysis.Effect> effects =
        SensitivityAnalysis.of(
            AutomatonParameters.TABLE_5_9,
            List.of(AutomatonParameter.values()),
            3000,
            set ->
                3 * set.get(AutomatonParameter.HESITATION)
                    + set.get(AutomatonParameter.WALKER_COST),
            1,
            TimeLimit.unlimited());

    // The two parameters cause 90% and 10% of the variance. An analysis with three levels explains
    // eight ninths of each share.
    assertThat(effects.subList(0, 2))
        .extracting(SensitivityAnalysis.Effect::parameter)
        .containsExactly(AutomatonParameter.HESITATION, AutomatonParameter.WALKER_COST);
    assertThat(effects.get(0).varianceShare()).isCloseTo(0.8, within(0.02));
    assertThat(effects.get(1).p()).isLessThan(1e-6);
    assertThat(effects.get(2).varianceShare()).isLessThan(0.01);
  }

  @Test
  void theGeneticAlgorithmFindsAKnownMinimumAndIsRepeatable() {
    Supplier<AutomatonParameters> search =
        () ->
            new GeneticAlgorithm(
                    AutomatonParameters.TABLE_5_9,
                    List.of(AutomatonParameter.HESITATION, AutomatonParameter.WALKER_SPEED),
                    set ->
                        Math.hypot(
                            set.get(AutomatonParameter.HESITATION) - 0.7,
                            set.get(AutomatonParameter.WALKER_SPEED) - 1))
                .minimise(150, 1, TimeLimit.unlimited(), error -> {});
    AutomatonParameters found = search.get();

    assertThat(found.get(AutomatonParameter.HESITATION)).isCloseTo(0.7, within(0.02));
    assertThat(found.get(AutomatonParameter.WALKER_SPEED)).isCloseTo(1, within(0.02));
    assertThat(search.get()).isEqualTo(found);
  }
}
