package highground.map;

import highground.geometry.Point;
import highground.geometry.Polyline;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;

/** Draws a sketch. */
final class SketchLayer {
  private SketchLayer() {}

  /** Outlines, of which there may be very many, are drawn with the ground; all else on top. */
  static void draw(
      Graphics2D graphics, Viewport view, Palette palette, Sketch sketch, boolean withGround) {
    float unit = (float) view.density();
    for (Sketch.Figure figure : sketch.figures()) {
      if ((figure.style() == Sketch.Style.OUTLINE) == withGround) {
        Shape shape = shape(figure.points(), view, 2.5 * unit);
        switch (figure.style()) {
          case OUTLINE -> stroke(graphics, shape, Marks.colour(palette.queue(), 0.5), unit);
          case DEAD_END -> stroke(graphics, shape, new Color(palette.slowedStreet()), 1.2f * unit);
          case BRIDGE -> stroke(graphics, shape, new Color(palette.ink()), 3 * unit);
        }
      }
    }
  }

  private static Shape shape(List<Point> points, Viewport view, double radius) {
    return points.size() > 1
        ? Marks.path(Polyline.through(points), view)
        : new Ellipse2D.Double(
            view.column(points.get(0).x()) - radius,
            view.row(points.get(0).y()) - radius,
            2 * radius,
            2 * radius);
  }

  private static void stroke(Graphics2D graphics, Shape shape, Color colour, float width) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }
}
