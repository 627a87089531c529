package highground.mapview;

import highground.geometry.Point;
import highground.map.Viewport;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Where one or more maps look. */
public final class Camera {
  private final ObjectProperty<@Nullable Viewport> chosen = new SimpleObjectProperty<>();
  private Consumer<Point> reveal = place -> {};

  /** Null while the maps follow their size to show the whole study. */
  ObjectProperty<@Nullable Viewport> chosen() {
    return chosen;
  }

  void attach(Consumer<Point> map) {
    reveal = map;
  }

  /** Zooms in on a place. */
  public void reveal(Point place) {
    reveal.accept(place);
  }

  public void fit() {
    chosen.set(null);
  }
}
