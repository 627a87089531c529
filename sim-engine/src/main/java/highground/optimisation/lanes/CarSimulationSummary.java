package highground.optimisation.lanes;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The figures of one simulation of a district. All counts are cars, not people.
 *
 * @param carsNotOut the cars that were caught by the water, or were still inside at the end
 * @param meanSeconds the mean time at which the other cars got out
 * @param weightedArea the measure A, equation (62) of Kimms and Maassen (2011): the cars still
 *     inside in each second, weighted by the elapsed time and summed
 * @param forcedMoves how often the simulator moved a stuck car by force
 */
public record CarSimulationSummary(
    @JsonProperty("simulator") String simulator,
    @JsonProperty("exits") List<CarSimulationSummary.ExitUse> exits,
    @JsonProperty("notOut") int carsNotOut,
    @JsonProperty("meanSeconds") double meanSeconds,
    @JsonProperty("area") double weightedArea,
    @JsonProperty("forced") int forcedMoves) {
  /**
   * The cars that used an exit, and when the last of them got out. The time is 0 for an unused
   * exit.
   */
  public record ExitUse(
      @JsonProperty("cars") int cars, @JsonProperty("lastSeconds") int lastSeconds) {}

  static CarSimulationSummary of(
      String simulator, CarSimulationInput input, CarSimulator.Output output, List<Integer> exits) {
    int[] cars = new int[exits.size()];
    int[] last = new int[exits.size()];
    double total = 0;
    double area = 0;
    for (int i = 0; i < input.trips().size(); i++) {
      List<Integer> ways = input.trips().get(i).ways();
      if (output.leaveSeconds().get(i).size() == ways.size()) {
        int exit = exits.indexOf(input.roads().head(ways.get(ways.size() - 1)));
        int seconds = output.leaveSeconds().get(i).get(ways.size() - 1);
        cars[exit]++;
        last[exit] = Math.max(last[exit], seconds);
        total += seconds;
        area += seconds / 2.0 * seconds;
      }
    }
    int out = Arrays.stream(cars).sum();
    return new CarSimulationSummary(
        simulator,
        IntStream.range(0, cars.length)
            .mapToObj(exit -> new ExitUse(cars[exit], last[exit]))
            .toList(),
        input.trips().size() - out,
        total / Math.max(1, out),
        area,
        output.forcedMoves());
  }

  public int clearanceSeconds() {
    return exits.stream().mapToInt(ExitUse::lastSeconds).max().orElse(0);
  }

  /** The time between the first and the last used exit becoming clear. */
  public int spreadSeconds() {
    return clearanceSeconds()
        - exits.stream()
            .filter(exit -> exit.cars() > 0)
            .mapToInt(ExitUse::lastSeconds)
            .min()
            .orElse(0);
  }

  /**
   * The share of another simulation's clearance time that this simulation saves. Empty unless all
   * cars get out in both.
   */
  public OptionalDouble gainOver(CarSimulationSummary other) {
    return carsNotOut + other.carsNotOut > 0 || other.clearanceSeconds() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(1 - (double) clearanceSeconds() / other.clearanceSeconds());
  }

  boolean beats(CarSimulationSummary other) {
    return Comparator.comparingInt(CarSimulationSummary::carsNotOut)
            .thenComparingInt(CarSimulationSummary::clearanceSeconds)
            .thenComparingDouble(CarSimulationSummary::weightedArea)
            .compare(this, other)
        < 0;
  }
}
