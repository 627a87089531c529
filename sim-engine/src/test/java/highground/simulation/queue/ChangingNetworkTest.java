package highground.simulation.queue;

import static highground.testing.Town.metres;
import static highground.testing.Town.town;
import static highground.testing.Town.width;
import static org.assertj.core.api.Assertions.assertThat;

import highground.model.network.LinkState;
import highground.model.network.Passage;
import highground.model.population.WalkerGroup;
import highground.model.scenario.Behaviour;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.FateReason;
import highground.testing.Town;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/**
 * What people do when links flood, close, reopen or slow down. The expected values are derived by
 * hand.
 */
class ChangingNetworkTest {
  /** From the beach, 50 + 50 s by the bridge, or 50 + 200 s to the far hill. */
  private static Town twoWays() {
    return town()
        .street("beach", "fork", metres(83), width(4))
        .street("fork", "hill", metres(83), width(4))
        .street("fork", "far hill", metres(332), width(4))
        .safeAt("hill")
        .safeAt("far hill");
  }

  @Test
  void waterCatchesWalkersAndQueuersAlike() {
    Run run =
        town()
            .link("beach", "hill", 10, 1, 100)
            .people("beach", 50)
            .safeAt("hill")
            .floods("beach", "hill", 30)
            .simulate();

    // One leaves in each of the seconds 10 to 29.
    assertThat(run.curve().safe()).isEqualTo(20);
    assertThat(run.curve().caughtBy(29)).isZero();
    assertThat(run.curve().caughtBy(30)).isEqualTo(30);
  }

  @Test
  void waterCatchesPeopleWhoHaveNotLeftYet() {
    Run run =
        twoWays()
            .people("beach", 1)
            .floods("beach", "fork", 100)
            .simulate(Town.delayed(Town.shortest(), 300));

    assertThat(run.journeys().ofPerson(0).reason()).isEqualTo(FateReason.AT_HOME);
    assertThat(run.journeys().ofPerson(0).endSeconds()).isEqualTo(100);
  }

  @Test
  void peopleWhoKnowTheFloodTakeTheLongWayAndOthersAreCaught() {
    Town town = twoWays().people("beach", 1).floods("fork", "hill", 100);

    assertThat(town.simulate().curve().clearanceSeconds()).hasValue(250);
    assertThat(town.simulate(Town.unaware()).journeys().ofPerson(0).reason())
        .isEqualTo(FateReason.ON_STREET);
  }

  @Test
  void unawarePeopleDoNotLearnAboutTheFlood() {
    Scenario nash = Town.learning(Method.NASH, 30);

    Run run =
        twoWays()
            .people("beach", 5)
            .floods("fork", "hill", 20)
            .simulate(nash.with(nash.routing().withFlood(FloodUse.UNAWARE)));

    assertThat(run.journeys().all())
        .extracting(Journey::reason)
        .containsOnly(FateReason.ENTERED_WATER);
  }

  @Test
  void theSafetyMarginTurnsPeopleAwayFromACloseCall() {
    Town town = twoWays().people("beach", 1).floods("fork", "hill", 130);
    IntFunction<OptionalInt> withMargin =
        seconds ->
            town.simulate(
                    Town.shortest()
                        .with(Town.shortest().routing().withSafetyMarginSeconds(seconds)))
                .curve()
                .clearanceSeconds();

    assertThat(withMargin.apply(30)).hasValue(100);
    assertThat(withMargin.apply(60)).hasValue(250);
  }

  @Test
  void whenOneExitFloodsPeopleWhoHaveNotReachedItUseTheOtherExit() {
    Run run =
        town()
            .link("beach", "fork", 10, 1, 1000)
            .link("fork", "hill", 10, 10, 1000)
            .link("fork", "far hill", 100, 10, 1000)
            .people("beach", 100)
            .safeAt("hill")
            .safeAt("far hill")
            .floods("fork", "hill", 50)
            .simulate();

    // One person passes the fork each second from second 10. People who pass at 10 to 39 are safe
    // by 49. People who pass at 40 to 49 are on the link when it floods. The last of the other 60
    // passes at 109.
    assertThat(run.admitted()).containsExactly(30, 60);
    assertThat(run.curve().caught()).isEqualTo(10);
    assertThat(run.curve().clearanceSeconds()).hasValue(209);
  }

