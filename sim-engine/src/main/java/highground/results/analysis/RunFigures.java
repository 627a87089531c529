package highground.results.analysis;

import highground.results.run.EvacuationCurve;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a run's key figures, for keeping them without the whole run. A time that is never
 * reached is absent.
 */
public record RunFigures(Map<RunFigure, Double> values) {
  public RunFigures {
    values = Map.copyOf(values);
  }

  public static RunFigures of(EvacuationCurve curve) {
    Map<RunFigure, Double> values = new EnumMap<>(RunFigure.class);
    Stream.of(RunFigure.values())
        .forEach(figure -> figure.of(curve).ifPresent(value -> values.put(figure, value)));
    return new RunFigures(values);
  }

  public @Nullable Double get(RunFigure figure) {
    return values.get(figure);
  }

  public int count(RunFigure figure) {
    return values.getOrDefault(figure, 0.0).intValue();
  }

  public int notSafe() {
    return count(RunFigure.CAUGHT) + count(RunFigure.STRANDED);
  }
}
