package highground.optimisation.lanes;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.district.DistrictPathTree;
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
final class CarRouting {
  /** Makes a car drive against a one-way street only if no other path leads to an exit. */
  private static final double WRONG_WAY_WEIGHT = 1000;

  private CarRouting() {}

  /** Without a plan: every car takes the fastest free-flow route on today's streets. */
  static CarSimulationInput toNearestExit(LaneDistrict district, Fleet fleet) {
    District roads = district.roads();
    IntToDoubleFunction seconds =
        way ->
            roads.sectionOf(way).freeFlowSeconds()
                * (roads.lanesToday(way) > 0 ? 1 : WRONG_WAY_WEIGHT);
    DistrictPathTree toExits = roads.shortestPathsTo(district.exits(), seconds);
    int[] lanes = IntStream.range(0, roads.wayCount()).map(roads::lanesToday).toArray();
    List<CarSimulationInput.Trip> trips = new ArrayList<>();
    for (Fleet.Car car : fleet.cars()) {
      int first =
          Collections.min(
              List.of(2 * car.section(), 2 * car.section() + 1),
              Comparator.comparingDouble(
                  way ->
                      toExits.cost(roads.head(way))
                          + seconds.applyAsDouble(way)
                              * (1
                                  - startMetres(roads, car, way)
                                      / roads.sectionOf(way).lengthMetres())));
      List<Integer> ways =
          Stream.concat(Stream.of(first), toExits.pathFrom(roads.head(first)).stream()).toList();
      ways.forEach(way -> lanes[way] = Math.max(1, lanes[way]));
      trips.add(
          new CarSimulationInput.Trip(car.readySeconds(), startMetres(roads, car, first), ways));
    }
    return new CarSimulationInput(roads, Arrays.stream(lanes).boxed().toList(), List.of(), trips);
  }

  private static double startMetres(District roads, Fleet.Car car, int way) {
    return way % 2 == 0
        ? car.alongMetres()
        : Math.max(0, roads.sectionOf(way).lengthMetres() - car.alongMetres());
  }

  /**
   * Splits the cars on each turn into routes. The cars of a block keep to one route while its turns
   * have cars left, so that most blocks can be told a single exit.
   */
  static CarSimulationInput underPlan(
      District roads, List<Integer> exits, Fleet fleet, Map<LaneLayout.Turn, Integer> cars) {
    Map<Integer, List<LaneLayout.Turn>> turnsFromWay =
        cars.keySet().stream().collect(Collectors.groupingBy(LaneLayout.Turn::from));
    Map<LaneLayout.Turn, Integer> carsLeft = new HashMap<>(cars);
    Map<Integer, List<LaneLayout.Turn>> routeOfBlock = new HashMap<>();
    IntUnaryOperator wayOf =
        section -> 2 * section + (turnsFromWay.containsKey(2 * section) ? 0 : 1);
    DistrictPathTree toExits =
        roads.shortestPathsTo(
            exits,
            way ->
                turnsFromWay.containsKey(way)
                    ? roads.sectionOf(way).freeFlowSeconds()
                    : Double.POSITIVE_INFINITY);
    CarSimulationInput.Trip[] trips = new CarSimulationInput.Trip[fleet.cars().size()];
    // Blocks near an exit come first. Each branch of a fork then gets its share of the early cars
    // and of the late cars.
    for (int i :
        IntStream.range(0, trips.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(
                        i ->
                            toExits.cost(
                                roads.head(wayOf.applyAsInt(fleet.cars().get(i).section()))))
                    .thenComparingInt(i -> fleet.cars().get(i).section()))
            .toList()) {
      Fleet.Car car = fleet.cars().get(i);
      List<LaneLayout.Turn> previousRoute = routeOfBlock.getOrDefault(car.section(), List.of());
      List<LaneLayout.Turn> route = new ArrayList<>();
      int first = wayOf.applyAsInt(car.section());
      for (int way = first; way != CellNetwork.OUTSIDE; way = route.get(route.size() - 1).to()) {
        LaneLayout.Turn turn =
            requireNonNull(turnsFromWay.get(way)).stream()
                .filter(each -> carsLeft.getOrDefault(each, 0) > 0)
                .max(
                    Comparator.<LaneLayout.Turn, Boolean>comparing(previousRoute::contains)
                        .thenComparingDouble(
                            each ->
                                (double) carsLeft.getOrDefault(each, 0)
                                    / cars.getOrDefault(each, 1)))
                .orElseThrow();
        carsLeft.merge(turn, -1, Integer::sum);
        // The model may send cars round a loop to make them wait. The route leaves such a loop out.
        int loopStart = route.stream().map(LaneLayout.Turn::from).toList().indexOf(way);
        route.subList(loopStart < 0 ? route.size() : loopStart, route.size()).clear();
        route.add(turn);
      }
      routeOfBlock.put(car.section(), route);
      trips[i] =
          new CarSimulationInput.Trip(
              car.readySeconds(),
              startMetres(roads, car, first),
              route.stream().map(LaneLayout.Turn::from).toList());
    }
    return new CarSimulationInput(
        roads,
        IntStream.range(0, roads.wayCount())
            .mapToObj(way -> turnsFromWay.containsKey(way) ? roads.sectionOf(way).lanes() : 0)
            .toList(),
        cars.keySet().stream()
            .filter(turn -> turn.to() != CellNetwork.OUTSIDE)
            .map(turn -> new CarSimulationInput.Stream(turn.from(), turn.to(), turn.lanes()))
            .toList(),
        List.of(trips));
  }
}
