package highground.results.analysis;

import highground.results.run.Curve;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a run's key figures, for keeping them without the whole run. A time that is never
 * reached is absent.
 */
public record Figures(Map<Figure, Double> values) {
  public Figures {
    values = Map.copyOf(values);
  }

  public static Figures of(Curve curve) {
    Map<Figure, Double> values = new EnumMap<>(Figure.class);
    Stream.of(Figure.values())
        .forEach(figure -> figure.of(curve).ifPresent(value -> values.put(figure, value)));
    return new Figures(values);
  }

  public @Nullable Double get(Figure figure) {
    return values.get(figure);
  }

  public int count(Figure figure) {
    return values.getOrDefault(figure, 0.0).intValue();
  }

  public int notSafe() {
    return count(Figure.CAUGHT) + count(Figure.STRANDED);
  }
}
