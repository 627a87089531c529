package highground.optimisation.calibration;

import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.replication.Replications;
import highground.optimisation.solver.TimeLimit;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntermediateCrossover;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * The genetic algorithm that calibrates the automaton (Zhang 2012, sections 5.8.4 and 5.8.5), built
 * on Jenetics. A gene is the position of one parameter within its range, from 0 to 1.
 */
final class GeneticAlgorithm {
  private static final int POPULATION_SIZE = 20;
  private static final double CROSSOVER_PROBABILITY = 0.8;
  private static final double MUTATION_PROBABILITY = 0.05;

  private final AutomatonParameters start;
  private final List<AutomatonParameter> calibrated;
  private final ToDoubleFunction<AutomatonParameters> error;

  GeneticAlgorithm(
      AutomatonParameters start,
      List<AutomatonParameter> calibrated,
      ToDoubleFunction<AutomatonParameters> error) {
    this.start = start;
    this.calibrated = calibrated;
    this.error = error;
  }

  /**
   * Returns the parameters with the lowest error. The starting parameters are a member of the first
   * generation, and that generation is finished even after the time limit. {@code progress}
   * receives the lowest error of each generation.
   */
  AutomatonParameters minimise(
      int generations, long seed, TimeLimit timeLimit, DoubleConsumer progress) {
    Genotype<DoubleGene> first =
        Genotype.of(
            DoubleChromosome.of(
                calibrated.stream()
                    .map(each -> DoubleGene.of(Math.min(0.9999, start.positionInRange(each)), 0, 1))
                    .toList()));
    // Only the evaluation runs in parallel. So every random draw comes from one seeded generator,
    // and the result does not depend on the number of threads.
    Engine<DoubleGene, Double> engine =
        new Engine.Builder<DoubleGene, Double>(
                population -> evaluated(population, timeLimit), first)
            .populationSize(POPULATION_SIZE)
            .minimizing()
            .executor(Runnable::run)
            .maximalPhenotypeAge(generations + 1L)
            // A population this small soon loses its diversity. So selection is weak, and crossover
            // may put a child outside the range between its parents.
            .survivorsSize(2)
            .survivorsSelector(new TruncationSelector<>())
            .offspringSelector(new TournamentSelector<>(2))
            .alterers(
                new IntermediateCrossover<>(CROSSOVER_PROBABILITY, 0.5),
                new Mutator<>(MUTATION_PROBABILITY))
            .build();
    return RandomRegistry.with(
        new Random(seed),
        random -> {
          EvolutionStart<DoubleGene, Double> next =
              EvolutionStart.of(ISeq.of(Phenotype.<DoubleGene, Double>of(first, 1)), 1);
          for (int generation = 1; ; generation++) {
            EvolutionResult<DoubleGene, Double> result = engine.evolve(next);
            progress.accept(result.bestFitness());
            if (generation >= generations || timeLimit.isOver()) {
              return decoded(result.bestPhenotype().genotype());
            }
            next = result.next();
          }
        });
  }

  private ISeq<Phenotype<DoubleGene, Double>> evaluated(
      Seq<Phenotype<DoubleGene, Double>> population, TimeLimit timeLimit) {
    return ISeq.of(
        Replications.run(
            population.size(),
            population.size(),
            timeLimit,
            i ->
                population.get(i).isEvaluated()
                    ? population.get(i)
                    : population
                        .get(i)
                        .withFitness(error.applyAsDouble(decoded(population.get(i).genotype())))));
  }

  private AutomatonParameters decoded(Genotype<DoubleGene> genes) {
    return start.with(calibrated, i -> genes.chromosome().get(i).doubleValue());
  }
}