  @Test
  void aClosedBridgeCatchesNobodyAndPeopleGoRound() {
    Town town =
        twoWays().people("beach", 1).peopleOn("fork", "hill", 0.5, 0, 1).closes("fork", "hill", 10);

    for (Scenario scenario : List.of(Town.shortest(), Town.unaware())) {
      Run run = town.simulate(scenario);

      assertThat(run.journeys().ofPerson(0).endSeconds()).isEqualTo(250);
      assertThat(run.journeys().ofPerson(1).endSeconds()).isEqualTo(25);
    }
  }

  @Test
  void peopleWaitForAClosedBridgeIfThatIsFaster() {
    Run run =
        twoWays()
            .people("beach", 1)
            .closes("fork", "hill", 0)
            .reopens("fork", "hill", 80)
            .simulate();

    assertThat(run.curve().clearanceSeconds()).hasValue(130);
  }

  @Test
  void peopleWaitAtTheWaterUntilTheOnlyWayReopens() {
    Run run =
        town()
            .link("beach", "ford", 10, 1, 100)
            .link("ford", "hill", 20, 1, 100)
            .people("beach", 1)
            .safeAt("hill")
            .floods("ford", "hill", 5)
            .reopens("ford", "hill", 300)
            .simulate();

    assertThat(run.curve().clearanceSeconds()).hasValue(320);
  }

  @Test
  void peopleCutOffOnDryGroundAreStrandedUntilTheWaterReachesThem() {
    Town town =
        town()
            .link("beach", "ford", 10, 1, 100)
            .link("ford", "hill", 20, 1, 100)
            .people("beach", 1)
            .safeAt("hill")
            .floods("ford", "hill", 5);

    assertThat(town.simulate().journeys().ofPerson(0).reason()).isEqualTo(FateReason.CUT_OFF);
    assertThat(town.floods("beach", "ford", 500).simulate().curve().caughtBy(500)).isEqualTo(1);
  }

  @Test
  void peopleWhoWaitForAStreetToReopenDoNotWalkBackAndForth() {
    Town town =
        town()
            .street("beach", "ford", metres(83), width(4))
            .street("ford", "hill", metres(83), width(4))
            .people("beach", 1)
            .safeAt("hill")
            .floods("ford", "hill", 5)
            .reopens("ford", "hill", 200);

    Run run = town.simulate();

    assertThat(run.curve().clearanceSeconds()).hasValue(250);
    assertThat(town.volume(run, "beach", "ford")).isEqualTo(1);
  }

  @Test
  void nobodyWaitsWhereTheWaterWillComeFirst() {
    Run run =
        twoWays()
            .people("beach", 1)
            .floods("fork", "hill", 5)
            .reopens("fork", "hill", 100)
            .floods("beach", "fork", 90)
            .simulate();

    assertThat(run.curve().clearanceSeconds()).hasValue(250);
  }

  @Test
  void peopleTurnedAwayByAFullShelterStillKnowTheFlood() {
    Run run = twoWays().shelter("fork", 1).people("beach", 4).floods("fork", "hill", 90).simulate();

    assertThat(run.admitted()).containsExactly(0, 3, 1);
  }

  @Test
  void anEventSlowsPeopleWhoHaveASpeedOfTheirOwn() {
    Scenario fast =
        Town.shortest().with(Behaviour.DEFAULT.withGroups(List.of(WalkerGroup.everyoneAt(2))));

    Run run =
        town()
            .street("beach", "mud", metres(100), width(4))
            .street("mud", "hill", metres(100), width(4))
            .people("beach", 1)
            .safeAt("hill")
            .changes(
                "mud",
                "hill",
                0,
                state ->
                    new LinkState(
                        Passage.OPEN, 0.5, state.flowCapacityPerSecond(), state.storageCapacity()))
            .simulate(fast);

    assertThat(run.curve().clearanceSeconds()).hasValue(50 + 200);
  }

  @Test
  void aLinkWithoutFlowHoldsItsQueueUntilFlowReturns() {
    Run run =
        town()
            .link("beach", "hill", 10, 1, 100)
            .people("beach", 3)
            .safeAt("hill")
            .changes("beach", "hill", 5, state -> new LinkState(Passage.OPEN, 1, 0, 100))
            .reopens("beach", "hill", 60)
            .simulate();

    assertThat(run.journeys().all()).extracting(Journey::endSeconds).containsExactly(60, 61, 62);
  }
}
