package highground.optimisation.calibration;

import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;
import highground.optimisation.replication.Seeds;
import highground.optimisation.solver.Budget;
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
 * The genetic algorithm of section 5.8.5, by Jenetics. A gene is a parameter's share of its range.
 */
final class Evolution {
  private static final int POPULATION = 20;
  private static final double CROSSOVER = 0.8;
  private static final double MUTATION = 0.05;

  private final Parameters start;
  private final List<Parameter> free;
  private final ToDoubleFunction<Parameters> error;

  Evolution(Parameters start, List<Parameter> free, ToDoubleFunction<Parameters> error) {
    this.start = start;
    this.free = free;
    this.error = error;
  }

  /**
   * The start is one of the first generation, which is always finished. {@code progress} gets each
   * generation's least error.
   */
  Parameters run(int generations, long seed, Budget budget, DoubleConsumer progress) {
    Genotype<DoubleGene> first =
        Genotype.of(
            DoubleChromosome.of(
                free.stream()
                    .map(each -> DoubleGene.of(Math.min(0.9999, start.shareOfRange(each)), 0, 1))
                    .toList()));
    // Only the judging is shared out, so that every draw comes from one seeded stream.
    Engine<DoubleGene, Double> engine =
        new Engine.Builder<DoubleGene, Double>(population -> judged(population, budget), first)
            .populationSize(POPULATION)
            .minimizing()
            .executor(Runnable::run)
            .maximalPhenotypeAge(generations + 1L)
            // So small a population loses its variety at once unless selection is gentle and
            // children reach past their parents.
            .survivorsSize(2)
            .survivorsSelector(new TruncationSelector<>())
            .offspringSelector(new TournamentSelector<>(2))
            .alterers(new IntermediateCrossover<>(CROSSOVER, 0.5), new Mutator<>(MUTATION))
            .build();
    return RandomRegistry.with(
        new Random(seed),
        random -> {
          EvolutionStart<DoubleGene, Double> next =
              EvolutionStart.of(ISeq.of(Phenotype.<DoubleGene, Double>of(first, 1)), 1);
          for (int generation = 1; ; generation++) {
            EvolutionResult<DoubleGene, Double> result = engine.evolve(next);
            progress.accept(result.bestFitness());
            if (generation >= generations || budget.isOver()) {
              return decoded(result.bestPhenotype().genotype());
            }
            next = result.next();
          }
        });
  }

  private ISeq<Phenotype<DoubleGene, Double>> judged(
      Seq<Phenotype<DoubleGene, Double>> population, Budget budget) {
    return ISeq.of(
        Seeds.map(
            population.size(),
            population.size(),
            budget,
            i ->
                population.get(i).isEvaluated()
                    ? population.get(i)
                    : population
                        .get(i)
                        .withFitness(error.applyAsDouble(decoded(population.get(i).genotype())))));
  }

  private Parameters decoded(Genotype<DoubleGene> genes) {
    return start.with(free, i -> genes.chromosome().get(i).doubleValue());
  }
}
