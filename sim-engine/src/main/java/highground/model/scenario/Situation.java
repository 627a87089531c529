package highground.model.scenario;

import highground.model.geometry.Point;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The population, the flood and the edits that a scenario uses.
 *
 * @param population the name of one of the study's populations; empty for the first
 * @param flood the name of one of the study's floods; empty for the first
 * @param edits are applied in order, each to the result of the edits before it
 */
public record Situation(String population, String flood, List<Edit> edits) {
  public static final Situation AS_IMPORTED = new Situation("", "", List.of());

  public Situation {
    edits = List.copyOf(edits);
  }

  public Situation withPopulation(String other) {
    return new Situation(other, flood, edits);
  }

  public Situation withFlood(String other) {
    return new Situation(population, other, edits);
  }

  public Situation withEdits(List<Edit> others) {
    return new Situation(population, flood, others);
  }

  public Situation plus(Edit edit) {
    return withEdits(Stream.concat(edits.stream(), Stream.of(edit)).toList());
  }

  public Situation without(Predicate<Edit> test) {
    return withEdits(edits.stream().filter(test.negate()).toList());
  }

  public <T extends Edit> List<T> all(Class<T> kind) {
    return edits.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /**
   * The departure time of a person who starts at this place and has drawn this delay. The last
   * staged zone that contains the place overrides the delay, or adds to it.
   */
  public int departureSeconds(Point place, int delaySeconds) {
    for (int i = edits.size() - 1; i >= 0; i--) {
      if (edits.get(i) instanceof Edit.Stage stage && stage.zone().contains(place)) {
        return stage.seconds() + (stage.plusUsualDelay() ? delaySeconds : 0);
      }
    }
    return delaySeconds;
  }
}
