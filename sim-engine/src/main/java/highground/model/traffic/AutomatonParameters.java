package highground.model.traffic;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A named set of values for the cellular automaton's parameters. A missing parameter gets its
 * preset.
 */
public record AutomatonParameters(
    @JsonProperty("name") String name,
    @JsonProperty("values") Map<AutomatonParameter, Double> values) {
  public static final AutomatonParameters TABLE_5_9 =
      new AutomatonParameters("Guangzhou (Table 5-9)", Map.of());

  public AutomatonParameters {
    if (name.isBlank()) {
      throw new BadInputException("The parameter set has no name. Give it one.");
    }
    Map<AutomatonParameter, Double> all = new EnumMap<>(AutomatonParameter.class);
    for (AutomatonParameter each : AutomatonParameter.values()) {
      all.put(each, values.getOrDefault(each, each.preset()));
      Ranges.require(
          "The parameter " + each.key(),
          values.getOrDefault(each, each.preset()),
          each.min(),
          each.max(),
          "");
    }
    values = Collections.unmodifiableMap(all);
  }

  public double get(AutomatonParameter parameter) {
    return requireNonNull(values.get(parameter));
  }

  /**
   * A copy in which some parameters have new values. {@code position} gives the i-th of them a
   * position in its range, from 0 to 1. The values are rounded to four decimals.
   */
  public AutomatonParameters with(List<AutomatonParameter> changed, IntToDoubleFunction position) {
    Map<AutomatonParameter, Double> others = new EnumMap<>(values);
    for (int i = 0; i < changed.size(); i++) {
      AutomatonParameter each = changed.get(i);
      others.put(
          each,
          Math.round(1e4 * (each.min() + position.applyAsDouble(i) * (each.max() - each.min())))
              / 1e4);
    }
    return new AutomatonParameters(name, others);
  }

  /** The position of a parameter's value in its range, from 0 to 1. */
  public double positionInRange(AutomatonParameter parameter) {
    return (get(parameter) - parameter.min()) / (parameter.max() - parameter.min());
  }
}
