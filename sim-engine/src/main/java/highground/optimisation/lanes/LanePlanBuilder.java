package highground.optimisation.lanes;

import highground.model.district.District;
import highground.optimisation.solver.Standing;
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
  private final Map<Layout.Turn, Integer> cars;
  private final Drive drive;
  private final List<List<Integer>> departureSeconds;

  LanePlanBuilder(Worked solution) {
    flows = solution.flows();
    cars = solution.cars();
    drive = solution.drive();
    departureSeconds = solution.departureSeconds();
  }

  LanePlan build(LaneDistrict district, Fleet fleet, CellSizer.Sizes sizes, Standing standing) {
    District roads = district.roads();
    int[][] own = new int[roads.sections().size()][district.exits().size()];
    drive
        .trips()
        .forEach(
            trip ->
                own[trip.ways().get(0) / 2][
                    district.exitAt(roads.head(trip.ways().get(trip.ways().size() - 1)))]++);
    return new LanePlan(
        IntStream.range(0, own.length)
            .mapToObj(section -> street(roads, section, own[section]))
            .toList(),
        IntStream.range(0, roads.junctionCount())
            .filter(
                junction -> roads.arms(junction).size() > 1 || district.exits().contains(junction))
            .mapToObj(junction -> crossroads(roads, junction))
            .toList(),
        IntStream.range(0, district.exits().size())
            .mapToObj(
                exit ->
                    new LanePlan.Exit(
                        district.study().destinations().get(exit).name(),
                        roads.place(district.exits().get(exit)),
                        Stream.of(own).mapToInt(block -> block[exit]).sum(),
                        fleet.exitFloodSeconds(exit)))
            .toList(),
        new LanePlan.Model(
            drive.trips().size(),
            sizes.cells(),
            sizes.periodSeconds(),
            sizes.totalErrorMetres(),
            sizes.largestErrorMetres(),
            (int) Math.round(flows.periods() * sizes.periodSeconds())),
        standing,
        standing.objective(),
        List.of(),
        0,
        List.of(),
        district.movedPeople());
  }

  private LanePlan.Street street(District roads, int section, int[] own) {
    int way = 2 * section + (drive.lanes().get(2 * section + 1) > 0 ? 1 : 0);
    List<Layout.Turn> out = cars.keySet().stream().filter(turn -> turn.from() == way).toList();
    IntSummaryStatistics leaving =
        departureSeconds.get(section).stream().mapToInt(Integer::intValue).summaryStatistics();
    return new LanePlan.Street(
        roads.sectionOf(way).name(),
        roads.line(way).points(),
        out.isEmpty()
            ? LanePlan.Change.CLOSED
            : roads.lanesToday(way) == 0
                ? LanePlan.Change.REVERSED
                : roads.lanesToday(District.back(way)) > 0
                    ? LanePlan.Change.CONTRAFLOW
                    : LanePlan.Change.KEPT,
        out.stream().mapToInt(Layout.Turn::lanes).sum(),
        out.stream().mapToInt(turn -> cars.getOrDefault(turn, 0)).sum(),
        Arrays.stream(own).boxed().toList(),
        leaving.getCount() == 0 ? 0 : leaving.getMin(),
        leaving.getCount() == 0 ? 0 : leaving.getMax());
  }

  private LanePlan.Crossroads crossroads(District roads, int junction) {
    List<Integer> arms = roads.arms(junction);
    List<LanePlan.Stream> streams =
        cars.entrySet().stream()
            .filter(
                each ->
                    each.getKey().to() != Cells.OUT && roads.head(each.getKey().from()) == junction)
            .map(
                each ->
                    new LanePlan.Stream(
                        arms.indexOf(District.back(each.getKey().from())),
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
    return new LanePlan.Crossroads(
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
