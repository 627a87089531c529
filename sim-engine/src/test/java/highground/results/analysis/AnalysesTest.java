package highground.results.analysis;

import static highground.testing.MapTown.at;
import static highground.testing.MapTown.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import highground.model.network.ChangeEvents;
import highground.model.network.StreetIndex;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import highground.testing.MapTown;
import highground.testing.Town;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The analyses of a run, on towns small enough to solve by hand. */
class AnalysesTest {
  private static final int NEVER = ChangeEvents.NEVER;

  /** A road along y = 10, made of five streets that take 100 s each. */
  private static MapTown road(double lastWidthMetres) {
    MapTown town = new MapTown();
    IntStream.range(0, 5)
        .forEach(i -> town.street(i == 4 ? lastWidthMetres : 50, 166 * i, 10, 166 * (i + 1), 10));
    return town.safeAt(830, 10);
  }

  private static List<Integer> clearance(Run run, double cellMetres, int percent) {
    return ClearanceTimes.of(
            new Trajectories(run), ClearanceTimes.grid(List.of(run.study()), cellMetres), percent)
        .values()
        .stream()
        .map(ClearanceTimes.Cell::seconds)
        .toList();
  }

  @Test
  void aCellClearsWhenItsLastPersonWalksOutOrIsSafe() {
    MapTown town = road(50).people(9, 16.6, 10).people(1, 16.6, 176);

    // The cells' edges are 332.4 m and 681.4 m from the start. One person needs 100 s more to reach
    // the road.
    assertThat(clearance(town.simulate(), 349, 100)).containsExactly(301, 511, 590);
    assertThat(clearance(town.simulate(), 349, 90)).containsExactly(201, 411, 490);
  }

  @Test
  void aQueueThatReachesBackIntoACellKeepsItFromClearing() {
    Run run = new MapTown().street(1, 1, 10, 101, 10).safeAt(101, 10).people(500, 1, 10).simulate();

    // The last person leaves the street at 61 + 499 / 1.3 s. That person leaves the first cell when
    // only 275 people are ahead, because the remaining 51 m store 275.
    assertThat(clearance(run, 50, 100).get(0)).isCloseTo((int) (61 + (499 - 275) / 1.3), within(2));
  }

  @Test
  void aCellWhereSomeoneIsCaughtHasNoTimeAndNoDifference() {
    MapTown town =
        road(50)
            .people(1, 16.6, 10)
            .people(1, 400, 10)
            .floods(place -> place.x() < 100 ? 200 : NEVER);

    ClearanceDifference difference =
        ClearanceDifference.of(
            town.simulate(), town.simulate(Town.delayed(Town.shortest(), 150)), 350, 100);

    // The second cell is left at 412 s by the first person, or else at 150 + 182 s by the second.
    assertThat(difference.cells())
        .extracting(ClearanceDifference.Cell::status, ClearanceDifference.Cell::seconds)
        .containsExactly(
            tuple(ClearanceDifference.Status.NOT_SAFE_IN_B, null),
            tuple(ClearanceDifference.Status.CLEARED, -80),
            tuple(ClearanceDifference.Status.CLEARED, -80));
  }

  @Test
  void differencesFallIntoThePapersEightClasses() {
    assertThat(
            IntStream.of(-601, -600, -599, -300, -299, -60, -59, -1, 1, 60, 61, 300, 301, 600, 601)
                .map(ClearanceDifference::classOf))
        .containsExactly(0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7);
  }

  @Test
  void aCaughtPersonsJourneyEndsWhereTheWaterReachedThem() {
    Run run =
        road(50)
            .people(1, 0, 10)
            .people(1, 0, 176)
            .floods(place -> place.x() < 100 ? 50 : NEVER)
            .simulate();

    assertThat(
            new Trajectories(run)
                .endPlace(run.journeys().indexOfPerson(0))
                .distanceMetres(at(83, 10)))
        .isLessThan(0.01);
    assertThat(
            new Trajectories(run)
                .endPlace(run.journeys().indexOfPerson(1))
                .distanceMetres(at(0, 93)))
        .isLessThan(0.01);
  }

