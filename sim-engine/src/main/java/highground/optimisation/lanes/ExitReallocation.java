package highground.optimisation.lanes;

import highground.optimisation.solver.LinearProgramme;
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
  static List<Integer> of(List<CarSimulationSummary.ExitUse> exits) {
    LinearProgramme programme = LinearProgramme.minimising();
    int clearanceSeconds = programme.continuousVariable(0, LinearProgramme.INFINITY);
    programme.addToObjective(clearanceSeconds, 1);
    int total = exits.stream().mapToInt(CarSimulationSummary.ExitUse::cars).sum();
    List<Integer> cars =
        exits.stream()
            .map(exit -> programme.integerVariable(0, exit.cars() == 0 ? 0 : total))
            .toList();
    programme.equalTo(total).plus(cars, 1);
    for (int i = 0; i < cars.size(); i++) {
      programme
          .atMost(0)
          .plus(cars.get(i), (double) exits.get(i).lastSeconds() / Math.max(1, exits.get(i).cars()))
          .plus(clearanceSeconds, -1);
    }
    return cars.stream().map(programme.solve()::integerValue).toList();
  }
}
