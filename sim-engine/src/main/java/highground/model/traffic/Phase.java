package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.validation.Ranges;
import java.util.Comparator;
import java.util.List;

/**
 * A phase of a ring-and-barrier signal: movements that have green together (Zhang 2012, section
 * 4.1.5). The barriers of a signal follow each other. Within a barrier, the rings run at the same
 * time. Each ring shows its phases in the order of the signal's list.
 *
 * @param minGreenSeconds the minimum green
 * @param maxGreenSeconds the maximum green
 * @param clearanceSeconds the yellow and all-red time after the green
 */
public record Phase(
    @JsonProperty("barrier") int barrier,
    @JsonProperty("ring") int ring,
    @JsonProperty("movements") List<Movement> movements,
    @JsonProperty("leastSeconds") int minGreenSeconds,
    @JsonProperty("mostSeconds") int maxGreenSeconds,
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
    Ranges.require("The shortest green", minGreenSeconds, 1, 600, " s");
    Ranges.require("The longest green", maxGreenSeconds, minGreenSeconds, 600, " s");
    Ranges.require("The clearance", clearanceSeconds, 0, 120, " s");
  }

  /**
   * True if the two phases can have green at the same time: they are in different rings of one
   * barrier.
   */
  public boolean isConcurrentWith(Phase other) {
    return barrier == other.barrier && ring != other.ring;
  }

  public Phase with(List<Movement> others) {
    return new Phase(barrier, ring, others, minGreenSeconds, maxGreenSeconds, clearanceSeconds);
  }
}
