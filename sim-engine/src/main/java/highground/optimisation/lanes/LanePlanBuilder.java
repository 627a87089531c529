package highground.optimisation.lanes;

import highground.model.district.District;
import highground.optimisation.solver.ObjectiveBound;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a verified solution, which speaks of cells and ways, into a {@link LanePlan} of streets,
 * junctions and exits.
 */
final class LanePlanBuilder {
  private final CellFlows flows;
  private final Map<LaneLayout.Turn, Integer> cars;
  private final CarSimulationInput simulationInput;
  private final List<List<Integer>> departureSeconds;

  LanePlanBuilder(VerifiedSolution solution) {
    flows = solution.flows();
    cars = solution.carsOfTurn();
    simulationInput = solution.simulationInput();
    departureSeconds = solution.departureSeconds();
  }

  LanePlan build(
      LaneDistrict district, Fleet fleet, CellSizer.Sizes sizes, ObjectiveBound objectiveBound) {
    District roads = district.roads();
    int[][] carsByExit = new int[roads.sections().size()][district.exits().size()];
    simulationInput
        .trips()
        .forEach(
            trip ->
                carsByExit[trip.ways().get(0) / 2][
                    district.exitAt(roads.head(trip.ways().get(trip.ways().size() - 1)))]++);
    return new LanePlan(
        IntStream.range(0, carsByExit.length)
            .mapToObj(section -> street(roads, section, carsByExit[section]))
            .toList(),
        IntStream.range(0, roads.junctionCount())
            .filter(
                junction -> roads.arms(junction).size() > 1 || district.exits().contains(junction))
            .mapToObj(junction -> junction(roads, junction))
            .toList(),
        IntStream.range(0, district.exits().size())
            .mapToObj(
                exit ->
                    new LanePlan.Exit(
                        district.study().destinations().get(exit).name(),
                        roads.place(district.exits().get(exit)),
                        Stream.of(carsByExit).mapToInt(block -> block[exit]).sum(),
                        fleet.exitFloodSeconds(exit)))
            .toList(),
        new LanePlan.Model(
            simulationInput.trips().size(),
            sizes.cells(),
            sizes.periodSeconds(),
            sizes.totalErrorMetres(),
            sizes.largestErrorMetres(),
            (int) Math.round(flows.periods() * sizes.periodSeconds())),
        objectiveBound,
        objectiveBound.objective(),
        List.of(),
        0,
        List.of(),
        district.movedPeople());
  }

  private LanePlan.Street street(District roads, int section, int[] carsByExit) {
    int way = 2 * section + (simulationInput.lanes().get(2 * section + 1) > 0 ? 1 : 0);
    List<LaneLayout.Turn> turnsOut =
        cars.keySet().stream().filter(turn -> turn.from() == way).toList();
    IntSummaryStatistics leaving =
        departureSeconds.get(section).stream().mapToInt(Integer::intValue).summaryStatistics();
    return new LanePlan.Street(
        roads.sectionOf(way).name(),
        roads.line(way).points(),
        turnsOut.isEmpty()
            ? LanePlan.Change.CLOSED
            : roads.lanesToday(way) == 0
                ? LanePlan.Change.REVERSED
                : roads.lanesToday(District.opposite(way)) > 0
                    ? LanePlan.Change.CONTRAFLOW
                    : LanePlan.Change.KEPT,
        turnsOut.stream().mapToInt(LaneLayout.Turn::lanes).sum(),
        turnsOut.stream().mapToInt(turn -> cars.getOrDefault(turn, 0)).sum(),
        Arrays.stream(carsByExit).boxed().toList(),
        leaving.getCount() == 0 ? 0 : leaving.getMin(),
        leaving.getCount() == 0 ? 0 : leaving.getMax());
  }

  private LanePlan.Junction junction(District roads, int junction) {
    List<Integer> arms = roads.arms(junction);
    List<LanePlan.Stream> streams =
        cars.entrySet().stream()
            .filter(
                each ->
                    each.getKey().to() != CellNetwork.OUTSIDE
                        && roads.head(each.getKey().from()) == junction)
            .map(
                each ->
                    new LanePlan.Stream(
                        arms.indexOf(District.opposite(each.getKey().from())),
                        arms.indexOf(each.getKey().to()),
                        each.getKey().lanes(),
                        each.getValue()))
            .toList();
    IntUnaryOperator entering =
        arm ->
            streams.stream()
                .filter(stream -> arms.get(stream.to()) == arm)
                .mapToInt(LanePlan.Stream::lanes)
                .sum();
    return new LanePlan.Junction(
        roads.name(junction),
        roads.place(junction),
        arms.stream()
            .map(
                arm ->
                    new LanePlan.Arm(
                        arm / 2,
                        roads.bearingDegrees(arm),
                        roads.sectionOf(arm).lanes(),
                        roads.lanesToday(arm) > 0 && entering.applyAsInt(arm) == 0))
            .toList(),
        streams,
        arms.stream().anyMatch(arm -> entering.applyAsInt(arm) > roads.sectionOf(arm).lanes()));
  }
}
