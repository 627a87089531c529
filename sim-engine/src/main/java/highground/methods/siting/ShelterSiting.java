package highground.methods.siting;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.methods.evacuation.WorkerThread;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.validation.Cancellation;
import highground.model.validation.Ranges;
import highground.results.analysis.RunFigure;
import highground.results.analysis.RunFigures;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.Sinks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Chooses the best one, two, three and more shelters from a list of candidates.
 *
 * <p>For each number of shelters it simulates two sets and keeps the better. The first set covers
 * the most of the people who are not safe today. The second is the previous set, plus the site that
 * could save the most of the people who are still not safe.
 */
public final class ShelterSiting {
  public static final int MAX_SHELTERS = 50;
  private static final int MAX_CANDIDATES = 2_000;

  /**
   * The best set found for one number of shelters: one point of the chart. Its figures come from a
   * simulation.
   *
   * @param admitted the number of people admitted by each built shelter
   */
  public record Step(List<Edit.NewShelter> built, List<Integer> admitted, RunFigures figures) {
    public Scenario appliedTo(Scenario scenario) {
      return plus(scenario, built);
    }
  }

  /**
   * A simulated set of sites. {@code safeAt} gives each journey's destination, or {@link
   * Sinks#NONE}.
   */
  private record SimulatedSet(List<Integer> sites, Step step, List<Integer> safeAt) {}

  private final Study imported;
  private final Scenario scenario;
  private final int threads;

  public ShelterSiting(Study imported, Scenario scenario, int threads) {
    this.imported = imported;
    this.scenario = plus(scenario, List.of()).with(scenario.sampling().withSeedCount(1));
    this.threads = threads;
  }

  /** Adds the shelters with their given capacities. Sizing is switched off. */
  private static Scenario plus(Scenario scenario, List<Edit.NewShelter> shelters) {
    return scenario
        .withFixedCapacities()
        .with(
            scenario
                .situation()
                .withEdits(
                    Stream.concat(scenario.situation().edits().stream(), shelters.stream())
                        .toList()));
  }

  /**
   * The first step has no new shelter. The search ends early if no candidate is in reach of anyone
   * who is still not safe.
   */
  public List<Step> run(
      Function<Run, List<Edit.NewShelter>> candidatesOf, int maxShelters, Consumer<Step> listener) {
    Ranges.require("The number of shelters to build", maxShelters, 1, MAX_SHELTERS, "");
    Run today = new Runner(imported, threads, RunListener.NONE).run(scenario);
    List<Edit.NewShelter> candidates = candidatesOf.apply(today);
    Ranges.require("The number of candidates", candidates.size(), 0, MAX_CANDIDATES, "");
    SimulatedSet best = simulatedSet(today, List.of(), List.of());
    List<Step> steps = new ArrayList<>(List.of(best.step()));
    listener.accept(best.step());
    CoverageBuilder coverage = new CoverageBuilder(today.study(), scenario, candidates);
    MaximalCoverage coverageToday = coverage.of(best.safeAt());
    try (WorkerThread worker = new WorkerThread(threads)) {
      while (steps.size() <= Math.min(maxShelters, candidates.size())) {
        OptionalInt next = coverage.of(best.safeAt()).bestSingleSite(best.sites());
        if (next.isEmpty()) {
          break;
        }
        List<Integer> grown = MaximalCoverage.plus(best.sites(), next.getAsInt());
        List<Integer> covering = coverageToday.bestSetAfter(best.sites());
        Future<SimulatedSet> coveringResult =
            grown.containsAll(covering) ? null : worker.start(() -> simulate(covering, candidates));
        SimulatedSet grownResult = simulate(grown, candidates);
        best =
            coveringResult == null
                ? grownResult
                : Collections.min(
                    List.of(grownResult, Cancellation.await(coveringResult)),
                    Comparator.<SimulatedSet>comparingInt(set -> set.step().figures().notSafe())
                        .thenComparingDouble(
                            set ->
                                set.step().figures().values().getOrDefault(RunFigure.MEAN, 0.0)));
        steps.add(best.step());
        listener.accept(best.step());
      }
    }
    return steps;
  }

  private SimulatedSet simulate(List<Integer> sites, List<Edit.NewShelter> candidates) {
    List<Edit.NewShelter> built = sites.stream().map(candidates::get).toList();
    return simulatedSet(
        new Runner(imported, 1, RunListener.NONE).run(plus(scenario, built)), sites, built);
  }

  private static SimulatedSet simulatedSet(
      Run run, List<Integer> sites, List<Edit.NewShelter> built) {
    List<Integer> admitted = run.admitted();
    return new SimulatedSet(
        sites,
        new Step(
            built,
            List.copyOf(admitted.subList(admitted.size() - built.size(), admitted.size())),
            RunFigures.of(run.curve())),
        run.journeys().all().stream().map(Journey::destination).toList());
  }
}
