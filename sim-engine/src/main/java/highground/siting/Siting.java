package highground.siting;

import highground.analysis.Figure;
import highground.analysis.Figures;
import highground.editing.EditedStudy;
import highground.evacuation.Evacuation;
import highground.evacuation.Fate;
import highground.evacuation.Travellers;
import highground.input.Cancellation;
import highground.input.Ranges;
import highground.method.RunListener;
import highground.method.Runner;
import highground.method.SecondCore;
import highground.network.ChangeEvents;
import highground.routing.ShelterReach;
import highground.routing.SpeedClasses;
import highground.run.Run;
import highground.scenario.Edit;
import highground.scenario.Scenario;
import highground.study.Study;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the best one, two, three and more of some candidate shelters. For each number it
 * simulates two sets and keeps the better: the one that covers most of those lost today, and the
 * last set with one more shelter for those whom that still lost.
 */
public final class Siting {
  public static final int MOST_SHELTERS = 50;
  private static final int MOST_CANDIDATES = 2_000;

  /**
   * One point of the chart. Its figures are those of a simulation.
   *
   * @param admitted by each of those built
   */
  public record Step(List<Edit.NewShelter> built, List<Integer> admitted, Figures figures) {
    public Scenario on(Scenario scenario) {
      return plus(scenario, built);
    }
  }

  private record Trial(List<Integer> sites, Step step, BitSet lost) {}

  private final Study imported;
  private final Scenario scenario;
  private final int threads;

  public Siting(Study imported, Scenario scenario, int threads) {
    this.imported = imported;
    this.scenario = plus(scenario, List.of()).with(scenario.sampling().withSeedCount(1));
    this.threads = threads;
  }

  /** The shelters are built with the capacity that they have. */
  private static Scenario plus(Scenario scenario, List<Edit.NewShelter> shelters) {
    return scenario
        .with(scenario.routing().with(scenario.routing().sheltering().withSized(false)))
        .with(
            scenario
                .situation()
                .withEdits(
                    Stream.concat(scenario.situation().edits().stream(), shelters.stream())
                        .toList()));
  }

  /**
   * Starts with none built, and ends early once no candidate is in reach of anyone who is still
   * lost.
   */
  public List<Step> run(
      Function<Run, List<Edit.NewShelter>> candidatesOf, int most, Consumer<Step> listener) {
    Ranges.require("The number of shelters to build", most, 1, MOST_SHELTERS, "");
    Run today = new Runner(imported, threads, RunListener.NONE).run(scenario);
    List<Edit.NewShelter> candidates = candidatesOf.apply(today);
    Ranges.require("The number of candidates", candidates.size(), 0, MOST_CANDIDATES, "");
    Trial best = trial(today, List.of(), List.of());
    List<Step> steps = new ArrayList<>(List.of(best.step()));
    listener.accept(best.step());
    Function<BitSet, Coverage> coverageOf = coverage(today.study(), candidates);
    Coverage first = coverageOf.apply(best.lost());
    try (SecondCore core = new SecondCore(threads)) {
      while (steps.size() <= Math.min(most, candidates.size())) {
        OptionalInt next = coverageOf.apply(best.lost()).bestAlone(best.sites());
        if (next.isEmpty()) {
          break;
        }
        List<Integer> grown = Coverage.plus(best.sites(), next.getAsInt());
        List<Integer> covering = first.bestAfter(best.sites());
        Future<Trial> other =
            grown.containsAll(covering) ? null : core.start(() -> simulate(covering, candidates));
        Trial own = simulate(grown, candidates);
        best =
            other == null
                ? own
                : Collections.min(
                    List.of(own, Cancellation.await(other)),
                    Comparator.<Trial>comparingInt(trial -> trial.step().figures().notSafe())
                        .thenComparingDouble(
                            trial ->
                                trial.step().figures().values().getOrDefault(Figure.MEAN, 0.0)));
        steps.add(best.step());
        listener.accept(best.step());
      }
    }
    return steps;
  }

  private Trial simulate(List<Integer> sites, List<Edit.NewShelter> candidates) {
    List<Edit.NewShelter> built = sites.stream().map(candidates::get).toList();
    return trial(
        new Runner(imported, 1, RunListener.NONE).run(plus(scenario, built)), sites, built);
  }

  private static Trial trial(Run run, List<Integer> sites, List<Edit.NewShelter> built) {
    BitSet lost = new BitSet();
    IntStream.range(0, run.journeys().all().size())
        .forEach(i -> lost.set(i, run.journeys().all().get(i).fate() != Fate.SAFE));
    List<Integer> admitted = run.admitted();
    return new Trial(
        sites,
        new Step(
            built,
            List.copyOf(admitted.subList(admitted.size() - built.size(), admitted.size())),
            Figures.of(run.curve())),
        lost);
  }

  /** New shelters change no draw, so a run's journeys are these travellers. */
  private Function<BitSet, Coverage> coverage(Study study, List<Edit.NewShelter> candidates) {
    int first = study.destinations().size();
    Evacuation all =
        Evacuation.of(
            EditedStudy.withShelters(
                study,
                candidates.stream()
                    .map(each -> new Edit.NewShelter(each.name(), each.place(), 1, each.door()))
                    .toList()),
            scenario);
    Travellers travellers = all.travellers();
    ShelterReach reach =
        new ShelterReach(all, new SpeedClasses(travellers), shelter -> shelter >= first);
    return lost -> {
      Map<BitSet, Integer> people = new LinkedHashMap<>();
      lost.stream()
          .filter(i -> travellers.caughtSeconds(i) == ChangeEvents.NEVER)
          .forEach(
              i -> {
                BitSet sites = new BitSet();
                for (int site = 0; site < candidates.size(); site++) {
                  sites.set(
                      site,
                      reach.spareSeconds(first + site, i) >= 0
                          && Double.isFinite(
                              reach.seconds(
                                  first + site,
                                  travellers.start(i),
                                  travellers.metresPerSecond(i))));
                }
                people.merge(sites, travellers.persons(i), Integer::sum);
              });
      return new Coverage(
          candidates.stream().mapToInt(Edit.NewShelter::capacity).toArray(), people);
    };
  }
}
