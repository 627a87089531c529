package highground.model.editing;

import static highground.testing.MapTown.at;
import static highground.testing.MapTown.box;
import static highground.testing.MapTown.endSeconds;
import static highground.testing.MapTown.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.population.Driving;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Edit;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.model.scenario.Situation;
import highground.model.scenario.StreetLine;
import highground.model.study.Study;
import highground.results.run.Run;
import highground.testing.MapTown;
import highground.testing.Town;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests each kind of edit against travel times that are worked out by hand. */
class EditsTest {
  private static final int NEVER = ChangeEvents.NEVER;
  private static final StreetLine BRIDGE = new StreetLine("", line(83, 0, 249, 0));
  private static final Edit.Close BRIDGE_OUT = Edit.Close.permanent(BRIDGE, at(200, 0));

  @Test
  void peopleGoRoundAClosureAndThoseWhoLiveOnTheStreetLeaveByTheirOwnSide() {
    MapTown town = MapTown.twoWays().people(1, 0, 0).people(1, 166, 0).people(1, 232.4, 0);

    assertThat(endSeconds(town.simulate())).containsExactly(150, 50, 10);
    assertThat(endSeconds(town.simulate(BRIDGE_OUT))).containsExactly(350, 350, 10);
    assertThat(town.simulate(Town.unaware(), BRIDGE_OUT).curve().clearanceSeconds()).hasValue(350);
  }

  @ParameterizedTest
  @EnumSource(names = {"SHORTEST", "NASH"})
  void aClosureThatNobodyKnowsOfIsFoundAtTheBarrier(Method method) {
    Run run =
        MapTown.twoWays()
            .people(1, 0, 0)
            .simulate(
                Town.learning(method, 30), new Edit.Close(BRIDGE, at(166.5, 0), 0, NEVER, false));

    assertThat(endSeconds(run)).containsExactly(50 + 50 + 50 + 300);
  }

  @Test
  void aClosureHoldsOnlyForItsTimeAndForCarsToo() {
    MapTown town = MapTown.twoWays().people(1, 0, 0);
    Scenario byCar = Town.shortest().with(Behaviour.DEFAULT.withDriving(new Driving(1, 1, 0.3)));

    assertThat(endSeconds(town.simulate(new Edit.Close(BRIDGE, at(166.5, 0), 0, 130, true))))
        .containsExactly(180);
    assertThat(endSeconds(town.simulate(new Edit.Close(BRIDGE, at(166.5, 0), 101, NEVER, true))))
        .containsExactly(150);
    assertThat(endSeconds(town.simulate(byCar, BRIDGE_OUT))).containsExactly(70);
  }

  @Test
  void aClosureStillHoldsAfterTheWaterRecedes() {
    Edit recedes =
        new Edit.Events(
            BRIDGE, List.of(new Edit.Step(5, true, 1, 1), new Edit.Step(10, false, 1, 1)));

    assertThat(endSeconds(MapTown.twoWays().people(1, 0, 0).simulate(BRIDGE_OUT, recedes)))
        .containsExactly(350);
  }

  @Test
  void aWiderStreetLetsPeopleOutFasterAlsoAfterAnEvent() {
    MapTown town = MapTown.twoWays().people(131, 83, 0);
    Edit event = new Edit.Events(BRIDGE, List.of(new Edit.Step(0, false, 1, 1)));

    // 100 s to walk, then 130 followers at 1.3 or 6.5 a second
    assertThat(town.simulate().curve().clearanceSeconds().orElseThrow()).isCloseTo(200, within(1));
    assertThat(
            town.simulate(event, new Edit.Widen(BRIDGE, 5))
                .curve()
                .clearanceSeconds()
                .orElseThrow())
        .isCloseTo(120, within(1));
  }

  @Test
  void aStreetsOwnEventsTakeThePlaceOfTheFloodsForWalkersAndCars() {
    MapTown town =
        MapTown.twoWays()
            .people(1, 0, 0)
            .floods(place -> place.x() > 150 && place.x() < 160 && place.y() < 50 ? 15 : NEVER);
    Scenario byCar = Town.unaware().with(Behaviour.DEFAULT.withDriving(new Driving(1, 1, 0.3)));

    assertThat(town.simulate(byCar).curve().caught()).isOne();
    assertThat(endSeconds(town.simulate(byCar, new Edit.Events(BRIDGE, List.of()))))
        .containsExactly(30);
    assertThat(
            endSeconds(
                town.simulate(new Edit.Events(BRIDGE, List.of(new Edit.Step(0, false, 0.5, 1))))))
        .containsExactly(250);
  }

  @Test
  void aPathJoinsTheStreetsThatItCrossesAndAFootbridgeDoesNot() {
    MapTown town =
        new MapTown()
            .street(4, 0, 0, 830, 0)
            .street(4, 0, 83, 166, 83)
            .street(4, 0, 166, 166, 166)
            .street(4, 830, 0, 830, 83, 166, 83)
            .safeAt(166, 83)
            .people(1, 0, 0);

    assertThat(endSeconds(town.simulate(new Edit.Footpath(line(83, 0, 83, 166), 2, false, false))))
        .containsExactly(150);
    assertThat(endSeconds(town.simulate(new Edit.Footpath(line(83, 0, 83, 166), 2, true, false))))
        .containsExactly(950);
  }

