package highground.rendering.map.scene;

import highground.formats.writing.Table;
import highground.rendering.theme.Theme;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Map;

/** What a map shows over its streets in place of the water and the people. */
public interface Overlay {
  /** That which does not move. */
  default void drawGround(Graphics2D graphics, Viewport view, Palette palette) {}

  void drawMoment(Graphics2D graphics, Viewport view, Palette palette, double seconds);

  /** Its legend. */
  List<Map.Entry<Theme.Shade, Table.Form>> key();
}
