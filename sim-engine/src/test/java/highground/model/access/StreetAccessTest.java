package highground.model.access;

import static highground.testing.MapTown.at;
import static highground.testing.MapTown.line;
import static org.assertj.core.api.Assertions.assertThat;

import highground.model.access.Join.Detour;
import highground.model.access.Join.Obstacle;
import highground.model.editing.StreetFinder;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.network.Carriageway;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.Restriction;
import highground.model.network.StreetKind;
import highground.model.scenario.Edit;
import highground.model.study.Study;
import highground.testing.MapTown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Every town here has a main street from (0, 0) to (1000, 0), with safety at its west end. */
class StreetAccessTest {
  private static final Grid CELLS = new Grid(-500, 1500, 10, 10, 200, 200);

  private final MapTown town = new MapTown().street(4, 0, 0, 1000, 0).safeAt(0, 0);
  private final Map<Integer, StreetKind> kinds = new HashMap<>();
  private final Map<Integer, Restriction> restrictions = new HashMap<>();
  private final List<Barrier> barriers = new ArrayList<>();
  private int streets = 1;

  private void street(StreetKind kind, double... xy) {
    town.street(4, xy);
    kinds.put(streets++, kind);
  }

  private void street(double... xy) {
    street(StreetKind.ORDINARY, xy);
  }

  private void closed(StreetKind kind, Restriction.Cause cause, double... xy) {
    restrictions.put(streets, new Restriction(cause, true, Carriageway.NONE));
    street(kind, xy);
  }

  private Network network() {
    Network plain = town.build().network();
    List<Link> links = new ArrayList<>();
    for (Link link : plain.links()) {
      int street = links.size() / 2;
      links.add(
          new Link(
              link.id(),
              "",
              link.from(),
              link.to(),
              link.reverse(),
              link.shape(),
              link.lengthMetres(),
              link.state(),
              link.carriageway(),
              false,
              kinds.getOrDefault(street, StreetKind.ORDINARY),
              restrictions.getOrDefault(street, Restriction.NONE)));
    }
    return new Network(plain.junctions(), links);
  }

  private StreetAccess access() {
    return new StreetAccess(network(), barriers, town.build().destinations());
  }

  private Join home(double x, double y) {
    return access().joinHome(at(x, y), StreetFinder.nearestLink(network(), at(x, y), 5000));
  }

  private List<Join> shelter(double x, double y, double groundsMetres) {
    return access()
        .joinShelter(at(x, y), StreetFinder.nearestLink(network(), at(x, y), 5000), groundsMetres);
  }

  private Optional<Barrier> water(int seconds, Predicate<Point> wet) {
    return StandingWater.of(CELLS, cell -> wet.test(CELLS.centreOf(cell)), seconds, network());
  }

  private static void joinsAt(Join join, double x, double y, Detour detour) {
    assertThat(join.spot().point().distanceMetres(at(x, y))).as("%s", join).isLessThan(1e-6);
    assertThat(join.detour()).isEqualTo(detour);
  }

  @Test
  void aBridgeIsJoinedAtItsEndsAlone() {
    street(StreetKind.BRIDGE, 1000, 0, 1000, 200);
    street(StreetKind.BRIDGE, 1000, 200, 1000, 500);

    joinsAt(home(990, 200), 990, 0, Detour.NO_FRONTAGE);
    joinsAt(home(990, 400), 1000, 500, Detour.NO_FRONTAGE);
    joinsAt(home(1000, 510), 1000, 500, Detour.NONE);
  }

  @Test
  void aMotorwayIsNeitherJoinedNorCrossed() {
    closed(StreetKind.MOTORWAY, Restriction.Cause.MOTORWAY, -500, 20, 1500, 20);
    street(0, 100, 1000, 100);

    joinsAt(home(500, 15), 500, 0, Detour.NO_FRONTAGE);
    joinsAt(home(500, 30), 500, 100, Detour.WALL);
  }

  @Test
  void aRiverIsAvoidedHoweverItIsGiven() {
    street(0, 300, 1000, 300);
    for (Barrier river :
        List.of(
            water(0, place -> place.y() > 20 && place.y() < 60).orElseThrow(),
            LineBarrier.ofRivers(List.of(line(-500, 40, 1500, 40))),
            new MappedWater(List.of(line(-500, 20, -500, 60, 1500, 60, 1500, 20, -500, 20))))) {
      barriers.clear();
      barriers.add(river);

      joinsAt(home(500, 70), 500, 300, Detour.WATER);
      joinsAt(home(500, 10), 500, 0, Detour.NONE);
      // These two stand in the water, and each leaves it by the near bank.
      joinsAt(home(500, 58), 500, 300, Detour.WATER);
      joinsAt(home(500, 25), 500, 0, Detour.NONE);
      assertThat(home(500, 25).crosses()).isEqualTo(Obstacle.NONE);
    }
  }

