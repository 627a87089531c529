package highground.ui.mapview;

import highground.model.geometry.Point;
import javafx.scene.input.KeyCode;

/** Takes the map's clicks and keys for a while, to draw something. */
public interface MapTool {
  /** {@code reachMetres} is how far a click may miss what it is meant for. */
  void click(Point place, double reachMetres, int clickCount);

  void hover(Point place);

  /** Returns false to let the map be dragged. */
  default boolean drag(Point place) {
    return false;
  }

  /** Returns false for a key that it does not use. */
  boolean press(KeyCode key);
}
