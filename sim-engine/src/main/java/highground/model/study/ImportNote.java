package highground.model.study;

import highground.model.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A note on something that an import read, assumed or left out.
 *
 * @param warning true if the matter could make a result wrong, so that the user should check it
 * @param places where to look on the map, with the most important place first
 */
public record ImportNote(boolean warning, String text, List<Point> places) {
  public ImportNote {
    places = List.copyOf(places);
  }

  public @Nullable Point place() {
    return places.isEmpty() ? null : places.get(0);
  }
}
