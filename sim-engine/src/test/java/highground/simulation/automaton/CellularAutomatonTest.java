package highground.simulation.automaton;

import static highground.testing.Town.town;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertFalse;

import highground.model.geometry.Point;
import highground.model.network.Carriageway;
import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import highground.model.traffic.Movement;
import highground.model.validation.BadInputException;
import highground.testing.Town;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the automaton's invariants, and compares its delays and flows with known formulas. */
class CellularAutomatonTest {
  private static List<CellularAutomaton.Trip> run(AutomatonLayout layout, long seed) {
    return new CellularAutomaton(
            layout,
            AutomatonParameters.TABLE_5_9,
            layout.site().setup().settings().obeyingShare(),
            seed,
            AutomatonListener.NONE)
        .run();
  }

  private static List<CellularAutomaton.Trip> tripsOfSeeds(AutomatonLayout layout, int seeds) {
    return LongStream.range(0, seeds).boxed().flatMap(seed -> run(layout, seed).stream()).toList();
  }

  private static double mean(
      List<CellularAutomaton.Trip> trips,
      IntPredicate demands,
      ToDoubleFunction<CellularAutomaton.Trip> figure) {
    return trips.stream()
        .filter(trip -> demands.test(trip.demand()))
        .mapToDouble(figure)
        .average()
        .orElseThrow();
  }

  @Tag("slow")
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void noCellHoldsTwoAgentsNoVehicleHitsAWalkerAndNobodyIsLost(
      @ForAll long seed, @ForAll boolean withPreset) {
    AutomatonLayout layout = TestSites.random(seed);
    SplittableRandom random = new SplittableRandom(seed);
    Set<Integer> seen = new HashSet<>();
    AutomatonListener listener =
        new AutomatonListener() {
          @Override
          public void afterTick(int tick, WalkerModel walkers, VehicleModel vehicles) {
            BitSet standing = new BitSet();
            BitSet held = new BitSet();
            for (WalkerModel.Walker walker : walkers.all()) {
              assertFalse(
                  standing.get(walker.cell)
                      || layout.surface(walker.cell) == AutomatonLayout.Surface.ROAD
                      || layout.surface(walker.cell) == AutomatonLayout.Surface.NONE);
              standing.set(walker.cell);
              seen.add(walker.id);
            }
            for (VehicleModel.Vehicle vehicle : vehicles.all()) {
              seen.add(vehicle.id);
              // A vehicle occupies every cell that it has passed in this second.
              for (int cell : Arrays.copyOf(vehicle.occupiedCells, vehicle.occupiedCount)) {
                assertFalse(
                    held.get(cell)
                        || Arrays.stream(layout.roads().footprint(cell)).anyMatch(standing::get));
                held.set(cell);
              }
            }
          }
        };

    List<CellularAutomaton.Trip> trips =
        new CellularAutomaton(
                layout,
                withPreset
                    ? AutomatonParameters.TABLE_5_9
                    : AutomatonParameters.TABLE_5_9.with(
                        List.of(AutomatonParameter.values()), i -> random.nextDouble()),
                0.5,
                seed,
                listener)
            .run();

    assertThat(trips)
        .extracting(CellularAutomaton.Trip::arrivalSeconds)
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(
            run(layout, seed).stream().map(CellularAutomaton.Trip::arrivalSeconds).toList());
    assertThat(trips.size()).isGreaterThanOrEqualTo(seen.size());
    if (withPreset) {
      assertThat(trips).allMatch(CellularAutomaton.Trip::completed).hasSameSizeAs(seen);
    }
  }

