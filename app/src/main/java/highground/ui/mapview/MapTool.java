package highground.ui.mapview;

import highground.model.geometry.Point;
import javafx.scene.input.KeyCode;

/**
 * A tool for drawing or picking on the map. While it is active, it receives the clicks and keys of
 * the map.
 */
public interface MapTool {
  /** Handles a click. {@code toleranceMetres} is how far the click may be from its target. */
  void click(Point place, double toleranceMetres, int clickCount);

  void hover(Point place);

  /** Handles a drag. Returns false to let the drag pan the map. */
  default boolean drag(Point place) {
    return false;
  }

  /** Handles a key. Returns false if the tool does not use the key. */
  boolean keyPressed(KeyCode key);
}
