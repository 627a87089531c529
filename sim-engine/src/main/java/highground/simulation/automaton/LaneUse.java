package highground.simulation.automaton;

import highground.model.district.District;
import highground.model.junction.Approaches;
import highground.model.traffic.CloseUpSetup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides which lanes of a street serve which turn. The turns get their lanes in order from the
 * kerb to the middle of the street, and a turn with more demand gets more lanes.
 */
final class LaneUse {
  /** A turn from one way into the next way. */
  record Turn(int from, int to) {}

  private LaneUse() {}

  /** The lanes of each turn that lies on some vehicle's fastest route. Lane 0 is at the kerb. */
  static Map<Turn, List<Integer>> of(CloseUpSite site) {
    District district = site.district();
    Map<Turn, Double> demand = new LinkedHashMap<>();
    for (CloseUpSetup.Demand each : site.setup().demands()) {
      if (!each.onFoot()) {
        List<Integer> ways =
            district
                .shortestPathsTo(
                    List.of(district.tail(site.gateAt(false, each.to()).arm())),
                    way ->
                        district.lanesToday(way) > 0
                            ? district.sectionOf(way).freeFlowSeconds()
                            : Double.POSITIVE_INFINITY)
                .pathFrom(district.tail(site.gateAt(false, each.from()).arm()));
        IntStream.range(1, ways.size())
            .forEach(
                i ->
                    demand.merge(
                        new Turn(ways.get(i - 1), ways.get(i)),
                        Math.max(1, each.perHour()),
                        Double::sum));
      }
    }
    int kerbSide = site.setup().settings().leftHandTraffic() ? 1 : -1;
    Map<Turn, List<Integer>> lanes = new LinkedHashMap<>();
    demand.keySet().stream()
        .sorted(
            Comparator.comparingDouble(
                turn ->
                    kerbSide
                        * new Approaches(district, district.head(turn.from()))
                            .turn(turn.from(), turn.to())
                            .turnDegrees()))
        .collect(Collectors.groupingBy(Turn::from, TreeMap::new, Collectors.toList()))
        .forEach(
            (way, turns) ->
                allocateLanes(
                    district,
                    turns,
                    turns.stream().mapToDouble(turn -> demand.getOrDefault(turn, 0.0)).toArray(),
                    district.lanesToday(way),
                    lanes));
    return lanes;
  }

  /**
   * Divides the lanes of one way among its turns. With enough lanes, each turn gets whole lanes.
   * With too few, neighbouring turns share a lane.
   */
  private static void allocateLanes(
      District district,
      List<Turn> turns,
      double[] demand,
      int laneCount,
      Map<Turn, List<Integer>> lanes) {
    double[] laneShares =
        Arrays.stream(demand)
            .map(
                each ->
                    laneCount >= demand.length ? 1 : laneCount * each / Arrays.stream(demand).sum())
            .toArray();
    for (int spare = laneCount - demand.length; spare > 0; spare--) {
      laneShares[
          IntStream.range(0, laneShares.length)
              .boxed()
              .max(
                  Comparator.<Integer, Boolean>comparing(
                          i -> laneShares[i] < district.lanesToday(turns.get(i).to()))
                      .thenComparingDouble(i -> demand[i] / laneShares[i]))
              .orElseThrow()]++;
    }
    double start = 0;
    for (int i = 0; i < laneShares.length; i++) {
      int first = Math.min(laneCount - 1, (int) (start + 1e-9));
      start += laneShares[i];
      lanes.put(
          turns.get(i),
          IntStream.range(first, Math.max(first + 1, (int) Math.ceil(start - 1e-9)))
              .boxed()
              .toList());
    }
  }
}
