package highground.simulation.queue;

import static highground.testing.Town.metres;
import static highground.testing.Town.town;
import static highground.testing.Town.width;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.model.population.WalkerGroup;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Method;
import highground.model.scenario.Sampling;
import highground.model.scenario.Scenario;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.FateReason;
import highground.testing.Town;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The rules of the queue model. The expected values are derived by hand; docs/verification.md lists
 * them.
 */
class QueueModelTest {
  private static final double WIDE = 1000;

  @Test
  void aLoneWalkerTakesLengthOverFreeSpeedRoundedUpOnEachStreet() {
    Run run =
        town()
            .street("beach", "square", metres(83), width(4))
            .street("square", "hill", metres(100), width(4))
            .people("beach", 1)
            .safeAt("hill")
            .simulate();

    // 83 / 1.66 = 50 exactly, and 100 / 1.66 = 60.2
    assertThat(run.curve().clearanceSeconds()).hasValue(50 + 61);
  }

  @Test
  void aNarrowBridgeLetsPeopleOutAtItsFlowCapacity() {
    Run run =
        town()
            .street("beach", "hill", metres(83), width(1))
            .people("beach", 131)
            .safeAt("hill")
            .simulate();

    // 50 s to walk, then 130 followers at 1.3 persons/s
    assertThat(run.curve().clearanceSeconds()).hasValue(150);
  }

  @Test
  void fractionsOfFlowCarryOver() {
    Run run =
        town().link("beach", "hill", 10, 0.25, 100).people("beach", 11).safeAt("hill").simulate();

    // One person every 4 s from second 10
    assertThat(run.journeys().all())
        .extracting(Journey::endSeconds)
        .containsExactly(10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 50);
  }

  @Test
  void aFullLinkSpillsBackAndHoldsUpPeopleWhoDoNotUseIt() {
    IntFunction<Run> withStorage =
        storage ->
            town()
                .link("home", "beach", 10, WIDE, WIDE)
                .link("beach", "fork", 10, WIDE, WIDE)
                .link("fork", "gate", 10, 1, storage)
                .link("fork", "park", 10, WIDE, WIDE)
                .plan(100, 0, "home", "beach", "fork", "gate")
                .plan(1, 1, "home", "beach", "fork", "park")
                .safeAt("gate")
                .safeAt("park")
                .simulate(Town.learning(Method.GIVEN, 1));

    assertThat(withStorage.apply(100).journeys().ofPerson(100).endSeconds()).isEqualTo(21);
    // 20 fit at second 10. The gate frees a place a second from 20, usable from 21, so the
    // other 80 are through the fork at 100. Then it is 10 s to the park.
    assertThat(withStorage.apply(20).journeys().ofPerson(100).endSeconds()).isEqualTo(110);
  }

  @Test
  void mergingStreetsShareTheSpaceInProportionToFlowCapacity() {
    Run run =
        town()
            .link("wide", "merge", 10, 6, 1e5)
            .link("narrow", "merge", 10, 2, 1e5)
            .link("merge", "hill", 10, 2, 30)
            .people("wide", 8000)
            .people("narrow", 8000)
            .safeAt("hill")
            .simulate();

    long fromWide =
        IntStream.range(0, 8000)
            .filter(person -> run.journeys().ofPerson(person).endSeconds() < 4020)
            .count();

    // Of the first 8,000 people, 6 in 8 come from the wide street. The binomial standard deviation
    // is 39.
    assertThat(run.curve().safeBy(4019)).isEqualTo(8000);
    assertThat(fromWide).isCloseTo(6000, within(120L));
  }

  @Test
  void aDelayAndTheWalkToTheStreetAddToTheTime() {
    Run run =
        town()
            .street("beach", "hill", metres(166), width(4))
            .peopleOn("beach", "hill", 0.5, 33.2, 1)
            .safeAt("hill")
            .simulate(Town.delayed(Town.shortest(), 300));

    assertThat(run.curve().clearanceSeconds()).hasValue(300 + 20 + 50);
  }

  @Test
  void someoneInMidStreetMayGoEitherWay() {
    Run run =
        town()
            .street("hill", "beach", metres(166), width(4))
            .peopleOn("hill", "beach", 0.25, 0, 1)
            .safeAt("hill")
            .simulate();

    assertThat(run.curve().clearanceSeconds()).hasValue(25);
  }

