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

/** A named set of values. One that it lacks has its preset. */
public record Parameters(
    @JsonProperty("name") String name, @JsonProperty("values") Map<Parameter, Double> values) {
  public static final Parameters TABLE_5_9 = new Parameters("Guangzhou (Table 5-9)", Map.of());

  public Parameters {
    if (name.isBlank()) {
      throw new BadInputException("The parameter set has no name. Give it one.");
    }
    Map<Parameter, Double> all = new EnumMap<>(Parameter.class);
    for (Parameter each : Parameter.values()) {
      all.put(each, values.getOrDefault(each, each.preset()));
      Ranges.require(
          "The parameter " + each.key(),
          values.getOrDefault(each, each.preset()),
          each.least(),
          each.most(),
          "");
    }
    values = Collections.unmodifiableMap(all);
  }

  public double get(Parameter parameter) {
    return requireNonNull(values.get(parameter));
  }

  /** With some parameters moved to a share of their ranges. */
  public Parameters with(List<Parameter> some, IntToDoubleFunction share) {
    Map<Parameter, Double> others = new EnumMap<>(values);
    for (int i = 0; i < some.size(); i++) {
      Parameter each = some.get(i);
      others.put(
          each,
          Math.round(1e4 * (each.least() + share.applyAsDouble(i) * (each.most() - each.least())))
              / 1e4);
    }
    return new Parameters(name, others);
  }

  public double shareOfRange(Parameter parameter) {
    return (get(parameter) - parameter.least()) / (parameter.most() - parameter.least());
  }
}
