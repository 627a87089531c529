package highground.optimisation.lanes;

import highground.optimisation.solver.Programme;
import java.util.List;

/**
 * The vehicle reallocation model, (53) to (60) in Kimms and Maassen (2011). It finds how many cars
 * each exit should take so that all exits clear at the same time.
 */
final class ExitReallocation {
  private ExitReallocation() {}

  /**
   * Each exit is assumed to keep its measured rate. An unused exit has no rate and gets no cars.
   */
  static List<Integer> of(List<Trial.ExitUse> exits) {
    Programme programme = Programme.minimising();
    int clearanceSeconds = programme.variable(0, Programme.UNLIMITED);
    programme.weigh(clearanceSeconds, 1);
    int total = exits.stream().mapToInt(Trial.ExitUse::cars).sum();
    List<Integer> cars =
        exits.stream().map(exit -> programme.whole(0, exit.cars() == 0 ? 0 : total)).toList();
    programme.equalTo(total).plus(cars, 1);
    for (int i = 0; i < cars.size(); i++) {
      programme
          .atMost(0)
          .plus(cars.get(i), (double) exits.get(i).lastSeconds() / Math.max(1, exits.get(i).cars()))
          .plus(clearanceSeconds, -1);
    }
    return cars.stream().map(programme.solve()::whole).toList();
  }
}