  @Test
  void walkersAndVehiclesAreAsFastAlongADiagonalAsAlongAnAxis() {
    // The lattice lies along the longest road, which runs east.
    Town town =
        town()
            .at("a", -60, -50)
            .at("b", 140, -50)
            .lanes("a", "b", 1, 1)
            .at("c", -60, -70)
            .at("d", 60, -70)
            .footway("c", "d", 3)
            .at("e", -60, 0)
            .at("f", -60 + 120 / Math.sqrt(2), 120 / Math.sqrt(2))
            .footway("e", "f", 3)
            .at("g", -20, -30)
            .at("h", -20 + 199 / Math.sqrt(2), -30 + 199 / Math.sqrt(2))
            .lanes("g", "h", 1, 1);
    AutomatonLayout layout =
        TestSites.layout(
            town,
            TestSites.setup(3600, 1)
                .withDemands(
                    List.of(
                        TestSites.walkers(town.placeOf("c"), town.placeOf("d"), 100),
                        TestSites.walkers(town.placeOf("e"), town.placeOf("f"), 100),
                        TestSites.vehicles(town, "a", "b", 100),
                        TestSites.vehicles(town, "g", "h", 100))));
    List<CellularAutomaton.Trip> trips = tripsOfSeeds(layout, 3);
    double[] seconds =
        IntStream.range(0, 4)
            .mapToDouble(
                i -> mean(trips, demand -> demand == i, CellularAutomaton.Trip::travelSeconds))
            .toArray();

    assertThat(layout.lattice().bearingDegrees()).isCloseTo(90, within(1e-6));
    assertThat(seconds[0]).isCloseTo(120 / 1.4, withinPercentage(5));
    assertThat(seconds[1]).isCloseTo(seconds[0], withinPercentage(5));
    assertThat(seconds[2]).isCloseTo(200 / 10.0, withinPercentage(3));
    assertThat(seconds[3]).isCloseTo(seconds[2], withinPercentage(5));
  }

  /**
   * The through and left-turn demands of Zhang (2012), Table 5-1. Each approach has two through
   * lanes and one turning lane.
   */
  @ParameterizedTest
  @CsvSource({"200, 300, 40", "800, 1200, 100"})
  void withoutWalkersTheDelayOfVehiclesMatchesWebstersFormula(
      double eastWest, double northSouth, double turning) {
    Town town =
        town()
            .at("centre", 0, 0)
            .at("north", 0, 200)
            .at("east", 200, 0)
            .at("south", 0, -200)
            .at("west", -200, 0);
    Carriageway lanes = new Carriageway(3, 50 / 3.6);
    List.of("north", "east", "south", "west")
        .forEach(arm -> town.road(arm, "centre", 200, 4, lanes, lanes));
    List<Integer> greens = List.of(12, 34, 12, 46);
    List<Double> demands = List.of(turning, eastWest, turning, northSouth);
    AutomatonLayout layout =
        TestSites.layout(
            town,
            TestSites.setup(3600, 1)
                .withSignals(
                    List.of(
                        TestSites.signal(
                            greens,
                            4,
                            List.of(
                                List.of(new Movement(90, 180), new Movement(270, 0)),
                                List.of(new Movement(90, 270), new Movement(270, 90)),
                                List.of(new Movement(0, 90), new Movement(180, 270)),
                                List.of(new Movement(0, 180), new Movement(180, 0))))))
                .withDemands(
                    IntStream.range(0, 8)
                        .mapToObj(
                            i -> {
                              String[] ends =
                                  "east south,west north,east west,west east,north east,south west,north south,south north"
                                      .split(",", -1)[i].split(" ", -1);
                              return TestSites.vehicles(town, ends[0], ends[1], demands.get(i / 2));
                            })
                        .toList()));
    List<CellularAutomaton.Trip> trips = tripsOfSeeds(layout, 5);

    for (int phase = 0; phase < 4; phase++) {
      int currentPhase = phase;
      double cycleSeconds = 120;
      double greenRatio = greens.get(phase) / cycleSeconds;
      double flowPerSecond = demands.get(phase) / 3600;
      double saturation = flowPerSecond / (greenRatio * 0.5 * (phase % 2 == 0 ? 1 : 2));
      double webster =
          cycleSeconds * Math.pow(1 - greenRatio, 2) / (2 * (1 - greenRatio * saturation))
              + saturation * saturation / (2 * flowPerSecond * (1 - saturation))
              - 0.65
                  * Math.cbrt(cycleSeconds / (flowPerSecond * flowPerSecond))
                  * Math.pow(saturation, 2 + 5 * greenRatio);
      double simulated =
          mean(trips, demand -> demand / 2 == currentPhase, CellularAutomaton.Trip::delaySeconds);

      assertThat(simulated).isCloseTo(webster, withinPercentage(8));
    }
  }

