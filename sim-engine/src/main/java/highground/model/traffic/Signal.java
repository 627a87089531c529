package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.validation.Ranges;
import java.util.List;

/**
 * A traffic signal at a junction. The limits on its cycle length apply only under pre-timed
 * control.
 *
 * @param phases its phases; an empty list asks for phases to be proposed
 */
public record Signal(
    @JsonProperty("name") String name,
    @JsonProperty("place") Point place,
    @JsonProperty(value = "phases", defaultValue = "[]") List<Phase> phases,
    @JsonProperty(value = "leastCycleSeconds", defaultValue = "15") int minCycleSeconds,
    @JsonProperty(value = "mostCycleSeconds", defaultValue = "180") int maxCycleSeconds) {
  public Signal {
    phases = List.copyOf(phases);
    Ranges.require("The shortest cycle", minCycleSeconds, 1, 1200, " s");
    Ranges.require("The longest cycle", maxCycleSeconds, minCycleSeconds, 1200, " s");
  }

  public static Signal at(String name, Point place) {
    return new Signal(name, place, List.of(), 15, 180);
  }

  public Signal with(List<Phase> others) {
    return new Signal(name, place, others, minCycleSeconds, maxCycleSeconds);
  }
}