  @Test
  void peopleOnTheBeachCrossTheCoastline() {
    barriers.add(new MappedWater(List.of(line(-500, -30, 1500, -30))));

    assertThat(access().isInWater(at(500, -200))).isTrue();
    assertThat(access().isInWater(at(500, -20))).isFalse();
    joinsAt(home(500, -200), 500, 0, Detour.NONE);
    assertThat(home(500, -200).crosses()).isEqualTo(Obstacle.NONE);
  }

  @Test
  void aStreetInTheBanksWetCellIsStillReached() {
    barriers.add(water(0, place -> place.x() < 100 && place.y() < 10).orElseThrow());

    joinsAt(home(50, 40), 50, 0, Detour.NONE);
  }

  @Test
  void anIslandWithoutStreetsCrossesTheWater() {
    barriers.add(water(0, place -> place.y() > 20 && place.y() < 60).orElseThrow());

    joinsAt(home(500, 70), 500, 0, Detour.NONE);
    assertThat(home(500, 70).crosses()).isEqualTo(Obstacle.WATER);
  }

  @Test
  void waterOverManyStreetsIsAlreadyTheFlood() {
    assertThat(water(0, place -> place.x() < 200)).isPresent();
    assertThat(water(0, place -> place.x() < 300)).isEmpty();
    assertThat(water(600, place -> place.x() < 40)).isPresent();
    assertThat(water(600, place -> place.x() < 200)).isEmpty();
  }

  @Test
  void aWallIsPassedAtItsGap() {
    barriers.add(LineBarrier.ofWalls(List.of(line(0, 10, 519, 10), line(521, 10, 1000, 10))));

    // From (500, 20), the line through the gap at (520, 10) meets the street at 540.
    joinsAt(home(500, 20), 540, 0, Detour.WALL);
    joinsAt(home(200, 20), 200, 0, Detour.NONE);
    assertThat(home(200, 20).crosses()).isEqualTo(Obstacle.WALL);
  }

  @Test
  void aFragmentIsLeftOnlyIfTheNetworkIsNearlyAsNear() {
    street(500, 30, 500, 200);

    joinsAt(home(505, 50), 505, 0, Detour.FRAGMENT);
    joinsAt(home(505, 60), 500, 60, Detour.NONE);
  }

  @Test
  void aFragmentIsNotLeftAcrossWater() {
    street(400, 30, 600, 30);
    barriers.add(LineBarrier.ofRivers(List.of(line(-500, 15, 1500, 15))));

    joinsAt(home(500, 35), 500, 30, Detour.NONE);
  }

  @Test
  void halfATownIsNoFragment() {
    street(0, 30, 600, 30);

    joinsAt(home(500, 25), 500, 30, Detour.NONE);
    joinsAt(shelter(500, 25, 0).get(0), 500, 30, Detour.NONE);
  }

  @Test
  void aFragmentWithItsOwnShelterKeepsItsHomes() {
    street(500, 30, 500, 200);
    town.shelter("School", 10, 500, 200);

    joinsAt(home(505, 40), 500, 40, Detour.NONE);
  }

  @Test
  void aShelterServesBothTheNetworkAndALongFragment() {
    street(500, 30, 500, 200);
    street(700, 25, 720, 25);

    List<Join> joins = shelter(505, 40, 0);

    assertThat(joins).hasSize(2);
    joinsAt(joins.get(0), 505, 0, Detour.FRAGMENT);
    joinsAt(joins.get(1), 500, 40, Detour.NONE);
    assertThat(shelter(710, 20, 0)).hasSize(1);
  }

  @Test
  void theGroundsOfAShelterBringTheNetworkNearer() {
    street(490, 120, 510, 120);

    joinsAt(shelter(500, 110, 0).get(0), 500, 120, Detour.NONE);
    joinsAt(shelter(500, 110, 100).get(0), 500, 0, Detour.FRAGMENT);
  }

  @Test
  void aLockedGateLetsNearHomesOutButNobodyIn() {
    closed(StreetKind.ORDINARY, Restriction.Cause.GATE, 1000, 0, 1000, 1);
    street(1000, 1, 1000, 300);

    joinsAt(home(995, 90), 995, 0, Detour.FRAGMENT);
    joinsAt(home(995, 200), 1000, 200, Detour.NONE);
    joinsAt(shelter(995, 20, 0).get(0), 1000, 20, Detour.NONE);
  }

  @Test
  void aWhatIfJoinsItsOwnBank() {
    street(0, 200, 1000, 200);
    town.people(1, 0, 0).floods(place -> place.y() > 20 && place.y() < 60 ? 0 : ChangeEvents.NEVER);

    Study study =
        town.simulate(
                new Edit.NewShelter("Tower", at(400, 70), 10), new Edit.People(at(400, 80), 1))
            .study();

    Network network = study.network();
    int door = study.destinations().get(1).junctions().get(0);
    assertThat(network.links().stream().filter(link -> link.to() == door).map(Link::lengthMetres))
        .containsExactly(130.0);
    assertThat(network.link(study.population().households().get(1).link()).shape().first().y())
        .isEqualTo(200);
  }
}