  /**
   * A road to the east with a crosswalk. Vehicles have green for 30 s, and then walkers for 20 s.
   */
  private static AutomatonLayout crosswalk(
      double obeyingShare, double walkersPerHour, List<Point> obstacles) {
    Town town = town().at("west", -60, 0).at("east", 60, 0).lanes("west", "east", 2, 0);
    return TestSites.layout(
        town,
        TestSites.setup(900, obeyingShare)
            .withObstacles(obstacles)
            .withSignals(
                List.of(
                    TestSites.signal(
                        List.of(30, 20),
                        5,
                        List.of(
                            List.of(new Movement(270, 90)),
                            List.of(Movement.crosswalk(90), Movement.crosswalk(270))))))
            .withDemands(
                List.of(
                    TestSites.vehicles(town, "west", "east", 3000),
                    TestSites.walkers(new Point(-60, 4), new Point(60, -4), walkersPerHour))));
  }

  private static double vehiclesPerHour(AutomatonLayout layout) {
    return 4
        * LongStream.range(0, 3)
            .mapToDouble(
                seed ->
                    run(layout, seed).stream()
                        .filter(
                            each ->
                                each.demand() == 0
                                    && each.completed()
                                    && each.arrivalSeconds() + each.travelSeconds() <= 900)
                        .count())
            .average()
            .orElseThrow();
  }

  @Test
  void walkersWhoIgnoreTheRedLightReduceTheThroughputOfVehicles() {
    double alone = vehiclesPerHour(crosswalk(1, 0, List.of()));

    // Two lanes have green for half the time.
    assertThat(alone).isCloseTo(1800, withinPercentage(3));
    assertThat(vehiclesPerHour(crosswalk(1, 1600, List.of())))
        .isCloseTo(alone, withinPercentage(2));
    // These two figures are the ones that docs/crossing.md states.
    assertThat(vehiclesPerHour(crosswalk(0.5, 1600, List.of())))
        .isCloseTo(1415, withinPercentage(3));
    assertThat(vehiclesPerHour(crosswalk(0, 1600, List.of()))).isCloseTo(1240, withinPercentage(3));
  }

  @Test
  void walkersWhoObeyWaitForGreenAndTheOthersWaitLess() {
    // Walkers arrive at random, and have red for 40 s of each 60 s. So they wait 40² / 120 s on
    // average.
    assertThat(
            mean(
                tripsOfSeeds(crosswalk(1, 200, List.of()), 6),
                demand -> demand == 1,
                CellularAutomaton.Trip::delaySeconds))
        .isCloseTo(13.3, within(3.0));
    assertThat(
            mean(
                tripsOfSeeds(crosswalk(0, 200, List.of()), 6),
                demand -> demand == 1,
                CellularAutomaton.Trip::delaySeconds))
        .isLessThan(8);
  }

  @Test
  void vehiclesDriveRoundAnObstacleAndABlockedRoadIsRefused() {
    assertThat(vehiclesPerHour(crosswalk(1, 0, List.of(new Point(-15, 1.6)))))
        .isBetween(500.0, 1500.0);
    assertThatThrownBy(() -> crosswalk(1, 0, List.of(new Point(-15, 1.6), new Point(-15, -1.6))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No way leads vehicles from gate 2 to gate 1");
  }
}
