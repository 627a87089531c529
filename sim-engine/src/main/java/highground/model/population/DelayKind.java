package highground.model.population;

import java.util.List;

/**
 * The kinds of departure delay, with the names that files, flags and forms give to each kind and to
 * its parameters.
 */
public enum DelayKind {
  FIXED("fixed", "seconds"),
  RAYLEIGH("rayleigh", "offsetSeconds sigmaSeconds"),
  GAMMA("gamma", "shape scaleSeconds"),
  LOG_NORMAL("log-normal", "medianSeconds p95Seconds");

  private final String key;
  private final String parameters;

  DelayKind(String key, String parameters) {
    this.key = key;
    this.parameters = parameters;
  }

  public String key() {
    return key;
  }

  public List<String> parameters() {
    return List.of(parameters.split(" ", -1));
  }

  public DepartureDelay with(List<Double> values) {
    return switch (this) {
      case FIXED -> new DepartureDelay.Fixed(values.get(0));
      case RAYLEIGH -> new DepartureDelay.Rayleigh(values.get(0), values.get(1));
      case GAMMA -> new DepartureDelay.Gamma(values.get(0), values.get(1));
      case LOG_NORMAL -> new DepartureDelay.LogNormal(values.get(0), values.get(1));
    };
  }
}
