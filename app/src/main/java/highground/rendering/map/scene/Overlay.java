package highground.rendering.map.scene;

import highground.formats.writing.Table;
import highground.rendering.theme.Theme;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Map;

/** An animation that a map shows over its streets, instead of the water and the people. */
public interface Overlay {
  /** Draws the parts that do not change over time. */
  default void drawStatic(Graphics2D graphics, Viewport view, Palette palette) {}

  /** Draws the moving parts at one time. */
  void drawAt(Graphics2D graphics, Viewport view, Palette palette, double seconds);

  /** The legend classes, each with the kind of shape that it is used for. */
  List<Map.Entry<Theme.LegendClass, Table.GeometryType>> legend();
}
