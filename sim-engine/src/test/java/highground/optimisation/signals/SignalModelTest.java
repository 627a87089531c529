package highground.optimisation.signals;

import static highground.testing.Town.town;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import highground.model.junction.Phasing;
import highground.model.scenario.Scenario;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.model.validation.BadInputException;
import highground.optimisation.solver.TimeLimit;
import highground.testing.Town;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests the signal model and its solvers on zones that are small enough to solve exactly. */
class SignalModelTest {
  private static final Movement EASTWARD = new Movement(270, 90);
  private static final Movement NORTHWARD = new Movement(180, 0);

  /** Two one-way roads cross at a signal. Each road has its own crowd and car park at its start. */
  private static SignalSetup twoRoads(
      Town town,
      SignalSetup.Task task,
      double westOccupancy,
      int westPeople,
      int southPeople,
      List<Phase> phases) {
    return new SignalSetup(
        null,
        List.of(
            new SignalSetup.Venue("West", town.placeOf("west"), westPeople),
            new SignalSetup.Venue("South", town.placeOf("south"), southPeople)),
        List.of(carPark(town, "west", westOccupancy), carPark(town, "south", 1)),
        List.of(town.placeOf("east"), town.placeOf("north")),
        List.of(new Signal("Signal", town.placeOf("centre"), phases, 1, 60)),
        false,
        task);
  }

  private static SignalSetup.Connection carPark(Town town, String junction, double occupancy) {
    return new SignalSetup.Connection(
        junction,
        SignalSetup.ConnectionKind.CAR_PARK,
        town.placeOf(junction),
        occupancy,
        5,
        10_000,
        2);
  }

  private static Town oneWay(double metres) {
    return town()
        .at("centre", 0, 0)
        .at("north", 0, metres)
        .at("east", metres, 0)
        .at("south", 0, -metres)
        .at("west", -metres, 0)
        .lanes("west", "centre", 1, 0)
        .lanes("centre", "east", 1, 0)
        .lanes("south", "centre", 1, 0)
        .lanes("centre", "north", 1, 0);
  }

  private static Phase phase(int minGreenSeconds, int maxGreenSeconds, Movement... movements) {
    return new Phase(1, 1, List.of(movements), minGreenSeconds, maxGreenSeconds, 5);
  }

  private static SignalSetup.Task task(
      int seconds, SignalSetup.Control control, SignalSetup.Goal goal) {
    return new SignalSetup.Task(seconds, 5, control, goal, SignalSetup.Solver.FAST);
  }

  private static MixedNetwork network(Town town, SignalSetup setup) {
    return new MixedNetwork(SignalZone.of(town.build(), Scenario.TODAY, setup), false);
  }

  private static Incumbent solved(MixedNetwork network, SignalSetup.Solver solver) {
    Incumbent incumbent =
        new Incumbent(
            1e4, current -> assertThat(SignalCheck.faults(current.best(), false)).isEmpty());
    if (solver == SignalSetup.Solver.ONE_PIECE) {
      MonolithicMip.solve(network, incumbent, TimeLimit.unlimited());
    } else {
      new BendersDecomposition(network, incumbent)
          .solve(solver == SignalSetup.Solver.REVISED_BENDERS, TimeLimit.unlimited());
    }
    assertThat(incumbent.isProvenOptimal()).isTrue();
    return incumbent;
  }

  @ParameterizedTest
  @EnumSource(names = {"ONE_PIECE", "REVISED_BENDERS"})
  void theRoadWithFullerVehiclesGetsTheMaximumGreenAndTheOtherRoadTheMinimum(
      SignalSetup.Solver solver) {
    Town town = oneWay(50);
    List<Phase> phases = List.of(phase(5, 15, EASTWARD), phase(5, 15, NORTHWARD));

    // Boarding, the road in and the road out take one step each, so 9 of the 12 steps are usable.
    // In each step 2.5 vehicles can pass. The best plan for people is 3 steps of green to the east,
    // a clearance, 1 step to the north, a clearance, and 3 steps to the east.
    assertThat(
            solved(
                    network(
                        town,
                        twoRoads(
                            town,
                            task(60, SignalSetup.Control.DYNAMIC, SignalSetup.Goal.PEOPLE),
                            4,
                            1000,
                            1000,
                            phases)),
                    solver)
                .objectiveBound()
                .objective())
        .isCloseTo(2.5 * (6 * 4 + 1), within(1e-4));
  }

