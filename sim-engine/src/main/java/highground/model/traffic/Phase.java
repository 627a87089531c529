package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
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
    @JsonProperty("barrier") int barrier,
    @JsonProperty("ring") int ring,
    @JsonProperty("movements") List<Movement> movements,
    @JsonProperty("leastSeconds") int leastSeconds,
    @JsonProperty("mostSeconds") int mostSeconds,
    @JsonProperty("clearanceSeconds") int clearanceSeconds) {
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
