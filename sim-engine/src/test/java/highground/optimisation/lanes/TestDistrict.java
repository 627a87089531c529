package highground.optimisation.lanes;

import static highground.testing.Town.town;

import highground.model.scenario.Situation;
import highground.model.traffic.CellSizing;
import highground.model.traffic.LaneSetup;
import highground.optimisation.solver.TimeLimit;
import highground.testing.Town;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A small district for tests, with its cars and cells. Each person has their own car. */
record TestDistrict(LaneSetup setup, Fleet fleet, CellNetwork cells) {
  /** Cells fit streets of 50 m and their multiples exactly, with a period of 5 s or 10 s. */
  static LaneSetup setup(
      Town town,
      int maxStreams,
      boolean noTouching,
      CellSizing.Approach approach,
      String... exits) {
    return new LaneSetup(
        null,
        Stream.of(exits).map(town::placeOf).toList(),
        false,
        new LaneSetup.Drivers(1, 0, 1, 1),
        new LaneSetup.Rules(maxStreams, noTouching),
        new CellSizing(CellSizing.Goal.FEWEST_CELLS, 0, 0, 3, 1, approach),
        LaneSetup.Solver.FAST);
  }

  static LaneSetup setup(Town town, String... exits) {
    return setup(town, 2, false, CellSizing.Approach.CUMULATIVE, exits);
  }

  static TestDistrict of(Town town, LaneSetup setup) {
    LaneDistrict district = LaneDistrict.of(town.build(), Situation.AS_IMPORTED, setup);
    Fleet fleet = new Fleet(district, Town.shortest(), setup.drivers());
    return new TestDistrict(
        setup,
        fleet,
        CellNetwork.of(
            district,
            fleet,
            setup.cellSizing(),
            new CellSizer(setup.cellSizing()).sizes(district.roads().sections())));
  }

  /** Two rows of three junctions, with random lanes, lengths and cars, and two exits. */
  static TestDistrict random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Town town = town();
    int[] x = {0, 100 * random.nextInt(1, 3), 300};
    for (int i = 0; i < 6; i++) {
      town.at("n" + i, x[i % 3], i < 3 ? 0 : 100);
    }
    town.at("a", -100, 0).at("b", 300, 200).at("c", x[1], -100);
    for (String street :
        "n0 n1,n1 n2,n3 n4,n4 n5,n0 n3,n1 n4,n2 n5,a n0,b n5,c n1".split(",", -1)) {
      String[] ends = street.split(" ", -1);
      town.lanes(ends[0], ends[1], random.nextInt(1, 3), random.nextInt(2))
          .peopleOn(ends[0], ends[1], 0.5, 0, random.nextInt(1, 30));
    }
    return of(
        town,
        setup(
            town,
            random.nextInt(1, 4),
            random.nextInt(3) == 0,
            List.of(CellSizing.Approach.values()).get(random.nextInt(2)),
            "a",
            "b"));
  }

  LayoutConstraints constraints() {
    return LayoutConstraints.of(setup.rules());
  }

  /** The result of the fast heuristic alone, without the exact programme. */
  CellFlows heuristicSolution() {
    LayoutSearch search =
        new LayoutSearch(cells, constraints(), new LaneLayout(List.of(), Set.of()), 1);
    return search.descend(search.anneal(1000, TimeLimit.unlimited()), TimeLimit.unlimited());
  }

  CellTransmissionModel.Solution exactSolution(CellFlows start) {
    return new CellTransmissionModel(cells, start.periods() + 3)
        .withLanes(constraints(), start.layout())
        .solve(TimeLimit.unlimited(), 0)
        .orElseThrow();
  }
}
