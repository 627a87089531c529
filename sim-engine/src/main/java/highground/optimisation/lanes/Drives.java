package highground.optimisation.lanes;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.district.WayTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each car a route, either under a lane plan or to the nearest exit without a plan. */
final class Drives {
  /** Makes a car drive against a one-way street only if no other path leads to an exit. */
  private static final double WRONG_WAY_WEIGHT = 1000;

  private Drives() {}

  /** Without a plan: every car takes the fastest free-flow route on today's streets. */
  static Drive nearest(LaneDistrict district, Fleet fleet) {
    District roads = district.roads();
    IntToDoubleFunction seconds =
        way ->
            roads.sectionOf(way).driveSeconds()
                * (roads.lanesToday(way) > 0 ? 1 : WRONG_WAY_WEIGHT);
    WayTree out = roads.towards(district.exits(), seconds);
    int[] lanes = IntStream.range(0, roads.wayCount()).map(roads::lanesToday).toArray();
    List<Drive.Trip> trips = new ArrayList<>();
    for (Fleet.Car car : fleet.cars()) {
      int first =
          Collections.min(
              List.of(2 * car.section(), 2 * car.section() + 1),
              Comparator.comparingDouble(
                  way ->
                      out.cost(roads.head(way))
                          + seconds.applyAsDouble(way)
                              * (1
                                  - along(roads, car, way) / roads.sectionOf(way).lengthMetres())));
      List<Integer> ways =
          Stream.concat(Stream.of(first), out.waysFrom(roads.head(first)).stream()).toList();
      ways.forEach(way -> lanes[way] = Math.max(1, lanes[way]));
      trips.add(new Drive.Trip(car.readySeconds(), along(roads, car, first), ways));
    }
    return new Drive(roads, Arrays.stream(lanes).boxed().toList(), List.of(), trips);
  }

  private static double along(District roads, Fleet.Car car, int way) {
    return way % 2 == 0
        ? car.alongMetres()
        : Math.max(0, roads.sectionOf(way).lengthMetres() - car.alongMetres());
  }

  /**
   * Splits the cars on each turn into routes. The cars of a block keep to one route while its turns
   * have cars left, so that most blocks can be told a single exit.
   */
  static Drive planned(
      District roads, List<Integer> exits, Fleet fleet, Map<Layout.Turn, Integer> cars) {
    Map<Integer, List<Layout.Turn>> onward =
        cars.keySet().stream().collect(Collectors.groupingBy(Layout.Turn::from));
    Map<Layout.Turn, Integer> left = new HashMap<>(cars);
    Map<Integer, List<Layout.Turn>> routeOfBlock = new HashMap<>();
    IntUnaryOperator wayOf = section -> 2 * section + (onward.containsKey(2 * section) ? 0 : 1);
    WayTree out =
        roads.towards(
            exits,
            way ->
                onward.containsKey(way)
                    ? roads.sectionOf(way).driveSeconds()
                    : Double.POSITIVE_INFINITY);
    Drive.Trip[] trips = new Drive.Trip[fleet.cars().size()];
    // Blocks near an exit come first. Each branch of a fork then gets its share of the early cars
    // and of the late cars.
    for (int i :
        IntStream.range(0, trips.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(
                        i -> out.cost(roads.head(wayOf.applyAsInt(fleet.cars().get(i).section()))))
                    .thenComparingInt(i -> fleet.cars().get(i).section()))
            .toList()) {
      Fleet.Car car = fleet.cars().get(i);
      List<Layout.Turn> before = routeOfBlock.getOrDefault(car.section(), List.of());
      List<Layout.Turn> route = new ArrayList<>();
      int first = wayOf.applyAsInt(car.section());
      for (int way = first; way != Cells.OUT; way = route.get(route.size() - 1).to()) {
        Layout.Turn turn =
            requireNonNull(onward.get(way)).stream()
                .filter(each -> left.getOrDefault(each, 0) > 0)
                .max(
                    Comparator.<Layout.Turn, Boolean>comparing(before::contains)
                        .thenComparingDouble(
                            each ->
                                (double) left.getOrDefault(each, 0) / cars.getOrDefault(each, 1)))
                .orElseThrow();
        left.merge(turn, -1, Integer::sum);
        // The model may send cars round a loop to make them wait. The route leaves such a loop out.
        int at = route.stream().map(Layout.Turn::from).toList().indexOf(way);
        route.subList(at < 0 ? route.size() : at, route.size()).clear();
        route.add(turn);
      }
      routeOfBlock.put(car.section(), route);
      trips[i] =
          new Drive.Trip(
              car.readySeconds(),
              along(roads, car, first),
              route.stream().map(Layout.Turn::from).toList());
    }
    return new Drive(
        roads,
        IntStream.range(0, roads.wayCount())
            .mapToObj(way -> onward.containsKey(way) ? roads.sectionOf(way).lanes() : 0)
            .toList(),
        cars.keySet().stream()
            .filter(turn -> turn.to() != Cells.OUT)
            .map(turn -> new Drive.Stream(turn.from(), turn.to(), turn.lanes()))
            .toList(),
        List.of(trips));
  }
}