  @Test
  void aRingOfFullLinksIsFreedBySqueezing() {
    Town town =
        town().link("a", "b", 10, 1, 11).link("b", "c", 10, 1, 11).link("c", "a", 10, 1, 11);
    List<String> ring = List.of("a", "b", "c", "a", "b", "c");
    for (int i = 0; i < 3; i++) {
      String at = ring.get(i);
      town.link(at + " home", at, 1, WIDE, WIDE)
          .link(at, at + " exit", 10, WIDE, WIDE)
          .safeAt(at + " exit");
    }
    for (int i = 0; i < 3; i++) {
      town.plan(
          11,
          0,
          ring.get(i) + " home",
          ring.get(i),
          ring.get(i + 1),
          ring.get(i + 2),
          ring.get(i + 2) + " exit");
    }

    Run run = town.simulate(Town.learning(Method.GIVEN, 1));

    // Every link fills at 0 and every head is blocked from 10. A squeeze swaps one person along
    // each link, so the ring stays full, and all 33 have to squeeze unless room appears first.
    assertThat(run.curve().safe()).isEqualTo(33);
    assertThat(
            IntStream.range(0, run.journeys().legs().count())
                .map(run.journeys().legs()::exitSeconds)
                .filter(seconds -> seconds > 0)
                .min())
        .hasValue(21);
    assertThat(run.squeezes()).isBetween(3, 33);
  }

  @Test
  void oneSlowWalkerHoldsUpNobody() {
    Scenario mixed =
        Town.shortest()
            .with(
                Behaviour.DEFAULT.withGroups(
                    List.of(
                        new WalkerGroup("slow", 0.1, 0.5, 0), new WalkerGroup("fast", 0.9, 2, 0))));

    Run run =
        town()
            .street("beach", "hill", metres(100), width(10))
            .people("beach", 10)
            .safeAt("hill")
            .simulate(mixed);

    assertThat(run.curve().safeBy(50)).isEqualTo(9);
    assertThat(run.curve().clearanceSeconds()).hasValue(200);
  }

  @Test
  void aThousandTinyLinksTakeAsLongAsOneStreetAndPassTheSameFlow() {
    Town town = town();
    for (int i = 0; i < 1000; i++) {
      town.street("n" + i, "n" + (i + 1), metres(0.415), width(1));
    }

    Run run = town.people("n0", 131).safeAt("n1000").simulate();

    // 415 m take 250 s, and 130 followers 100 s more.
    assertThat(run.journeys().all().stream().mapToInt(Journey::endSeconds).min()).hasValue(250);
    assertThat(run.curve().clearanceSeconds().orElseThrow()).isCloseTo(350, within(1));
  }

  @Test
  void cuttingAStreetAddsNoRounding() {
    Run run =
        town()
            .street("beach", "cut", metres(40), width(4))
            .street("cut", "hill", metres(43), width(4))
            .cutAt("cut")
            .people("beach", 1)
            .safeAt("hill")
            .simulate();

    assertThat(run.curve().clearanceSeconds()).hasValue(50);
  }

  @Test
  void aFullShelterSendsPeopleOnToTheNextSafety() {
    Run run =
        town()
            .street("beach", "tower", metres(83), width(100))
            .street("tower", "hill", metres(166), width(100))
            .people("beach", 30)
            .shelter("tower", 10)
            .safeAt("hill")
            .simulate();

    assertThat(run.admitted()).containsExactly(10, 20);
    assertThat(run.curve().clearanceSeconds()).hasValue(150);
  }

  @Test
  void withNoRoomAnywhereTheRestAreStranded() {
    Run run =
        town()
            .street("beach", "tower", metres(83), width(100))
            .people("beach", 30)
            .shelter("tower", 10)
            .simulate();

    assertThat(run.journeys().all())
        .filteredOn(journey -> journey.reason() == FateReason.NO_ROOM)
        .hasSize(20);
    assertThat(run.curve().percentileSeconds(90)).isEmpty();
  }

  @Test
  void peopleOnAnIslandAreStrandedAndStillCounted() {
    Run run =
        town()
            .street("beach", "hill", metres(83), width(4))
            .street("reef", "jetty", metres(50), width(4))
            .people("beach", 3)
            .people("reef", 2)
            .safeAt("hill")
            .simulate();

    assertThat(run.curve().people()).isEqualTo(5);
    assertThat(run.curve().stranded()).isEqualTo(2);
    assertThat(run.journeys().ofPerson(4).reason()).isEqualTo(FateReason.NO_ROUTE);
    assertThat(run.curve().meanSeconds()).hasValue(50);
  }

  @Test
  void whoeverIsStillWalkingAtTheHorizonIsStranded() {
    Scenario brief = Town.shortest().with(Sampling.DEFAULT.withHorizonSeconds(30));

    Run run =
        town()
            .link("beach", "hill", 10, 0.1, 100)
            .people("beach", 5)
            .safeAt("hill")
            .simulate(brief);

    assertThat(run.journeys().all())
        .extracting(Journey::reason)
        .containsExactly(
            FateReason.ARRIVED,
            FateReason.ARRIVED,
            FateReason.ARRIVED,
            FateReason.OUT_OF_TIME,
            FateReason.OUT_OF_TIME);
  }
}
