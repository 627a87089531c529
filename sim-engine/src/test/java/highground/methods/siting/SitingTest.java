package highground.methods.siting;

import static highground.testing.MapTown.at;
import static org.assertj.core.api.Assertions.assertThat;

import highground.model.network.ChangeEvents;
import highground.model.scenario.Edit;
import highground.model.scenario.Method;
import highground.model.shelter.Door;
import highground.model.study.Study;
import highground.results.run.Run;
import highground.testing.MapTown;
import highground.testing.Town;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Tests the choice of shelter sites on a small coast, and the swap heuristic against enumeration.
 */
class SitingTest {
  /**
   * Four hamlets of 10, 20, 20 and 10 people, 200 s apart along a coast that floods at 150 s. A
   * site between two serves both.
   */
  private static MapTown coast() {
    MapTown town = new MapTown();
    IntStream.range(0, 6).forEach(i -> town.street(50, -90 + 166 * i, 0, -90 + 166 * (i + 1), 0));
    IntStream.range(0, 4).forEach(i -> town.people(i % 3 == 0 ? 10 : 20, -90 + 332 * i, 0));
    return town.street(50, 408, 0, 408, 390)
        .safeAt(408, 390)
        .floods(place -> place.y() < 350 ? 150 : ChangeEvents.NEVER);
  }

  private static Edit.NewShelter site(String name, double x) {
    return new Edit.NewShelter(name, at(x, 0), 100);
  }

  private static List<ShelterSiting.Step> steps(Function<Run, List<Edit.NewShelter>> candidates) {
    return new ShelterSiting(coast().build(), Town.learning(Method.NASH, 5), 2)
        .run(candidates, 5, step -> {});
  }

  @Test
  void theBestPairNeedNotContainTheBestSingleSiteAndTheSearchEndsWhenAllAreSafe() {
    List<ShelterSiting.Step> steps =
        steps(today -> List.of(site("West", 76), site("Middle", 408), site("East", 740)));

    assertThat(steps).extracting(step -> step.figures().notSafe()).containsExactly(60, 20, 0);
    assertThat(steps.get(1).built()).extracting(Edit.NewShelter::name).containsExactly("Middle");
    assertThat(steps.get(2).built())
        .extracting(Edit.NewShelter::name)
        .containsExactlyInAnyOrder("West", "East");
    assertThat(steps.get(2).admitted()).containsExactly(30, 30);
  }

  @Test
  void proposedSitesLieWherePeopleAreLostAndHoldNoMoreThanTheirCapacity() {
    assertThat(steps(today -> CandidateSites.nearPeopleNotSafe(today, 15, Door.INSTANT)))
        .extracting(step -> step.figures().notSafe())
        .containsExactly(60, 45, 30, 20, 10);
  }

  @Property(tries = 30, seed = "36")
  void theSwapHeuristicIsWithinTenPerCentOfTheBestSet(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<BitSet, Integer> people = new HashMap<>();
    IntStream.range(0, 40)
        .forEach(
            i ->
                people.put(
                    BitSet.valueOf(
                        new long[] {
                          random.nextLong(1 << 25) & random.nextLong() & random.nextLong()
                        }),
                    random.nextInt(1, 30)));
    int[] roomy = new int[25];
    Arrays.fill(roomy, 10_000);
    MaximalCoverage coverage = new MaximalCoverage(roomy, people);

    int best =
        IntStream.range(0, 25 * 25 * 25)
            .map(
                set ->
                    people.entrySet().stream()
                        .filter(
                            each ->
                                each.getKey().get(set % 25)
                                    || each.getKey().get(set / 25 % 25)
                                    || each.getKey().get(set / 625))
                        .mapToInt(Map.Entry::getValue)
                        .sum())
            .max()
            .orElseThrow();

    assertThat(coverage.saved(coverage.bestSetAfter(List.of(0, 1)))).isBetween(best * 9 / 10, best);
  }

  @Test
  void aSiteOnTheStreetFloodsAtItsDoor() {
    Run run = coast().simulate(new Edit.NewShelter("Tower", at(-90, 0), 100, new Door(0.02, 0)));

    // The door admits one person each at 0, 50 and 100 s.
    assertThat(run.curve().safe()).isEqualTo(3);
  }

  @Test
  void aSiteMayHelpByFreeingPlacesInAnExistingShelter() {
    Study study = coast().shelter("School", 20, 76, 0).build();

    List<ShelterSiting.Step> steps =
        new ShelterSiting(study, Town.learning(Method.NASH, 5), 1)
            .run(today -> List.of(new Edit.NewShelter("Shed", at(242, 10), 20)), 1, step -> {});

    assertThat(steps).extracting(step -> step.figures().notSafe()).containsExactly(40, 30);
  }
}
