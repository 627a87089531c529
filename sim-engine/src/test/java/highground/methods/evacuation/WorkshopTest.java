package highground.methods.evacuation;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.network.ChangeEvents;
import highground.model.population.DepartureDelay;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.results.run.Legs;
import highground.results.run.Run;
import highground.testing.MapTown;
import highground.testing.Town;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A single walker's escape, and closing a street in the middle of a run. */
class WorkshopTest {

  @Test
  void peopleOnAClosedBridgeGetOffAndPeopleBeforeItTakeADetour() {
    Run run = MapTown.twoWays().people(1, 0, 0).people(1, 66.4, 0).simulate();

    assertThat(
            MapTown.endSeconds(
                Workshop.closeStreetAt(run, MapTown.at(160, 3), 30, 1, RunListener.NONE)))
        .containsExactly(350, 110);
  }

  @ParameterizedTest
  @EnumSource(names = {"NASH", "SYSTEM_OPTIMUM", "EARLIEST_ARRIVAL", "SIGNPOSTS"})
  void closingAStreetChangesNothingBeforeTheClosure(Method method) {
    Scenario scenario =
        Town.learning(method, 12)
            .with(Behaviour.DEFAULT.withDelay(new DepartureDelay.Rayleigh(0, 100)));
    Run run = MapTown.twoWays().people(900, 0, 0).people(50, 166, 0).simulate(scenario);

    Run closed = Workshop.closeStreetAt(run, MapTown.at(160, 3), 200, 2, RunListener.NONE);

    assertThat(
            closed.journeys().all().stream().filter(journey -> journey.endSeconds() < 200).toList())
        .isNotEmpty()
        .isEqualTo(
            run.journeys().all().stream().filter(journey -> journey.endSeconds() < 200).toList());
    Legs legs = closed.journeys().legs();
    // Link 2 is the bridge. Nobody enters it after the closure.
    assertThat(
            IntStream.range(1, legs.count())
                .filter(leg -> legs.link(leg) == 2 && legs.link(leg - 1) == 0)
                .map(leg -> legs.exitSeconds(leg - 1))
                .max()
                .orElse(0))
        .isLessThan(200);
  }

  @Test
  void oneWalkersDelayAndSpeedDecideWhetherTheyEscape() {
    Run run =
        MapTown.twoWays()
            .people(1, 249, 0)
            .floods(place -> place.x() < 50 ? 200 : ChangeEvents.NEVER)
            .simulate();

    assertThat(Workshop.simulateOneWalker(run, MapTown.at(0, 0), 100, 1).curve().clearanceSeconds())
        .hasValue(349);
    assertThat(Workshop.simulateOneWalker(run, MapTown.at(0, 0), 100, 0.5).curve().caughtBy(200))
        .isOne();
  }
}
