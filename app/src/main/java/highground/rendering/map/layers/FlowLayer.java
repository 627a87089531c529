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

/** Draws lines along which something moves, with arrows and a short label where there is room. */
public final class FlowLayer {
  private static final double ARROW_PIXELS = 14;
  private static final double LABEL_PIXELS = 44;

  private FlowLayer() {}

  static boolean draws(Theme theme) {
    return theme.shades().stream().anyMatch(shade -> shade.fill() == Theme.Fill.FLOW);
  }

  static void draw(Graphics2D graphics, Theme theme, Viewport view, Palette palette) {
    double unit = view.density();
    for (int row = theme.marks().size() - 1; row >= 0; row--) {
      Theme.Mark mark = theme.marks().get(row);
      Theme.Shade shade = theme.shades().get(mark.shade());
      Polyline line = Polyline.through(theme.table().rows().get(row).points());
      Color colour = new Color(palette.of(shade));
      boolean labelled = !mark.label().isEmpty() && pixels(line, view) > LABEL_PIXELS;
      draw(
          graphics,
          line,
          view,
          colour,
          1.5 + 5 * mark.weight(),
          shade.fill() != Theme.Fill.FLOW ? -1 : labelled ? 0.72 : 0.5);
      if (labelled) {
        Point place = line.pointAt(0.36 * line.lengthMetres());
        Shape disc =
            new Ellipse2D.Double(
                view.column(place.x()) - 6.5 * unit,
                view.row(place.y()) - 6.5 * unit,
                13 * unit,
                13 * unit);
        graphics.setColor(new Color(palette.paper()));
        graphics.fill(disc);
        SketchLayer.stroke(graphics, disc, colour, 1.2 * unit, false);
        graphics.setColor(new Color(palette.ink()));
        SketchLayer.centred(
            graphics, mark.label(), view.column(place.x()), view.row(place.y()), 9.5 * unit);
      }
    }
  }

  private static double pixels(Polyline line, Viewport view) {
    return line.lengthMetres() / view.metresPerPixel() / view.density();
  }

  /** With an arrow at a share of its length, unless that is below 0. */
  static void draw(
      Graphics2D graphics,
      Polyline line,
      Viewport view,
      Color colour,
      double width,
      double arrowAt) {
    SketchLayer.stroke(graphics, Marks.path(line, view), colour, width * view.density(), false);
    if (arrowAt >= 0 && pixels(line, view) > ARROW_PIXELS) {
      Point place = line.pointAt(arrowAt * line.lengthMetres());
      arrow(
          graphics,
          view.column(place.x()),
          view.row(place.y()),
          Bearings.along(line, arrowAt * line.lengthMetres()),
          (3.5 + 0.7 * width) * view.density());
    }
  }

  /** In the present colour. */
  public static void arrow(
      Graphics2D graphics, double x, double y, double bearingDegrees, double size) {
    AffineTransform at = AffineTransform.getTranslateInstance(x, y);
    at.rotate(Math.toRadians(bearingDegrees));
    at.scale(size / 4, size / 4);
    graphics.fill(
        at.createTransformedShape(
            new java.awt.Polygon(new int[] {0, 4, -4}, new int[] {-5, 3, 3}, 3)));
  }
}