  @Test
  void aBottlenecksDelayIsTheSumOfItsWaits() {
    Run run = road(1 / 1.3).people(61, 498, 10).people(5, 0, 10).simulate();
    StreetLoads traffic = new StreetLoads(new Trajectories(run));

    // One person leaves each second. The first group waits 0 + 1 + ... + 60 s, and the second group
    // 0 + ... + 4 s.
    assertThat(traffic.bottlenecks()).containsExactly(4);
    assertThat(traffic.delayPersonMinutes(4)).isEqualTo((1830 + 10) / 60.0);
    assertThat(IntStream.range(0, 5).map(traffic::people)).containsExactly(5, 5, 5, 66, 66);
    assertThat(traffic.history(4).flow().subList(19, 22)).containsExactly(0.0, 60.0, 60.0);
    assertThat(traffic.history(4).queue().get(20)).isCloseTo(55.5, within(1e-9));
    assertThat(SuggestedEdits.of(traffic, run.study()))
        .first()
        .isEqualTo(new Edit.Widen(new StreetLine("#8", line(664, 10, 830, 10)), 1.5));
  }

  @Test
  void waitingForTheWaterIsNoBottleneck() {
    Run run =
        road(50)
            .people(1, 0, 10)
            .floods(
                place -> place.x() > 200 && place.x() < 300 ? 50 : place.x() < 100 ? 400 : NEVER)
            .simulate();

    assertThat(run.curve().caughtBy(400)).isOne();
    assertThat(new StreetLoads(new Trajectories(run)).bottlenecks()).isEmpty();
  }

  @Test
  void withoutMarkedBridgesAStreetWithNoShortDetourIsSuggestedForClosure() {
    Run run =
        new MapTown()
            .street(4, 0, 0, 100, 0)
            .street(4, 0, 0, 50, 50, 100, 0)
            .street(4, 100, 0, 200, 0)
            .street(4, 100, 0, 150, 350, 200, 0)
            .safeAt(200, 0)
            .people(1, 0, 0)
            .simulate();

    assertThat(SuggestedEdits.of(new StreetLoads(new Trajectories(run)), run.study()))
        .extracting(Edit::place)
        .containsExactly(at(150, 0));
  }

  @Test
  void theMarginIsTheShortestTimeBetweenAPersonAndTheWater() {
    Run run =
        road(50)
            .people(1, 0, 10)
            .people(1, 500, 10)
            .floods(place -> place.x() < 100 ? 400 : place.x() < 300 ? 430 : NEVER)
            .simulate();
    FloodExposure exposure = new FloodExposure(new Trajectories(run));

    // The second street is left at 200 s.
    assertThat(exposure.marginSeconds(run.journeys().indexOfPerson(0))).isEqualTo(230);
    assertThat(exposure.marginSeconds(run.journeys().indexOfPerson(1))).isEqualTo(NEVER);
  }

  @Test
  void theSpeedNeededFollowsFromTheDistanceToDryStreets() {
    Run run =
        road(50)
            .people(1, 0, 10)
            .floods(place -> place.x() < 300 ? 301 : NEVER)
            .simulate(Town.delayed(Town.shortest(), 200));

    // Two streets need 249 m and 83 m in 100 s. Speeds are rounded up to 5 cm/s, and 2.5 m/s fails
    // because rounding costs a second.
    assertThat(
            new FloodExposure(new Trajectories(run))
                .requiredSpeedsMetresPerSecond(new StreetIndex(run.study().network())))
        .containsExactly(2.55, 0.85, 0.0, 0.0, 0.0);
  }

  @Property(tries = 60, seed = "21")
  void peopleWithoutEscapeAreExactlyThePeopleCaughtOnEmptyStreets(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MapTown town = road(50).street(50, 166, 10, 166, 300, 664, 300, 664, 10);
    IntStream.range(0, 20)
        .forEach(i -> town.people(1, random.nextDouble(830), random.nextDouble(300)));
    int start = random.nextInt(300);
    Run run =
        town.floods(place -> start + (int) (Math.max(0, place.x()) / 2 + place.y() / 4 + 25))
            .simulate();

    BitSet late = new FloodExposure(new Trajectories(run)).withoutEscape();

    assertThat(IntStream.range(0, 20).mapToObj(late::get).toList())
        .isEqualTo(
            run.journeys().all().stream().map(journey -> journey.fate() != Fate.SAFE).toList());
  }

  @Test
  void eachWayIntoASafeAreaHasItsOwnCatchment() {
    Run run =
        road(50)
            .people(3, 0, 10)
            .people(2, 498, 10)
            .people(1, 300, 10)
            .simulate(new Edit.SafeArea("Dune", MapTown.box(249, 0, 415, 20)));

    assertThat(Catchment.of(run))
        .extracting(Catchment::place, Catchment::people, Catchment::lastSeconds)
        .containsExactly(tuple(at(249, 10), 3, 150), tuple(at(415, 10), 2, 50));
  }
}
