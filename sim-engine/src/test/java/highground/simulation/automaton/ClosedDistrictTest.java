package highground.simulation.automaton;

import static highground.testing.MapTown.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.model.district.DistrictExtractor;
import highground.model.geometry.Point;
import highground.model.network.Carriageway;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.Restriction;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.CloseUpSetup;
import highground.testing.MapTown;
import highground.testing.Town;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests districts and close-ups of streets with a closed stretch. */
class ClosedDistrictTest {
  private static final Carriageway LANE = new Carriageway(1, 10);
  private static final Restriction BOLLARD =
      new Restriction(Restriction.Cause.BARRIER, false, LANE);
  private static final Restriction GATE = new Restriction(Restriction.Cause.GATE, true, LANE);
  private static final Restriction CARS_ONLY =
      new Restriction(Restriction.Cause.MOTORWAY, true, Carriageway.NONE);

  private static Study closed(Town town, String from, String to, Restriction restriction) {
    Study open = town.build();
    List<Link> links = new ArrayList<>(open.network().links());
    for (int id : List.of(town.linkOf(from, to), town.linkOf(to, from))) {
      Link link = links.get(id);
      links.set(
          id,
          new Link(
              link.id(),
              link.name(),
              link.from(),
              link.to(),
              link.reverse(),
              link.shape(),
              link.lengthMetres(),
              link.state(),
              restriction.barsCars() ? Carriageway.NONE : link.carriageway(),
              false,
              link.kind(),
              restriction));
    }
    return open.with(
        new Network(open.network().junctions(), links), open.population(), open.flood());
  }

  /** A road from west to east. The metre from a to b may be closed. */
  private static Town road() {
    return Town.town()
        .at("west", -50, 0)
        .at("a", 0, 0)
        .at("b", 1, 0)
        .at("east", 50, 0)
        .lanes("west", "a", 1, 1)
        .lanes("a", "b", 1, 1)
        .lanes("b", "east", 1, 1);
  }

  private static AutomatonLayout walk(Study study, Point from, Point to) {
    CloseUpSetup setup =
        TestSites.setup(60, 1).withDemands(List.of(TestSites.walkers(from, to, 100)));
    return new AutomatonLayout(new CloseUpSite(study, Scenario.TODAY, setup));
  }

  @Test
  void walkersPassABollardOnTheirPavement() {
    assertThat(walk(closed(road(), "a", "b", BOLLARD), at(-50, 5), at(50, 5)).demandStreams())
        .hasSize(1);
  }

  @Test
  void aPavementLeadsNobodyPastALockedGate() {
    Town town =
        Town.town()
            .at("west", -50, 0)
            .at("a", 0, 0)
            .at("east", 50, 0)
            .at("b", 0, 1)
            .at("north", 0, 50)
            .lanes("west", "a", 1, 1)
            .lanes("a", "east", 1, 1)
            .lanes("a", "b", 1, 1)
            .lanes("b", "north", 1, 1);
    Study study = closed(town, "a", "b", GATE);

    assertThatThrownBy(() -> walk(study, at(-50, 5), at(-5, 50)))
        .hasMessageContaining("No way leads walkers");
    assertThat(walk(study, at(-50, -5), at(50, -5)).demandStreams()).hasSize(1);
  }

  @Test
  void aRoadForCarsAloneHasNoGatesForWalkers() {
    Study study = closed(Town.crossroads(50, 1), "north", "centre", CARS_ONLY);

    assertThat(new CloseUpSite(study, Scenario.TODAY, TestSites.setup(60, 1)).gates())
        .filteredOn(CloseUpSite.Gate::onFoot)
        .hasSize(6);
  }

  @Test
  void aRoadThatEndsAtABollardIsNoExit() {
    Study study = closed(road(), "a", "b", BOLLARD);

    assertThat(
            DistrictExtractor.exitPoints(
                study, Scenario.TODAY.situation(), MapTown.box(-40, -20, -10, 20)))
        .singleElement()
        .satisfies(exit -> assertThat(exit.distanceMetres(at(-40, 0))).isLessThan(0.1));
  }

  @Test
  void aVenueIsNotSnappedToARoadForCarsAlone() {
    Study study = closed(Town.crossroads(100, 1), "north", "centre", CARS_ONLY);

    DistrictExtractor extractor =
        new DistrictExtractor(
            study,
            Scenario.TODAY.situation(),
            null,
            List.of(
                new DistrictExtractor.Mark(
                    "Hall", at(20, 30), DistrictExtractor.SnapTarget.STREET)));

    assertThat(
            extractor
                .study()
                .network()
                .junctions()
                .get(extractor.markJunctions().get(0))
                .place()
                .distanceMetres(at(20, 0)))
        .isLessThan(0.1);
  }
}
