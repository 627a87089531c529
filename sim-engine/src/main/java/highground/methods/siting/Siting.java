package highground.methods.siting;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.methods.evacuation.SecondCore;
import highground.model.editing.EditedStudy;
import highground.model.network.ChangeEvents;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.validation.Cancellation;
import highground.model.validation.Ranges;
import highground.results.analysis.Figure;
import highground.results.analysis.Figures;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.ShelterReach;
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
import java.util.function.IntFunction;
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

  /** {@code safeAt} gives each journey's destination, or {@link Exits#NONE}. */
  private record Trial(List<Integer> sites, Step step, List<Integer> safeAt) {}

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
        .unsized()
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
    Function<List<Integer>, Coverage> coverageOf = coverage(today.study(), candidates);
    Coverage first = coverageOf.apply(best.safeAt());
    try (SecondCore core = new SecondCore(threads)) {
      while (steps.size() <= Math.min(most, candidates.size())) {
        OptionalInt next = coverageOf.apply(best.safeAt()).bestAlone(best.sites());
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

    List<Integer> admitted = run.admitted();
    return new Trial(
        sites,
        new Step(
            built,
            List.copyOf(admitted.subList(admitted.size() - built.size(), admitted.size())),
            Figures.of(run.curve())),
        run.journeys().all().stream().map(Journey::destination).toList());
  }

  /**
   * New shelters change no draw, so a run's journeys are these travellers. A site also serves
   * someone who can reach a shelter of today, if one of its people could move to the site.
   */
  private Function<List<Integer>, Coverage> coverage(
      Study study, List<Edit.NewShelter> candidates) {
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
    ShelterReach reach = new ShelterReach(all, shelter -> true);
    IntFunction<BitSet> inReach =
        i -> {
          BitSet shelters = new BitSet();
          IntStream.range(0, reach.count())
              .map(reach::shelter)
              .filter(
                  shelter ->
                      travellers.caughtSeconds(i) == ChangeEvents.NEVER
                          && reach.spareSeconds(shelter, i) >= 0
                          && Double.isFinite(
                              reach.seconds(
                                  shelter, travellers.start(i), travellers.metresPerSecond(i))))
              .forEach(shelters::set);
          return shelters;
        };
    return safeAt -> {
      List<BitSet> movable = Stream.generate(BitSet::new).limit(first).toList();
      IntStream.range(0, safeAt.size())
          .filter(
              i ->
                  safeAt.get(i) != Exits.NONE
                      && safeAt.get(i) < first
                      && all.exits().hasPlaces(safeAt.get(i)))
          .forEach(i -> movable.get(safeAt.get(i)).or(inReach.apply(i)));
      Map<BitSet, Integer> people = new LinkedHashMap<>();
      IntStream.range(0, safeAt.size())
          .filter(i -> safeAt.get(i) == Exits.NONE)
          .forEach(
              i -> {
                BitSet shelters = inReach.apply(i);
                shelters.get(0, first).stream()
                    .forEach(shelter -> shelters.or(movable.get(shelter)));
                people.merge(
                    shelters.get(first, first + candidates.size()),
                    travellers.persons(i),
                    Integer::sum);
              });
      return new Coverage(
          candidates.stream().mapToInt(Edit.NewShelter::capacity).toArray(), people);
    };
  }
}
