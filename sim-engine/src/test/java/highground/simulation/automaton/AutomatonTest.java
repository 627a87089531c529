package highground.simulation.automaton;

import static highground.testing.Town.town;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertFalse;

import highground.methods.closeup.Demands;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.network.Carriageway;
import highground.model.scenario.Scenario;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.Movement;
import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomatonTest {
  private static List<Automaton.Passage> run(Lattices lattices, long seed) {
    return new Automaton(
            lattices,
            Parameters.TABLE_5_9,
            lattices.site().setup().settings().obeyingShare(),
            seed,
            Watcher.NOBODY)
        .run();
  }

  private static double mean(
      Lattices lattices,
      int seeds,
      IntPredicate streams,
      ToDoubleFunction<Automaton.Passage> figure) {
    return LongStream.range(0, seeds)
        .boxed()
        .flatMap(seed -> run(lattices, seed).stream())
        .filter(passage -> streams.test(passage.stream()))
        .mapToDouble(figure)
        .average()
        .orElseThrow();
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void neverTwoInACellNoVehicleThroughAWalkerAndNobodyLost(
      @ForAll long seed, @ForAll boolean usual) {
    Lattices lattices = Sites.random(seed);
    SplittableRandom random = new SplittableRandom(seed);
    Set<Integer> seen = new HashSet<>();
    Watcher watcher =
        new Watcher() {
          @Override
          public void tick(int tick, Walkers walkers, Vehicles vehicles) {
            BitSet standing = new BitSet();
            BitSet held = new BitSet();
            for (Walkers.Walker walker : walkers.all()) {
              assertFalse(
                  standing.get(walker.cell)
                      || lattices.ground(walker.cell) == Lattices.Ground.ROAD
                      || lattices.ground(walker.cell) == Lattices.Ground.NONE);
              standing.set(walker.cell);
              seen.add(walker.id);
            }
            for (Vehicles.Vehicle vehicle : vehicles.all()) {
              seen.add(vehicle.id);
              // What it holds is all that it has swept in this second.
              for (int cell : Arrays.copyOf(vehicle.held, vehicle.heldCount)) {
                assertFalse(
                    held.get(cell)
                        || Arrays.stream(lattices.roads().ground(cell)).anyMatch(standing::get));
                held.set(cell);
              }
            }
          }
        };

    List<Automaton.Passage> passages =
        new Automaton(
                lattices,
                usual
                    ? Parameters.TABLE_5_9
                    : Parameters.TABLE_5_9.with(
                        List.of(Parameter.values()), i -> random.nextDouble()),
                0.5,
                seed,
                watcher)
            .run();

    assertThat(passages)
        .extracting(Automaton.Passage::arrivedSeconds)
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(
            run(lattices, seed).stream().map(Automaton.Passage::arrivedSeconds).toList());
    assertThat(passages.size()).isGreaterThanOrEqualTo(seen.size());
    if (usual) {
      assertThat(passages).allMatch(Automaton.Passage::out).hasSameSizeAs(seen);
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
    Lattices lattices =
        Sites.lattices(
            town,
            Sites.setup(3600, 1)
                .withDemands(
                    List.of(
                        Sites.walkers(town.placeOf("c"), town.placeOf("d"), 100),
                        Sites.walkers(town.placeOf("e"), town.placeOf("f"), 100),
                        Sites.vehicles(town, "a", "b", 100),
                        Sites.vehicles(town, "g", "h", 100))));
    double[] seconds =
        IntStream.range(0, 4)
            .mapToDouble(
                i -> mean(lattices, 3, stream -> stream == i, Automaton.Passage::travelSeconds))
            .toArray();

    assertThat(lattices.lattice().bearingDegrees()).isCloseTo(90, within(1e-6));
    assertThat(seconds[0]).isCloseTo(120 / 1.4, withinPercentage(5));
    assertThat(seconds[1]).isCloseTo(seconds[0], withinPercentage(5));
    assertThat(seconds[2]).isCloseTo(200 / 10.0, withinPercentage(10));
    assertThat(seconds[3]).isCloseTo(seconds[2], withinPercentage(5));
  }

  /** Table 5-1's through and left-turning demands, on two through lanes and one to turn from. */
  @ParameterizedTest
  @CsvSource({"200, 300, 40", "800, 1200, 100"})
  void vehiclesAloneAreDelayedAsWebstersFormulaSays(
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
    Lattices lattices =
        Sites.lattices(
            town,
            Sites.setup(3600, 1)
                .withSignals(
                    List.of(
                        Sites.signal(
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
                              return Sites.vehicles(town, ends[0], ends[1], demands.get(i / 2));
                            })
                        .toList()));

    for (int phase = 0; phase < 4; phase++) {
      int own = phase;
      double cycle = 120;
      double share = greens.get(phase) / cycle;
      double flow = demands.get(phase) / 3600;
      double load = flow / (share * 0.5 * (phase % 2 == 0 ? 1 : 2));
      double webster =
          cycle * Math.pow(1 - share, 2) / (2 * (1 - share * load))
              + load * load / (2 * flow * (1 - load))
              - 0.65 * Math.cbrt(cycle / (flow * flow)) * Math.pow(load, 2 + 5 * share);
      double simulated =
          mean(lattices, 5, stream -> stream / 2 == own, Automaton.Passage::delaySeconds);

      assertThat(simulated).isCloseTo(webster, withinPercentage(10));
    }
  }

  /** Vehicles go east for 30 s, and then walkers cross them for 20 s. */
  private static Lattices crosswalk(
      double obeyingShare, double walkersPerHour, List<Point> obstacles) {
    Town town = town().at("west", -60, 0).at("east", 60, 0).lanes("west", "east", 2, 0);
    return Sites.lattices(
        town,
        Sites.setup(900, obeyingShare)
            .withObstacles(obstacles)
            .withSignals(
                List.of(
                    Sites.signal(
                        List.of(30, 20),
                        5,
                        List.of(
                            List.of(new Movement(270, 90)),
                            List.of(Movement.crosswalk(90), Movement.crosswalk(270))))))
            .withDemands(
                List.of(
                    Sites.vehicles(town, "west", "east", 3000),
                    Sites.walkers(new Point(-60, 4), new Point(60, -4), walkersPerHour))));
  }

  private static double vehiclesPerHour(Lattices lattices) {
    return 4
        * LongStream.range(0, 3)
            .mapToDouble(
                seed ->
                    run(lattices, seed).stream()
                        .filter(
                            each ->
                                each.stream() == 0
                                    && each.out()
                                    && each.arrivedSeconds() + each.travelSeconds() <= 900)
                        .count())
            .average()
            .orElseThrow();
  }

  @Test
  void walkersWhoIgnoreTheRedTakeTheVehiclesThroughputAndThoseWhoObeyWait() {
    double alone = vehiclesPerHour(crosswalk(1, 0, List.of()));

    // Two lanes have green for half the time.
    assertThat(alone).isCloseTo(1800, withinPercentage(12));
    assertThat(vehiclesPerHour(crosswalk(0.5, 1600, List.of())))
        .isLessThan(0.9 * vehiclesPerHour(crosswalk(1, 1600, List.of())));
    // Those who come at random to a red of 40 s in 60 wait 40² / 120 s on average.
    assertThat(
            mean(
                crosswalk(1, 200, List.of()),
                6,
                stream -> stream == 1,
                Automaton.Passage::delaySeconds))
        .isCloseTo(13.3, within(3.0));
    assertThat(
            mean(
                crosswalk(0, 200, List.of()),
                6,
                stream -> stream == 1,
                Automaton.Passage::delaySeconds))
        .isLessThan(8);
  }

  @Test
  void vehiclesGoRoundAnObstacleAndAWallIsRefused() {
    assertThat(vehiclesPerHour(crosswalk(1, 0, List.of(new Point(-15, 1.6)))))
        .isBetween(500.0, 1500.0);
    assertThatThrownBy(() -> crosswalk(1, 0, List.of(new Point(-15, 1.6), new Point(-15, -1.6))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No way leads vehicles from gate 2 to gate 1");
  }

  @Test
  void aRunsBusiestTimeBecomesTheDemand() {
    Town town = Town.crossroads(200, 1).people("west", 300).safeAt("north");
    CrossingSetup setup = Sites.setup(900, 1).in(Ring.around(new Point(0, 0), 50));
    Site site = new Site(town.build(), Scenario.TODAY, setup);

    Demands.FromRun found = Demands.of(site, town.simulate());

    // 300 people in a quarter of an hour, half on each pavement: the northern leads to the western.
    assertThat(found.demands())
        .extracting(site::nameOf, CrossingSetup.Demand::perHour)
        .containsExactlyInAnyOrder(tuple("g–b", 600.0), tuple("h–a", 600.0));
    assertThat(found.leftOut()).isZero();
  }
}
