package highground.model.editing;

import static highground.testing.MapTown.line;
import static org.assertj.core.api.Assertions.assertThat;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.network.Carriageway;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.Restriction;
import highground.model.network.StreetIndex;
import highground.model.population.Driving;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Edit;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.model.scenario.StreetLine;
import highground.model.study.Study;
import highground.results.analysis.FloodExposure;
import highground.results.analysis.Trajectories;
import highground.results.run.Run;
import highground.testing.MapTown;
import highground.testing.Town;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests closed streets and their opening. The short way takes 150 s, and the way round 250 s. */
class ClosedStreetsTest {
  private static final StreetLine FIRST_HALF = new StreetLine("", line(0, 0, 83, 0));

  private static Study town() {
    return town(Restriction.Cause.PRIVATE);
  }

  /** The first half of the short way is private. */
  private static Study town(Restriction.Cause secondHalf) {
    Study open =
        new MapTown()
            .street(4, 0, 0, 83, 0)
            .street(4, 83, 0, 249, 0)
            .street(4, 0, 0, 0, 83, 249, 83, 249, 0)
            .people(1, 0, 0)
            .safeAt(249, 0)
            .floods(place -> place.y() < -50 ? 0 : ChangeEvents.NEVER)
            .build();
    List<Link> links =
        open.network().links().stream()
            .map(
                link ->
                    link.lengthMetres() > 200
                        ? link
                        : new Link(
                            link.id(),
                            link.name(),
                            link.from(),
                            link.to(),
                            link.reverse(),
                            link.shape(),
                            link.lengthMetres(),
                            link.state(),
                            Carriageway.NONE,
                            false,
                            link.kind(),
                            new Restriction(
                                link.lengthMetres() < 100 ? Restriction.Cause.PRIVATE : secondHalf,
                                true,
                                link.carriageway())))
            .toList();
    return open.with(
        new Network(open.network().junctions(), links), open.population(), open.flood());
  }

  private static Run run(Scenario scenario, Edit... edits) {
    return run(town(), scenario, edits);
  }

  private static Run run(Study town, Scenario scenario, Edit... edits) {
    return new Runner(town, 2, RunListener.NONE)
        .run(scenario.with(scenario.situation().withEdits(List.of(edits))));
  }

  @ParameterizedTest
  @EnumSource(names = "GIVEN", mode = EnumSource.Mode.EXCLUDE)
  void noMethodUsesAClosedStreetUntilAnEditOpensIt(Method method) {
    Scenario scenario = Town.learning(method, 5);

    assertThat(MapTown.endSeconds(run(scenario))).containsExactly(250);
    assertThat(MapTown.endSeconds(run(scenario, new Edit.Open(FIRST_HALF, true))))
        .containsExactly(150);
  }

  @Test
  void anEditMayOpenOneStreetAlone() {
    assertThat(MapTown.endSeconds(run(Town.shortest(), new Edit.Open(FIRST_HALF, false))))
        .containsExactly(250);
  }

  @Test
  void openingAStreetGivesCarsTheirLanesBack() {
    Scenario byCar = Town.shortest().with(Behaviour.DEFAULT.withDriving(new Driving(1, 1, 0.3)));

    // Cars do 8.3 m/s, over 415 m and over 249 m.
    assertThat(MapTown.endSeconds(run(byCar))).containsExactly(50);
    assertThat(MapTown.endSeconds(run(byCar, new Edit.Open(FIRST_HALF, true)))).containsExactly(30);
  }

  @Test
  void noWalkingSpeedIsEnoughOnAClosedStreet() {
    Run run = run(Town.shortest());

    assertThat(
            new FloodExposure(new Trajectories(run))
                .requiredSpeedsMetresPerSecond(new StreetIndex(run.study().network())))
        .containsExactly(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"GATE, 150", "MOTORWAY, 250", "FORBIDDEN, 250"})
  void openingAPrivateRoadOpensItsGateButNoMotorway(Restriction.Cause next, int seconds) {
    assertThat(
            MapTown.endSeconds(run(town(next), Town.shortest(), new Edit.Open(FIRST_HALF, true))))
        .containsExactly(seconds);
  }

  @Test
  void noOtherEditOpensAClosedStreet() {
    StreetLine secondHalf = new StreetLine("", line(83, 0, 249, 0));
    List<Edit> edits = new ArrayList<>();
    for (StreetLine street : List.of(FIRST_HALF, secondHalf)) {
      edits.add(new Edit.Widen(street, 10));
      edits.add(
          new Edit.Events(
              street, List.of(new Edit.Step(0, true, 1, 1), new Edit.Step(1, false, 1, 1))));
    }
    edits.add(new Edit.Footpath(line(40, 0, 100, 0), 2, false, false));

    assertThat(MapTown.endSeconds(run(Town.shortest(), edits.toArray(Edit[]::new))))
        .containsExactly(250);
  }

  @Test
  void aPathEndsOnTheOpenStreetBesideAClosedOne() {
    // Both ends are 1 m from the closed way, and 2 m from the way round.
    Run run = run(Town.shortest(), new Edit.Footpath(line(2, 1, 247, 1), 2, false, false));

    // The walk is 1 m, 249 m and 1 m long.
    assertThat(MapTown.endSeconds(run).get(0)).isBetween(151, 153);
  }
}
