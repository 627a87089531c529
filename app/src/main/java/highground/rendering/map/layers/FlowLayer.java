package highground.rendering.map.layers;

import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Viewport;
import highground.rendering.theme.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;

/**
 * Draws directed lines, such as one-way streets and flows. A line gets an arrow and a short label
 * if it is long enough on the screen.
 */
public final class FlowLayer {
  private static final double MIN_PIXELS_FOR_ARROW = 14;
  private static final double MIN_PIXELS_FOR_LABEL = 44;

  private FlowLayer() {}

  static boolean appliesTo(Theme theme) {
    return theme.legendClasses().stream()
        .anyMatch(legendClass -> legendClass.fill() == Theme.Fill.FLOW);
  }

  static void draw(Graphics2D graphics, Theme theme, Viewport view, Palette palette) {
    double pixelRatio = view.pixelRatio();
    for (int row = theme.symbols().size() - 1; row >= 0; row--) {
      Theme.Symbol symbol = theme.symbols().get(row);
      Theme.LegendClass legendClass = theme.legendClasses().get(symbol.classIndex());
      Polyline line = Polyline.through(theme.table().rows().get(row).points());
      Color colour = new Color(palette.colourOf(legendClass));
      boolean labelled =
          !symbol.label().isEmpty() && lengthPixels(line, view) > MIN_PIXELS_FOR_LABEL;
      drawLine(
          graphics,
          line,
          view,
          colour,
          1.5 + 5 * symbol.weight(),
          legendClass.fill() != Theme.Fill.FLOW ? -1 : labelled ? 0.72 : 0.5);
      if (labelled) {
        Point place = line.pointAt(0.36 * line.lengthMetres());
        Shape disc =
            new Ellipse2D.Double(
                view.column(place.x()) - 6.5 * pixelRatio,
                view.row(place.y()) - 6.5 * pixelRatio,
                13 * pixelRatio,
                13 * pixelRatio);
        graphics.setColor(new Color(palette.background()));
        graphics.fill(disc);
        SketchLayer.stroke(graphics, disc, colour, 1.2 * pixelRatio, false);
        graphics.setColor(new Color(palette.foreground()));
        SketchLayer.drawCentredText(
            graphics,
            symbol.label(),
            view.column(place.x()),
            view.row(place.y()),
            9.5 * pixelRatio);
      }
    }
  }

  private static double lengthPixels(Polyline line, Viewport view) {
    return line.lengthMetres() / view.metresPerPixel() / view.pixelRatio();
  }

  /**
   * Draws one line. {@code arrowAt} is the position of the arrow, as a share of the length. A
   * negative value draws no arrow.
   */
  static void drawLine(
      Graphics2D graphics,
      Polyline line,
      Viewport view,
      Color colour,
      double width,
      double arrowAt) {
    SketchLayer.stroke(
        graphics, MarkerLayer.screenPath(line, view), colour, width * view.pixelRatio(), false);
    if (arrowAt >= 0 && lengthPixels(line, view) > MIN_PIXELS_FOR_ARROW) {
      Point place = line.pointAt(arrowAt * line.lengthMetres());
      drawArrow(
          graphics,
          view.column(place.x()),
          view.row(place.y()),
          Bearings.along(line, arrowAt * line.lengthMetres()),
          (3.5 + 0.7 * width) * view.pixelRatio());
    }
  }

  /** Draws an arrowhead in the current colour of {@code graphics}. */
  public static void drawArrow(
      Graphics2D graphics, double x, double y, double bearingDegrees, double size) {
    AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
    transform.rotate(Math.toRadians(bearingDegrees));
    transform.scale(size / 4, size / 4);
    graphics.fill(
        transform.createTransformedShape(
            new java.awt.Polygon(new int[] {0, 4, -4}, new int[] {-5, 3, 3}, 3)));
  }
}
