package highground.optimisation.lanes;

import highground.optimisation.solver.Programme;
import java.util.List;

/**
 * The reallocation model, (53) to (60): the cars that each exit should take for all to end
 * together.
 */
final class Reallocation {
  private Reallocation() {}

  /** An exit keeps its rate. One that nobody used has none, and gets nobody. */
  static List<Integer> of(List<Trial.ExitUse> exits) {
    Programme programme = Programme.minimising();
    int last = programme.variable(0, Programme.UNLIMITED);
    programme.weigh(last, 1);
    int total = exits.stream().mapToInt(Trial.ExitUse::cars).sum();
    List<Integer> cars =
        exits.stream().map(exit -> programme.whole(0, exit.cars() == 0 ? 0 : total)).toList();
    programme.equalTo(total).plus(cars, 1);
    for (int i = 0; i < cars.size(); i++) {
      programme
          .atMost(0)
          .plus(cars.get(i), (double) exits.get(i).lastSeconds() / Math.max(1, exits.get(i).cars()))
          .plus(last, -1);
    }
    return cars.stream().map(programme.solve()::whole).toList();
  }
}