  @Test
  void aNewPathFloodsWithTheGroundUnderItUnlessItIsRaised() {
    MapTown town =
        MapTown.twoWays()
            .people(1, 83, 166)
            .floods(place -> place.distanceMetres(at(166, 83)) < 20 ? 60 : NEVER);
    Polyline diagonal = line(83, 166, 249, 0);

    // 234.8 m against 332 m
    assertThat(endSeconds(town.simulate(new Edit.Footpath(diagonal, 2, true, true))))
        .containsExactly(142);
    assertThat(endSeconds(town.simulate(new Edit.Footpath(diagonal, 2, true, false))))
        .containsExactly(200);
    assertThat(
            town.simulate(Town.unaware(), new Edit.Footpath(diagonal, 2, true, false))
                .curve()
                .caught())
        .isOne();
  }

  @Test
  void sheltersAreAddedResizedAndMoved() {
    MapTown town = MapTown.twoWays().people(3, 0, 0);
    Edit tower = new Edit.NewShelter("Tower", at(41.5, 16.6), 2);

    assertThat(town.simulate(tower).admitted()).containsExactly(1, 2);
    assertThat(
            endSeconds(
                town.simulate(
                    tower, new Edit.ChangeShelter("Tower", at(41.5, 16.6), at(41.5, 16.6), 3))))
        .containsOnly(35);
    assertThat(
            endSeconds(town.simulate(new Edit.ChangeShelter("Hill", at(249, 0), at(0, -83), 10))))
        .containsOnly(50);
  }

  @Test
  void aDrawnAreaIsSafeFromItsEdgeAndForThoseAddedInside() {
    Run run =
        MapTown.twoWays()
            .people(1, 0, 0)
            .people(1, 70, 20)
            .simulate(
                new Edit.SafeArea("Dune", box(66.4, -10, 100, 30)),
                new Edit.People(at(80, 5), 1),
                new Edit.People(at(33.2, -16.6), 2));

    assertThat(endSeconds(run)).containsExactly(40, 0, 0, 30, 30);
    assertThat(run.admitted()).containsExactly(0, 5);
  }

  @Test
  void aZoneSetsOutAtItsOwnTime() {
    MapTown town = MapTown.twoWays().people(1, 0, 0).people(1, 166, 0);
    Scenario late = Town.delayed(Town.shortest(), 600);

    assertThat(endSeconds(town.simulate(late, new Edit.Stage(box(-9, -9, 9, 9), 60, false))))
        .containsExactly(210, 650);
    assertThat(endSeconds(town.simulate(late, new Edit.Stage(box(-9, -9, 9, 9), 60, true))))
        .containsExactly(810, 650);
  }

  @Test
  void editsFindTheirStreetInANewImportThatDrawsItDifferently() {
    Study redrawn =
        new MapTown()
            .street(4, 0, 2, 83, 2)
            .street(1, 83, 2, 150, 3)
            .street(1, 150, 3, 249, 2)
            .street(1, 150, 3, 150, 7)
            .safeAt(249, 2)
            .people(1, 0, 2)
            .build();

    EditedStudy edited =
        EditedStudy.of(
            redrawn, Situation.AS_IMPORTED.plus(new Edit.Widen(BRIDGE, 5)).plus(BRIDGE_OUT));

    assertThat(edited.rejectedEdits()).isEmpty();
    assertThat(edited.study().network().links().subList(0, 8))
        .extracting(link -> Math.round(link.widthMetres()))
        .containsExactly(4L, 4L, 5L, 5L, 5L, 5L, 1L, 1L);
  }

  @Test
  void anEditThatNoLongerFitsIsListedAndARunRefusesIt() {
    MapTown withoutBridge =
        new MapTown().street(4, 200, -83, 200, 83).safeAt(200, 83).people(1, 200, -83);
    List<Edit> edits =
        List.of(
            BRIDGE_OUT,
            new Edit.Widen(BRIDGE, 5),
            new Edit.Footpath(line(200, 0, 400, 0), 2, false, false),
            new Edit.ChangeShelter("Tower", at(0, 0), at(0, 0), 5),
            new Edit.SafeArea("Sea", box(0, 0, 9, 9)),
            new Edit.People(at(5000, 0), 1));

    assertThat(
            EditedStudy.of(withoutBridge.build(), Situation.AS_IMPORTED.withEdits(edits))
                .rejectedEdits())
        .extracting(EditedStudy.RejectedEdit::edit)
        .isEqualTo(edits);
    assertThatThrownBy(() -> withoutBridge.simulate(BRIDGE_OUT))
        .hasMessageContaining("Edit 1 of the scenario \"Today\" does not fit");
  }
}