  /** A small random zone in which the crowd must cross the road that its cars then use. */
  private static MixedNetwork randomNetwork(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Town town =
        town()
            .at("centre", 0, 0)
            .at("east", 40, 0)
            .at("west", -8, 0)
            .at("south", 0, -8)
            .at("venue", 0, 8)
            .lanes("west", "centre", 1, 0)
            .lanes("centre", "east", 1, 0)
            .lanes("south", "centre", 1, 0)
            .footway("venue", "centre", 2);
    List<Phase> phases =
        random.nextBoolean()
            ? List.of(
                phase(5, 5 * random.nextInt(1, 4), EASTWARD, Movement.crosswalk(180)),
                phase(5, 5 * random.nextInt(1, 4), new Movement(180, 90), Movement.crosswalk(270)))
            : List.of(
                new Phase(1, 1, List.of(EASTWARD), 5, 15, 0),
                new Phase(1, 2, List.of(Movement.crosswalk(180)), 5, 10, 5),
                new Phase(2, 1, List.of(new Movement(180, 90), Movement.crosswalk(270)), 5, 10, 0));
    return network(
        town,
        new SignalSetup(
            null,
            List.of(new SignalSetup.Venue("Venue", town.placeOf("venue"), random.nextInt(15, 60))),
            List.of(
                new SignalSetup.Connection(
                    "Park",
                    SignalSetup.ConnectionKind.CAR_PARK,
                    town.placeOf("west"),
                    2,
                    5,
                    random.nextInt(3, 12),
                    2),
                new SignalSetup.Connection(
                    "Stop",
                    SignalSetup.ConnectionKind.STOP,
                    town.placeOf("south"),
                    10,
                    5,
                    random.nextInt(3, 12),
                    5)),
            List.of(town.placeOf("east")),
            List.of(new Signal("Signal", town.placeOf("centre"), phases, 10, 35)),
            false,
            task(
                45,
                List.of(SignalSetup.Control.values()).get(random.nextInt(2)),
                List.of(SignalSetup.Goal.values()).get(random.nextInt(2)))));
  }

  @Tag("slow")
  @Property(tries = 5, seed = "1", shrinking = ShrinkingMode.OFF)
  void bothBendersMethodsReachTheMipOptimumAndTheUpperBoundIsNotBelowIt(@ForAll long seed) {
    MixedNetwork network = randomNetwork(seed);
    double optimum = solved(network, SignalSetup.Solver.ONE_PIECE).objectiveBound().objective();
    AggregateRelaxation.StartingPlan startingPlan = AggregateRelaxation.startingPlan(network, 6);
    NetworkLoading fast =
        new NetworkLoader(network, startingPlan).load(startingPlan.decisions(), true);

    assertThat(optimum)
        .isPositive()
        .isLessThanOrEqualTo(AggregateRelaxation.upperBound(network) + 1e-6)
        .isGreaterThanOrEqualTo(fast.objective() - 1e-6);
    assertThat(SignalCheck.faults(fast, false)).isEmpty();
    assertThat(solved(network, SignalSetup.Solver.BENDERS).objectiveBound().objective())
        .isCloseTo(optimum, within(1e-4));
    assertThat(solved(network, SignalSetup.Solver.REVISED_BENDERS).objectiveBound().objective())
        .isCloseTo(optimum, within(1e-4));
  }

