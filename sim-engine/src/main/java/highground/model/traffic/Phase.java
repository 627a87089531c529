package highground.model.traffic;

import highground.model.validation.Ranges;
import java.util.Comparator;
import java.util.List;

/**
 * Movements that have green together. Barriers follow each other; within one, the rings run side by
 * side, each through its phases in the order of the list.
 *
 * @param clearanceSeconds of yellow and all-red after it
 */
public record Phase(
    int barrier,
    int ring,
    List<Movement> movements,
    int leastSeconds,
    int mostSeconds,
    int clearanceSeconds) {
  public Phase {
    movements =
        movements.stream()
            .distinct()
            .sorted(
                Comparator.comparing(Movement::onFoot)
                    .thenComparingInt(Movement::fromDegrees)
                    .thenComparingInt(Movement::toDegrees))
            .toList();
    Ranges.require("A phase's barrier", barrier, 1, 9, "");
    Ranges.require("A phase's ring", ring, 1, 9, "");
    Ranges.require("The shortest green", leastSeconds, 1, 600, " s");
    Ranges.require("The longest green", mostSeconds, leastSeconds, 600, " s");
    Ranges.require("The clearance", clearanceSeconds, 0, 120, " s");
  }

  public boolean runsBeside(Phase other) {
    return barrier == other.barrier && ring != other.ring;
  }

  public Phase with(List<Movement> others) {
    return new Phase(barrier, ring, others, leastSeconds, mostSeconds, clearanceSeconds);
  }
}
