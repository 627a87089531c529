package highground.model.study;

import highground.model.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that an import read, assumed or left out.
 *
 * @param warning true if it could make a result wrong, so that the user should check it
 * @param places where to look, the most telling place first
 */
public record ImportNote(boolean warning, String text, List<Point> places) {
  public ImportNote {
    places = List.copyOf(places);
  }

  public @Nullable Point place() {
    return places.isEmpty() ? null : places.get(0);
  }
}
