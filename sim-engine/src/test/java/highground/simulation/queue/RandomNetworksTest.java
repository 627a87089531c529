package highground.simulation.queue;

import static org.assertj.core.api.Assertions.assertThat;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.population.DepartureDelay;
import highground.model.population.Driving;
import highground.model.population.WalkerGroup;
import highground.model.scenario.Behaviour;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.results.run.Iteration;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.FateReason;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import highground.testing.RandomTown;
import highground.testing.Town;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** Properties that must hold on any network, checked on seeded random networks. */
@Tag("slow")
class RandomNetworksTest {
  /** One traveller's passage over one link. */
  private record Move(
      int traveller, int link, int enteredSeconds, int readySeconds, int exitSeconds) {}

  /** One simulation of a random town with shortest routes, and all of its moves. */
  private static final class SimulatedTown {
    final EvacuationProblem evacuation;
    final List<int[]> routes = new ArrayList<>();
    final List<Move> moves = new ArrayList<>();
    final Outcomes outcomes;

    SimulatedTown(long seed, Scenario scenario) {
      evacuation = EvacuationProblem.of(RandomTown.of(seed, false).build(), scenario);
      Routes pool = new Routes(evacuation.links().count());
      Travellers travellers = evacuation.travellers();
      Router router = new Router(evacuation);
      int[] found = new int[travellers.count()];
      router.prepareForEach(
          IntStream.range(0, found.length).toArray(),
          Congestion.none(evacuation.links().count(), 1),
          Router.Precision.EXACT,
          i -> found[i] = router.route(i, pool).route());
      Arrays.stream(found).mapToObj(pool::links).forEach(routes::add);
      QueueSimulation simulation = new QueueSimulation(evacuation, pool);
      // Run once with another seed first. This shows that a run leaves no state behind.
      simulation.run(i -> found[i], seed + 1, (traveller, link, entered, ready, exit, flood) -> {});
      outcomes =
          simulation.run(
              i -> found[i],
              seed,
              (traveller, link, entered, ready, exit, flood) ->
                  moves.add(new Move(traveller, link, entered, ready, exit)));
    }

    Collection<List<Move>> movesByLink() {
      return moves.stream().collect(Collectors.groupingBy(Move::link)).values();
    }
  }

  private static Scenario withoutFlood() {
    return Town.shortest().with(Town.shortest().routing().withFlood(FloodUse.NONE));
  }

  @Property(tries = 120, seed = "1")
  void everyFateAndEndTimeAgreesWithTheReferenceSimulation(
      @ForAll long seed, @ForAll boolean mixed) {
    Scenario scenario = Town.unaware();
    if (mixed) {
      scenario =
          scenario.with(
              new Behaviour(
                  List.of(new WalkerGroup("all", 1, 1.3, 0.3)),
                  new DepartureDelay.Rayleigh(0, 20),
                  Driving.NOBODY));
    }
    SimulatedTown simulated = new SimulatedTown(seed, scenario);
    ReferenceSimulation reference = new ReferenceSimulation(simulated.evacuation, seed);

    List<String> expected =
        reference.run(simulated.routes).stream()
            .map(person -> person.fate + " " + person.endSeconds)
            .toList();

    assertThat(
            IntStream.range(0, expected.size())
                .mapToObj(
                    i ->
                        simulated.outcomes.reason(i).fate()
                            + " "
                            + simulated.outcomes.endSeconds(i))
                .toList())
        .isEqualTo(expected);
    assertThat(simulated.outcomes.squeezes()).isEqualTo(reference.squeezes);
  }

  @Property(tries = 60, seed = "2")
  void everyoneHasOneFateUnderEveryMethod(
      @ForAll long seed, @ForAll @IntRange(max = 2) int method, @ForAll FloodUse flood) {
    Town town = RandomTown.of(seed, false).shelter("n2", 40);
    Scenario scenario =
        Town.learning(List.of(Method.SHORTEST, Method.NASH, Method.SYSTEM_OPTIMUM).get(method), 4);

    Run run = town.simulate(scenario.with(scenario.routing().withFlood(flood)));

    int people = run.study().population().size();
    assertThat(run.journeys().all().stream().mapToInt(Journey::persons).sum()).isEqualTo(people);
    assertThat(run.admitted().stream().mapToInt(Integer::intValue).sum())
        .isEqualTo(run.curve().safe());
    assertThat(run.admitted().get(run.admitted().size() - 1)).isLessThanOrEqualTo(40);
    assertThat(run.journeys().all())
        .noneMatch(journey -> journey.reason() == FateReason.OUT_OF_TIME);
  }

  @Property(tries = 60, seed = "3")
  void peopleLeaveALinkInTheOrderInWhichTheyReachedItsEnd(@ForAll long seed) {
    for (List<Move> moves : new SimulatedTown(seed, withoutFlood()).movesByLink()) {
      assertThat(moves.stream().map(Move::readySeconds).toList()).isSorted();
    }
  }

  @Property(tries = 60, seed = "4")
  void noLinkEverLetsOutMoreThanItsFlowCapacity(@ForAll long seed) {
    SimulatedTown simulated = new SimulatedTown(seed, withoutFlood());
    for (List<Move> moves : simulated.movesByLink()) {
      double flow = simulated.evacuation.links().state(moves.get(0).link()).flowCapacityPerSecond();
      double worstExcess = 0;
      for (int first = 0; first < moves.size(); first++) {
        for (int last = first; last < moves.size(); last++) {
          int seconds = moves.get(last).exitSeconds() - moves.get(first).exitSeconds() + 1;
          worstExcess = Math.max(worstExcess, last - first + 1 - (flow + 1e-5) * seconds);
        }
      }
      assertThat(worstExcess).isLessThan(1);
    }
  }

  @Property(tries = 60, seed = "5")
  void onlySqueezesPutMorePeopleOnALinkThanItStores(@ForAll long seed) {
    SimulatedTown simulated = new SimulatedTown(seed, withoutFlood());
    long overfills = 0;
    for (List<Move> moves : simulated.movesByLink()) {
      long most =
          moves.stream()
              .mapToLong(
                  at ->
                      moves.stream()
                          .filter(
                              move ->
                                  move.enteredSeconds() <= at.enteredSeconds()
                                      && move.exitSeconds() > at.enteredSeconds())
                          .count())
              .max()
              .orElseThrow();
      overfills +=
          Math.max(
              0,
              most
                  - (long)
                      (simulated.evacuation.links().state(moves.get(0).link()).storageCapacity()
                          + 1e-6));
    }
    assertThat(overfills).isLessThanOrEqualTo(simulated.outcomes.squeezes());
  }

  @Property(tries = 15, seed = "6")
  void neitherThreadsNorPreviewsChangeTheResult(@ForAll long seed) {
    Study study = RandomTown.of(seed, false).build();
    Scenario scenario = Town.learning(Method.NASH, 8);
    RunListener watching =
        new RunListener() {
          @Override
          public void progressed(Progress progress) {}

          @Override
          public boolean wantsPreview() {
            return true;
          }
        };

    Run one = new Runner(study, 1, RunListener.NONE).run(scenario);
    Run many = new Runner(study, 4, watching).run(scenario);

    assertThat(many.journeys().all()).isEqualTo(one.journeys().all());
    assertThat(many.iterations().stream().map(Iteration::gapSeconds).toList())
        .isEqualTo(one.iterations().stream().map(Iteration::gapSeconds).toList());
  }
}
