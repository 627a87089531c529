package highground.simulation.automaton;

import highground.model.district.District;
import highground.model.junction.Approaches;
import highground.model.traffic.CrossingSetup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which lanes of a street serve which turn. They are shared out by demand, from the kerb to the
 * middle.
 */
final class LaneUse {
  /** From one way into the next. */
  record Turn(int from, int to) {}

  private LaneUse() {}

  /** The lanes, counted from the kerb, of each turn that some vehicle needs. */
  static Map<Turn, List<Integer>> of(Site site) {
    District district = site.district();
    Map<Turn, Double> demand = new LinkedHashMap<>();
    for (CrossingSetup.Demand each : site.setup().demands()) {
      if (!each.onFoot()) {
        List<Integer> ways =
            district
                .towards(
                    List.of(district.tail(site.gateAt(false, each.to()).arm())),
                    way ->
                        district.lanesToday(way) > 0
                            ? district.sectionOf(way).driveSeconds()
                            : Double.POSITIVE_INFINITY)
                .waysFrom(district.tail(site.gateAt(false, each.from()).arm()));
        IntStream.range(1, ways.size())
            .forEach(
                i ->
                    demand.merge(
                        new Turn(ways.get(i - 1), ways.get(i)),
                        Math.max(1, each.perHour()),
                        Double::sum));
      }
    }
    int kerbSide = site.setup().settings().leftHand() ? 1 : -1;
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
                share(
                    district,
                    turns,
                    turns.stream().mapToDouble(turn -> demand.getOrDefault(turn, 0.0)).toArray(),
                    district.lanesToday(way),
                    lanes));
    return lanes;
  }

  private static void share(
      District district,
      List<Turn> turns,
      double[] demand,
      int count,
      Map<Turn, List<Integer>> lanes) {
    double[] widths =
        Arrays.stream(demand)
            .map(each -> count >= demand.length ? 1 : count * each / Arrays.stream(demand).sum())
            .toArray();
    for (int spare = count - demand.length; spare > 0; spare--) {
      widths[
          IntStream.range(0, widths.length)
              .boxed()
              .max(
                  Comparator.<Integer, Boolean>comparing(
                          i -> widths[i] < district.lanesToday(turns.get(i).to()))
                      .thenComparingDouble(i -> demand[i] / widths[i]))
              .orElseThrow()]++;
    }
    double start = 0;
    for (int i = 0; i < widths.length; i++) {
      int first = Math.min(count - 1, (int) (start + 1e-9));
      start += widths[i];
      lanes.put(
          turns.get(i),
          IntStream.range(first, Math.max(first + 1, (int) Math.ceil(start - 1e-9)))
              .boxed()
              .toList());
    }
  }
}
