package highground.optimisation.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;
import highground.optimisation.replication.Mean;
import highground.optimisation.solver.Budget;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Tests the parts of the calibration on functions whose answers are known. */
class CalibrationTest {
  @Test
  void theMeasuresOfFitMatchAWorkedExample() {
    Fit fit =
        Fit.of(
            List.of(
                new Fit.Row("a", new Mean(9, 3, 0.3), new Mean(9, 4, 0.4), 7),
                new Fit.Row("b", new Mean(9, 4, 3), new Mean(9, 3, 4), 1)));

    assertThat(fit.rmseSeconds()).isEqualTo(1);
    // The errors are a tenth and a fifth of the travel times.
    assertThat(fit.rmspe()).isCloseTo(Math.sqrt((0.01 + 0.04) / 2), within(1e-9));
    assertThat(fit.theilU()).isCloseTo(1 / (2 * Math.sqrt(12.5)), within(1e-9));
    assertThat(fit.rows())
        .extracting(Fit.Row::bandSeconds, Fit.Row::isWithinBand)
        .containsExactly(tuple(0.5, false), tuple(5.0, true));
    // Student's t for two degrees of freedom is 4.303.
    assertThat(Mean.of(new double[] {1, 2, 3}).margin())
        .isCloseTo(4.303 / Math.sqrt(3), within(1e-3));
  }

  @Test
  void theAnalysisOfVarianceFindsTheParametersThatMatter() {
    List<Sensitivity.Effect> effects =
        Sensitivity.of(
            Parameters.TABLE_5_9,
            List.of(Parameter.values()),
            3000,
            set -> 3 * set.get(Parameter.HESITATION) + set.get(Parameter.WALKER_COST),
            1,
            Budget.unlimited());

    // The two parameters cause 90% and 10% of the variance. An analysis with three levels explains
    // eight ninths of each share.
    assertThat(effects.subList(0, 2))
        .extracting(Sensitivity.Effect::parameter)
        .containsExactly(Parameter.HESITATION, Parameter.WALKER_COST);
    assertThat(effects.get(0).varianceShare()).isCloseTo(0.8, within(0.02));
    assertThat(effects.get(1).p()).isLessThan(1e-6);
    assertThat(effects.get(2).varianceShare()).isLessThan(0.01);
  }

  @Test
  void theGeneticAlgorithmFindsAKnownMinimumAndIsRepeatable() {
    Supplier<Parameters> search =
        () ->
            new GeneticAlgorithm(
                    Parameters.TABLE_5_9,
                    List.of(Parameter.HESITATION, Parameter.WALKER_SPEED),
                    set ->
                        Math.hypot(
                            set.get(Parameter.HESITATION) - 0.7,
                            set.get(Parameter.WALKER_SPEED) - 1))
                .minimise(150, 1, Budget.unlimited(), error -> {});
    Parameters found = search.get();

    assertThat(found.get(Parameter.HESITATION)).isCloseTo(0.7, within(0.02));
    assertThat(found.get(Parameter.WALKER_SPEED)).isCloseTo(1, within(0.02));
    assertThat(search.get()).isEqualTo(found);
  }
}