  @Tag("slow")
  @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
  void theUpperBoundHoldsForEveryTimingThatTheLocalSearchFinds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Town town = oneWay(100);
    boolean twoRings = random.nextBoolean();
    List<Phase> phases =
        List.of(
            phase(5, 5 * random.nextInt(2, 6), EASTWARD),
            new Phase(1, twoRings ? 2 : 1, List.of(Movement.crosswalk(0)), 5, 10, 5),
            new Phase(
                2, 1, List.of(NORTHWARD), 5, 5 * random.nextInt(1, 6), 5 * random.nextInt(3)));
    MixedNetwork network =
        network(
            town,
            twoRoads(
                town,
                task(
                    5 * random.nextInt(8, 40),
                    List.of(SignalSetup.Control.values()).get(random.nextInt(2)),
                    SignalSetup.Goal.PEOPLE),
                random.nextInt(1, 9),
                5000,
                5000,
                phases));
    AggregateRelaxation.StartingPlan startingPlan = AggregateRelaxation.startingPlan(network, 100);
    NetworkLoader loader = new NetworkLoader(network, startingPlan);
    double bound = AggregateRelaxation.upperBound(network);

    new TimingLocalSearch(network, loader)
        .improve(
            loader.load(startingPlan.decisions(), false),
            Double.POSITIVE_INFINITY,
            TimeLimit.unlimited(),
            better -> {
              assertThat(better.objective()).isLessThanOrEqualTo(bound + 1e-6);
              assertThat(SignalCheck.faults(better, false)).isEmpty();
            });
  }

  @Test
  void carParksAndStopsKeepTheirCapacities() {
    Town town = town().at("venue", 0, 0).at("exit", 100, 0).lanes("venue", "exit", 1, 1);
    Function<SignalSetup.Connection, SignalPlan> planWith =
        connection ->
            new SignalPlanner(
                    town.build(),
                    Scenario.TODAY,
                    new SignalSetup(
                        null,
                        List.of(new SignalSetup.Venue("Venue", town.placeOf("venue"), 5000)),
                        List.of(connection),
                        List.of(town.placeOf("exit")),
                        List.of(),
                        false,
                        task(330, SignalSetup.Control.DYNAMIC, SignalSetup.Goal.PEOPLE)))
                .solve(TimeLimit.unlimited(), false, plan -> {});

    assertThat(
            planWith
                .apply(
                    new SignalSetup.Connection(
                        "Park",
                        SignalSetup.ConnectionKind.CAR_PARK,
                        town.placeOf("venue"),
                        2,
                        20,
                        40,
                        2))
                .peopleOut())
        .isCloseTo(80, within(0.01));
    // The stop passes 60 people every 20 s. Boarding and driving leave 300 s of the window.
    assertThat(
            planWith
                .apply(
                    new SignalSetup.Connection(
                        "Stop",
                        SignalSetup.ConnectionKind.STOP,
                        town.placeOf("venue"),
                        20,
                        20,
                        60,
                        1))
                .peopleOut())
        .isCloseTo(900, within(0.01));
  }

  private static List<Phase> proposed(boolean leftHand) {
    Town town = Town.crossroads(100, 1);
    return SignalZone.of(
            town.build(),
            Scenario.TODAY,
            SignalSetup.EMPTY
                .withLeftHandTraffic(leftHand)
                .with(List.of(), List.of(), List.of(Signal.at("Signal", town.placeOf("centre")))))
        .signalWithPhases(0)
        .phases();
  }

  @Test
  void aCrossroadsGetsTheTwoBarriersAndTwoRingsOfFigure4x5() {
    List<Phase> phases = proposed(false);

    assertThat(
            phases.stream()
                .collect(
                    Collectors.groupingBy(
                        phase -> List.of(phase.barrier(), phase.ring()), Collectors.counting()))
                .values())
        .containsExactly(3L, 3L, 3L, 3L);
    // Vehicles from the north turn right into the west arm while its crosswalk has red.
    assertThat(phases)
        .extracting(phase -> Set.copyOf(phase.movements()))
        .contains(
            Set.of(new Movement(0, 180), new Movement(0, 270)),
            Set.of(new Movement(0, 180), Movement.crosswalk(270)),
            Set.of(new Movement(180, 270)));
    // The crosswalk is 6.5 m long, and the last walker crosses at 1.2 m/s.
    assertThat(phases)
        .filteredOn(phase -> phase.movements().contains(Movement.crosswalk(270)))
        .extracting(Phase::clearanceSeconds)
        .containsExactly(6);
    assertThat(Phasing.conventional(phases, false))
        .hasSize(8)
        .extracting(phase -> Set.copyOf(phase.movements()))
        .contains(Set.of(new Movement(0, 180), new Movement(0, 270), Movement.crosswalk(270)));
    assertThat(proposed(true))
        .extracting(phase -> Set.copyOf(phase.movements()))
        .contains(Set.of(new Movement(0, 180), new Movement(0, 90)), Set.of(new Movement(180, 90)));
  }

  @Test
  void conflictingPhasesAndImpossibleLimitsAreRefused() {
    Town town = oneWay(100);
    Consumer<List<Phase>> plan =
        phases ->
            new SignalPlanner(
                town.build(),
                Scenario.TODAY,
                twoRoads(
                    town,
                    task(600, SignalSetup.Control.PRE_TIMED, SignalSetup.Goal.PEOPLE),
                    1,
                    10,
                    10,
                    phases));

    assertThatThrownBy(() -> plan.accept(List.of(phase(5, 20, EASTWARD, NORTHWARD))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Signal: phase 1 gives green to movements that cross");
    assertThatThrownBy(
            () -> plan.accept(List.of(phase(40, 50, EASTWARD), phase(40, 50, NORTHWARD))))
        .hasMessageContaining("do not fit a cycle of 1 to 60 s");
    assertThatThrownBy(() -> plan.accept(List.of(phase(6, 9, EASTWARD))))
        .hasMessageContaining("no whole number of steps");
  }

  @Test
  void theCheckerFindsFlowAtRedBrokenLimitsLostPeopleAndConflicts() {
    Town town = oneWay(100);
    SignalSetup setup =
        twoRoads(
            town,
            task(200, SignalSetup.Control.PRE_TIMED, SignalSetup.Goal.PEOPLE),
            1,
            500,
            500,
            List.of(phase(5, 20, EASTWARD), phase(5, 20, NORTHWARD)));
    MixedNetwork network = network(town, setup);
    AggregateRelaxation.StartingPlan startingPlan = AggregateRelaxation.startingPlan(network, 10);
    NetworkLoading valid =
        new NetworkLoader(network, startingPlan).load(startingPlan.decisions(), true);
    double[][] people =
        IntStream.range(0, network.commodityArcs().size())
            .mapToObj(
                i ->
                    IntStream.range(0, network.stepCount())
                        .mapToDouble(step -> valid.people(i, step))
                        .toArray())
            .toArray(double[][]::new);
    Function<SignalTiming, String> faultsWith =
        timing ->
            SignalCheck.faults(
                    new NetworkLoading(network, valid.decisions().with(0, timing), people), false)
                .toString();

    assertThat(faultsWith.apply(new SignalTiming(0, List.of(List.of(4, 4))))).isEqualTo("[]");
    assertThat(faultsWith.apply(new SignalTiming(2, List.of(List.of(4, 4)))))
        .contains("used while shut");
    assertThat(faultsWith.apply(new SignalTiming(0, List.of(List.of(5, 3)))))
        .contains("limits of phase 1");
    assertThat(faultsWith.apply(new SignalTiming(0, List.of(List.of(4, 4), List.of(4, 3)))))
        .contains("no fixed cycle");
    people[people.length - 1][20] += 1;
    assertThat(faultsWith.apply(valid.decisions().timings().get(0))).contains("appear or vanish");

    Town wide = Town.crossroads(100, 1);
    MixedNetwork conventional =
        new MixedNetwork(
            SignalZone.of(
                wide.build(),
                Scenario.TODAY,
                twoRoads(
                    wide,
                    task(200, SignalSetup.Control.DYNAMIC, SignalSetup.Goal.PEOPLE),
                    1,
                    50,
                    50,
                    List.of())),
            true);
    AggregateRelaxation.StartingPlan mixed = AggregateRelaxation.startingPlan(conventional, 20);
    NetworkLoading promised = new NetworkLoader(conventional, mixed).load(mixed.decisions(), false);
    assertThat(SignalCheck.faults(promised, true)).isEmpty();
    assertThat(SignalCheck.faults(promised, false))
        .containsExactly("Signal shows conflicting greens");
  }
}
